package kor.tools.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Restrictions;
import kor.search.Route;
import kor.search.Selection;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** What each option costs on a graph with its index, against the same trip without the option. */
final class IndexOptionsSection {
  private static final int FEW = 3;
  private static final int CHECKED_EVERY = 5;

  /** One call, on the track with the index or on one without. */
  private interface Call {
    Answer on(Track track);
  }

  private final Track indexed;
  private final Track plain;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Each gets a trip and its best route. The first is the trip as it is. */
  private final Map<String, BiFunction<Query, Route, Call>> options = new LinkedHashMap<>();

  private IndexOptionsSection(Track indexed) {
    this.indexed = indexed;
    plain = new Track(indexed.data, indexed.queries, false);
    Graph graph = indexed.data.graph();
    int[] nodes = IntStream.range(0, graph.nodeCount()).toArray();
    int[] edges = IntStream.range(0, graph.edgeCount()).toArray();
    options.put("none", (trip, best) -> best(trip));
    options.put("`endAnywhere`", (trip, best) -> best(trip.withOptions(List.of(), true)));
    options.put("`kor.explain`", (trip, best) -> explain(trip));
    options.put(
        "`kor.explain`, half the budget",
        (trip, best) -> explain(trip.withBudget(trip.budget() / 2)));
    options.put("3 random nodes avoided", (trip, best) -> avoiding(trip, nodes));
    options.put(
        "3 nodes of the best route avoided",
        (trip, best) ->
            avoiding(trip, Arrays.copyOfRange(best.nodes(graph), 1, best.edges().length)));
    options.put("3 random edges avoided", (trip, best) -> closing(trip, edges));
    options.put("3 edges of the best route avoided", (trip, best) -> closing(trip, best.edges()));
    options.put("3 random targets more", (trip, best) -> alsoEndingAt(trip, nodes));
    options.put("top-10", (trip, best) -> track -> track.plan(trip, Selection.top(10, false)));
  }

  static void measure(Track indexed) {
    IndexOptionsSection section = new IndexOptionsSection(indexed);
    for (int keywords : new int[] {0, 4}) {
      section.print(keywords);
    }
  }

  private void print(int keywords) {
    List<KnownQuery> known =
        indexed.withKeywords(keywords).stream()
            .filter(query -> Double.isFinite(query.optimum()))
            .toList();
    List<Route> best =
        known.stream()
            .map(query -> indexed.solve(query, Selection.BEST).routes().get(0).route())
            .toList();
    List<Call> calls = new ArrayList<>();
    for (BiFunction<Query, Route, Call> option : options.values()) {
      for (int i = 0; i < known.size(); i++) {
        calls.add(option.apply(indexed.data.query(known.get(i)), best.get(i)));
      }
    }
    for (int i = 0; i < calls.size(); i += CHECKED_EVERY) {
      requireSameWithoutIndex(calls.get(i));
    }
    List<Double> millis = indexed.time(calls, call -> call.on(indexed)).millisByQuery();

    Table table =
        new Table(
            "Options on %s with its index, %d keywords".formatted(indexed.data.name(), keywords),
            "Option",
            "Median ms",
            "Against none, median",
            "Ratio of means");
    List<Double> none = millis.subList(0, known.size());
    int from = 0;
    for (String name : options.keySet()) {
      List<Double> own = millis.subList(from, from + known.size());
      from += known.size();
      Sample sample = Sample.of(own, each -> each);
      table.row(
          name,
          sample.median(),
          ExactSections.ratios(own, none).median(),
          sample.mean() / Sample.of(none, each -> each).mean());
    }
  }

  private void requireSameWithoutIndex(Call call) {
    List<Double> found = objectives(call.on(indexed));
    List<Double> expected = objectives(call.on(plain));
    if (!found.equals(expected)) {
      throw new IllegalStateException("The index gave " + found + " for " + expected);
    }
  }

  private static List<Double> objectives(Answer answer) {
    return answer.routes().stream().map(RankedRoute::route).map(Route::objective).toList();
  }

  private static Call best(Query trip) {
    return track -> track.plan(trip, Selection.BEST);
  }

  /** The searches that the procedure makes for a trip that some budget would allow. */
  private static Call explain(Query trip) {
    return track -> {
      Answer fitting = track.planner.leastBudgetRoute(trip, Limits.none());
      return fitting.routes().isEmpty()
          ? track.planner.leastBudgetRoute(trip.withoutBudget(), Limits.none())
          : fitting;
    };
  }

  private Call avoiding(Query trip, int[] nodes) {
    return best(trip.withOptions(List.of(few(nodes)), false));
  }

  private Call closing(Query trip, int[] edges) {
    return best(
        trip.withOptions(
            new Restrictions(List.of(), new ListedEdges(few(edges)), null, null), false));
  }

  private Call alsoEndingAt(Query trip, int[] nodes) {
    int[] targets = SortedNodes.union(List.of(trip.targets(), few(nodes)));
    return best(trip.withOptions(new Restrictions(List.of(), null, null, targets), false));
  }

  private int[] few(int[] all) {
    return SortedNodes.of(random.ints(FEW, 0, all.length).map(i -> all[i]).toArray());
  }
}
