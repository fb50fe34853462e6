package kor.search.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.search.Masks;
import kor.search.Query;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ArborescenceTest {
  @Property(seed = "1", tries = 500, shrinking = ShrinkingMode.OFF)
  void everyRootGetsItsLightestTree(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int set =
        random
            .ints(random.nextInt(1, 7), 0, Query.MAX_KEYWORDS)
            .map(keyword -> 1 << keyword)
            .reduce(0, (one, other) -> one | other);
    double[][] weights = new double[Query.MAX_KEYWORDS][];
    Arrays.setAll(weights, to -> random.ints(Query.MAX_KEYWORDS, -4, 9).asDoubleStream().toArray());
    Arborescence tree = new Arborescence();

    tree.span(set, weights);

    for (int root : Masks.members(set)) {
      double least = lightest(1 << root, set, weights);
      assertThat(tree.weightFrom(root)).isEqualTo(least);
      int[] parents = tree.parents(root);
      int[] others = Masks.members(set & ~(1 << root));
      assertThat(Arrays.stream(others).mapToDouble(to -> weights[to][parents[to]]).sum())
          .isEqualTo(least);
      for (int keyword : others) {
        assertThat(IntStream.iterate(keyword, each -> parents[each]).limit(others.length + 1))
            .contains(root);
      }
    }
  }

  /** Tries every order of hanging the rest on the tree. */
  private static double lightest(int inTree, int set, double[][] weights) {
    double least = inTree == set ? 0 : Double.POSITIVE_INFINITY;
    for (int to : Masks.members(set & ~inTree)) {
      double link =
          Arrays.stream(Masks.members(inTree))
              .mapToDouble(from -> weights[to][from])
              .min()
              .orElseThrow();
      least = Math.min(least, link + lightest(inTree | (1 << to), set, weights));
    }
    return least;
  }
}
