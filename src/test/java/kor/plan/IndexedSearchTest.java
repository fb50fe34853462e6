package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.plan.index.IndexReader;
import kor.search.Answer;
import kor.search.Order;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Restrictions;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.Edits;
import kor.testing.Grid;
import kor.testing.RandomCase;
import kor.tools.data.LeastBudget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Answers from the index, against brute force and against the search without it. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class IndexedSearchTest {
  @Property(seed = "1", tries = 1500)
  void givesTheOptimumOfBruteForce(@ForAll long seed, @ForAll boolean withOptions) {
    RandomCase random = RandomCase.of(seed, 100, 4);
    Graph graph = random.graph();
    Query query = withOptions ? random.withOptions() : random.query();

    Answer answer = Plans.indexed(graph, query, Selection.BEST);
    Plans.assertOptimal(graph, graph, answer, query);
    assertThat(answer.routes().isEmpty() || Plans.isFromIndex(answer)).isTrue();
  }

  @Property(seed = "2", tries = 1000)
  void agreesUnderAnyRestrictions(@ForAll long seed, @ForAll boolean byBudget) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomCase drawn = RandomCase.of(seed, 100, 4);
    Query open = drawn.withOptions();
    Query query =
        open.withOptions(RandomCase.restrictions(random, drawn.graph(), open), open.endAnywhere())
            .minimizingBudget(byBudget);
    Selection selection = Selection.top(random.nextInt(1, 6), random.nextBoolean());

    assertAgrees(drawn.graph(), query, selection, Plans.indexed(drawn.graph(), query, selection));
  }

  /** Unlike the random graphs, these keep a core. Tenths make sums depend on their order. */
  @Property(seed = "3", tries = 12)
  void agreesOnGridsWithTheBestRouteBlocked(@ForAll long seed, @ForAll boolean inTenths) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = Grid.of(random.nextInt(12, 28), () -> random.nextInt(12) * (inTenths ? 0.1 : 1));
    IndexReader index = Plans.readerOf(Hierarchy.build(graph, Limits.none()), () -> {});
    int inBands = 0;
    for (int i = 0; i < 25; i++) {
      List<int[]> keywords = Grid.keywords(graph, random.nextInt(5), random.nextInt(1, 9), random);
      int nodes = graph.nodeCount();
      Query query =
          new Query(
                  random.nextInt(nodes), random.nextInt(nodes), keywords, 0, random.nextInt(4) == 0)
              .withOptions(List.of(), random.nextInt(4) == 0);
      query =
          query.withBudget(
              LeastBudget.of(Plans.planner(graph), query) * (1 + 0.15 * random.nextInt(4)));
      Selection selection = Selection.top(random.nextBoolean() ? 1 : 8, random.nextBoolean());
      Answer open = Plans.indexed(graph, index, query, selection);
      assertAgrees(graph, query, selection, open);
      inBands += selection.k() > 1 && Plans.isFromIndex(open) ? 1 : 0;
      Query blocked = blocking(graph, query, open.routes().get(0).route(), random);
      assertAgrees(graph, blocked, selection, Plans.indexed(graph, index, blocked, selection));
    }
    assertThat(inBands).isPositive();
  }

  @Property(seed = "4", tries = 5)
  void agreesOnOlderAndNewerVersionsWithTheBestRouteBlocked(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph first = Grid.of(random.nextInt(14, 22), () -> random.nextInt(1, 12));
    Hierarchy hierarchy = Hierarchy.build(first, Limits.none());
    IndexReader index = Plans.readerOf(hierarchy, () -> {});
    List<Edits> versions = new ArrayList<>(List.of(Edits.startingFrom(first)));
    for (int i = 0; i < 25; i++) {
      versions.add(versions.get(i).next(random));
      Edits version = versions.get(random.nextInt(versions.size()));
      Graph graph = version.graph();
      hierarchy.moveTo(graph, Integer.MAX_VALUE);
      hierarchy.repair(Long.MAX_VALUE, Limits.none());
      List<int[]> keywords = Grid.keywords(graph, random.nextInt(7), random.nextInt(1, 4), random);
      int nodes = graph.nodeCount();
      Query query =
          new Query(
                  random.nextInt(nodes),
                  random.nextInt(nodes),
                  keywords,
                  random.nextInt(60, 300),
                  false)
              .minimizingBudget(random.nextInt(4) == 0);
      Selection selection = Selection.top(random.nextInt(1, 6), random.nextBoolean());
      Answer open = Plans.indexed(graph, index, query, selection);
      assertAgrees(graph, query, selection, open);

      if (!open.routes().isEmpty()) {
        Query blocked = blocking(graph, query, open.routes().get(0).route(), random);
        assertAgrees(graph, blocked, selection, Plans.indexed(graph, index, blocked, selection));
      }
    }
  }

  private static Query blocking(Graph graph, Query query, Route route, SplittableRandom random) {
    int[] nodes = route.nodes(graph);
    int[] edges = route.edges();
    int[] closed =
        random.ints(2, 0, nodes.length).filter(i -> i < edges.length).map(i -> edges[i]).toArray();
    List<int[]> avoided = List.of(new int[] {nodes[random.nextInt(nodes.length)]});
    return query.withOptions(
        new Restrictions(avoided, new ListedEdges(SortedNodes.of(closed)), null, null),
        query.endAnywhere());
  }

  private static void assertAgrees(Graph graph, Query query, Selection selection, Answer answer) {
    List<RankedRoute> expected = Plans.exact(graph, query, selection).routes();
    assertThat(selection.k() > 1 || expected.isEmpty() || Plans.isFromIndex(answer)).isTrue();
    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes()).hasSameSizeAs(expected);
    assertThat(answer.routes()).extracting(RankedRoute::route).doesNotHaveDuplicates();
    for (int rank = 0; rank < expected.size(); rank++) {
      Route route = answer.routes().get(rank).route();
      Route known = expected.get(rank).route();
      assertKeepsToRestrictions(graph, query, route);
      assertSameScore(query.scoreOf(route), query.scoreOf(known));
      assertSameScore(route.objective(), known.objective());
      assertThat(answer.routes().get(rank).optimal()).isTrue();
    }
  }

  private static void assertKeepsToRestrictions(Graph graph, Query query, Route route) {
    int[] nodes = route.nodes(graph);
    int end = nodes[nodes.length - 1];
    assertThat(query.sources()).contains(route.source());
    assertThat(query.endAnywhere() || SortedNodes.contains(query.targets(), end)).isTrue();
    assertThat(Arrays.stream(route.edges()).noneMatch(query.restrictions()::closes)).isTrue();
    Query taken =
        new Query(
            route.source(), end, query.keywords(), query.budget(), query.order() == Order.IN_TURN);
    assertFeasible(
        graph, taken.withOptions(query.restrictions().avoid(), query.endAnywhere()), route);
  }
}
