package kor.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.limit.Limits;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Snapping against a linear scan that knows the rule and shares no code with it. */
class SnapperTest {
  private static final double RADIUS = 6_378_140;

  /** Latitude and longitude, or x, y and z. */
  private record Spot(boolean onEarth, double a, double b, double c) {
    Location location() {
      return onEarth ? Location.ofDegrees(a, b) : new Location(false, a, b, c);
    }

    double distanceTo(Spot other) {
      if (onEarth != other.onEarth) {
        return Double.NaN;
      }
      if (!onEarth) {
        return Math.sqrt(square(a - other.a) + square(b - other.b) + square(c - other.c));
      }
      double haversine =
          square(Math.sin(Math.toRadians(a - other.a) / 2))
              + Math.cos(Math.toRadians(a))
                  * Math.cos(Math.toRadians(other.a))
                  * square(Math.sin(Math.toRadians(b - other.b) / 2));
      return 2 * RADIUS * Math.asin(Math.sqrt(haversine));
    }

    private static double square(double value) {
      return value * value;
    }
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void equalsALinearScanThroughEdits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(1, 500);
    int region = random.nextInt(6);
    Graph graph = graph(random, nodes).build(nodes);
    int[] extents = extents(graph);
    Spot[] spots = new Spot[nodes];
    Locations locations = Locations.NONE;
    for (int version = 0; version < 6; version++) {
      int[] moved = random.ints(version == 0 ? 2L * nodes : random.nextInt(40), 0, nodes).toArray();
      for (int node : moved) {
        spots[node] = random.nextInt(8) == 0 ? null : spot(random, region);
      }
      locations =
          locations.with(
              Arrays.stream(moved),
              node -> spots[node] == null ? null : spots[node].location(),
              Limits.none());
      Snapper snapper = new Snapper(graph, locations, node -> -node, Limits.none());
      for (int i = 0; i < 20; i++) {
        Spot point = spot(random, region);
        double reach =
            random.nextInt(5) == 0
                ? Double.POSITIVE_INFINITY
                : Math.exp(random.nextDouble(point.onEarth ? 3 : 0, region == 3 ? 17.5 : 7));
        assertThat(snapper.snap(point.location(), reach))
            .isEqualTo(scan(point, reach, spots, extents));
        double least =
            within(point, Double.POSITIVE_INFINITY, spots, extents)
                .mapToDouble(node -> point.distanceTo(spots[node]))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        assertThat(snapper.distanceToNetwork(point.location())).isCloseTo(least, offset(1e-3));
      }
    }
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void withinBarriersEqualsAScanOfWhatTheyLeave(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(1, 500);
    Graph graph = graph(random, nodes).build(nodes);
    IntSet avoided = new IntOpenHashSet(random.ints(nodes / 10, 0, nodes).toArray());
    int closedEvery = random.nextInt(2, 9);
    Barriers barriers = new Barriers(avoided::contains, edge -> edge % closedEvery == 0);
    GraphBuilder left = new GraphBuilder();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int tail = graph.tail(edge);
      int head = graph.head(edge);
      if (edge % closedEvery != 0 && !avoided.contains(tail) && !avoided.contains(head)) {
        left.addEdge(tail, head, 1, 1);
      }
    }
    int[] extents = extents(left.build(nodes));
    Spot[] spots = new Spot[nodes];
    Arrays.setAll(spots, node -> spot(random, 0));
    Locations locations =
        Locations.NONE.with(
            IntStream.range(0, nodes), node -> spots[node].location(), Limits.none());

    Snapper snapper = new Snapper(graph, locations, node -> -node, Limits.none()).within(barriers);

    for (int i = 0; i < 20; i++) {
      Spot point = spot(random, 0);
      double reach = Math.exp(random.nextDouble(3, 7));
      assertThat(snapper.snap(point.location(), reach))
          .isEqualTo(scan(point, reach, spots, extents));
    }
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void newEdgesRaiseOnlyTheExtentsThatWereHeldBack(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(1, 600);
    GraphBuilder builder = graph(random, nodes);
    Graph before = builder.build(nodes);
    int[] ends = random.ints(4, 0, nodes).toArray();
    Graph after =
        builder.addEdge(ends[0], ends[1], 1, 1).addEdge(ends[2], ends[3], 1, 1).build(nodes);
    int[] old = extents(before);
    int[] raised = extents(after);

    IntSet heldBack = new Extents(before, Limits.none()).heldBackBy(new IntOpenHashSet(ends));

    assertThat(IntStream.range(0, nodes).filter(node -> old[node] != raised[node]))
        .allMatch(node -> heldBack.contains((int) node));
  }

  private static IntStream within(Spot point, double reach, Spot[] spots, int[] extents) {
    return IntStream.range(0, spots.length)
        .filter(node -> spots[node] != null && extents[node] > 1)
        .filter(node -> point.distanceTo(spots[node]) <= reach);
  }

  private static int scan(Spot point, double reach, Spot[] spots, int[] extents) {
    int greatest = within(point, reach, spots, extents).map(node -> extents[node]).max().orElse(0);
    return within(point, reach, spots, extents)
        .filter(node -> 3 * extents[node] > greatest)
        .boxed()
        .min(
            Comparator.comparingDouble((Integer node) -> point.distanceTo(spots[node]))
                .thenComparing(node -> -node))
        .orElse(Snapper.NONE);
  }

  /** A town, the antimeridian, a pole, the globe, a lattice full of ties, and both kinds mixed. */
  private static Spot spot(SplittableRandom random, int region) {
    double off = random.nextDouble(0.02);
    return switch (region) {
      case 0 -> new Spot(true, 51.5 + off, random.nextDouble(-0.01, 0.01), 0);
      case 1 ->
          new Spot(true, random.nextDouble(0.02), (180 - off) * (2 * random.nextInt(2) - 1), 0);
      case 2 -> new Spot(true, 90 - off, random.nextDouble(-180, 180), 0);
      case 3 -> new Spot(true, random.nextDouble(-90, 90), random.nextDouble(-180, 180), 0);
      case 4 -> new Spot(false, random.nextInt(12), random.nextInt(12), random.nextInt(2));
      default -> spot(random, random.nextBoolean() ? 0 : 4);
    };
  }

  /** Parts of very different sizes, with one-way edges and self-loops. */
  private static GraphBuilder graph(SplittableRandom random, int nodes) {
    GraphBuilder builder = new GraphBuilder();
    for (int first = 0; first < nodes; ) {
      int size = Math.min(nodes - first, (int) Math.exp(random.nextDouble(6)));
      for (int i = size * random.nextInt(1, 4); i > 0; i--) {
        int tail = first + random.nextInt(size);
        int head = first + random.nextInt(size);
        builder.addEdge(tail, head, 1, 1);
        if (random.nextInt(3) == 0) {
          builder.addEdge(head, tail, 1, 1);
        }
      }
      first += size;
    }
    return builder;
  }

  private static int[] extents(Graph graph) {
    return IntStream.range(0, graph.nodeCount())
        .map(node -> Math.min(reached(graph.forward(), node), reached(graph.backward(), node)))
        .map(extent -> Math.min(extent, 150))
        .toArray();
  }

  private static int reached(Adjacency arcs, int start) {
    BitSet seen = new BitSet();
    IntArrayList open = IntArrayList.of(start);
    while (!open.isEmpty()) {
      int node = open.popInt();
      if (!seen.get(node)) {
        seen.set(node);
        open.addElements(
            0, arcs.neighbour, arcs.first[node], arcs.first[node + 1] - arcs.first[node]);
      }
    }
    return seen.cardinality();
  }
}
