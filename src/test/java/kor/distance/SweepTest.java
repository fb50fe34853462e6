package kor.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.testing.Grid;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SweepTest {

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void equalsBellmanFordWhateverTheWeightsAndTheWidth(
      @ForAll long seed, @ForAll @IntRange(min = -30, max = 30) int widthExponent) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier[] kinds = {
      () -> random.nextInt(2),
      () -> random.nextDouble(),
      () -> Math.pow(10, random.nextDouble(-320, 100)),
      () -> random.nextBoolean() ? 1e9 : random.nextDouble(1e-6),
    };
    Graph graph = Grid.of(random.nextInt(1, 40), kinds[random.nextInt(kinds.length)]);
    Adjacency arcs = graph.forward();
    double[] expected = Sweep.unreached(graph.nodeCount());
    double[] actual = expected.clone();
    Sweep sweep = sweep(graph, Math.pow(4, widthExponent)).into(actual);
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      int node = random.nextInt(graph.nodeCount());
      double start = random.nextBoolean() ? 0 : random.nextDouble(10);
      expected[node] = Math.min(expected[node], start);
      sweep.seed(node, start);
    }
    sweep.run();

    for (boolean changed = true; changed; ) {
      changed = false;
      for (int node = 0; node < expected.length; node++) {
        for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
          if (expected[node] + arcs.objective[edge] < expected[arcs.neighbour[edge]]) {
            expected[arcs.neighbour[edge]] = expected[node] + arcs.objective[edge];
            changed = true;
          }
        }
      }
    }
    assertThat(actual).containsExactly(expected);
  }

  @Test
  void aFarTooWideBucketDoesNotMultiplyTheWork() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = Grid.of(300, random::nextDouble);
    Sweep sweep = sweep(graph, 1e9).into(Sweep.unreached(graph.nodeCount()));
    sweep.seed(0, 0);

    assertThat(sweep.run()).isLessThan(3L * graph.edgeCount());
  }

  private static Sweep sweep(Graph graph, double width) {
    BucketQueue queue = new BucketQueue(graph.nodeCount());
    return new Sweep(graph.forward(), graph.forward().objective, width, queue, Limits.none());
  }
}
