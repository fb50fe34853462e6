package kor.tools.bolt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import kor.graph.SortedNodes;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;

/** An item of thousands of choices beside the same places as one keyword, through Bolt. */
public final class ChoicesBenchmark {
  private static final String CITY = "trips/metropolis";
  private static final int CHOICES = 5000;
  private static final int TRIPS = 10;
  private static final int WARM_UP_ROUNDS = 8;
  private static final int ROUNDS = 5;
  private static final Map<String, Double> BUDGETS =
      new TreeMap<>(
          Map.of("10 hours", 36_000.0, "4 hours", 14_400.0, "none", Double.POSITIVE_INFINITY));

  /** Each begins with the same MATCH and list, so that the difference is the call's. */
  private static final String CHOICES_OF =
      """
      MATCH (source) WHERE id(source) = $source MATCH (target) WHERE id(target) = $target
      WITH source, target, COLLECT { MATCH (place:Chosen) RETURN {at: place, cost: place.cost} } AS choices
      """;

  private static final String CALL =
      "CALL kor.optimalRoute('roads', source, target, [{at: %s, stay: 600}] + $others, $budget) YIELD score RETURN score, size(choices)";
  private static final List<String> STATEMENTS =
      List.of(
          CHOICES_OF + "RETURN size([choice IN choices WHERE choice.cost > 0])",
          CHOICES_OF + CALL.formatted("'chosen'"),
          CHOICES_OF + CALL.formatted("choices"));

  private ChoicesBenchmark() {}

  public static void run() {
    DataSet data = DataSet.load(CITY);
    int[] places = SortedNodes.union(List.copyOf(data.postings().values()));
    List<Integer> chosen =
        new SplittableRandom(1)
            .ints(0, places.length)
            .distinct()
            .limit(CHOICES)
            .mapToObj(i -> places[i])
            .toList();
    List<KnownItinerary> trips =
        KnownItinerary.of(CITY).stream()
            .filter(trip -> trip.budget() == null)
            .limit(TRIPS)
            .toList();
    try (ImportedGraph graph =
        ImportedGraph.serve(data, new ServerOptions(Release.V5).heap("2g").jvmFlags("-Xms2g"))) {
      graph
          .server()
          .run(
              "UNWIND $ids AS id MATCH (place) WHERE id(place) = id SET place:Chosen, place.cost = id * 7919 % 900, place.keywords = place.keywords + 'chosen'",
              Map.of("ids", chosen));
      graph.preprocess();
      // Or the first row alone would pay for the server's JIT compiler.
      BUDGETS.values().forEach(budget -> trips.forEach(trip -> medians(graph, trip, budget)));
      Table table =
          new Table(
              "%d choices with costs on %s, through Bolt: mean ms".formatted(CHOICES, CITY),
              "Budget",
              "The MATCH alone",
              "As one keyword, less that",
              "As choices, less that",
              "Ratio");
      BUDGETS.forEach(
          (name, budget) -> {
            double[] means = new double[STATEMENTS.size()];
            for (KnownItinerary trip : trips) {
              double[] medians = medians(graph, trip, budget);
              Arrays.setAll(means, kind -> means[kind] + medians[kind] / trips.size());
            }
            table.row(
                name,
                means[0],
                means[1] - means[0],
                means[2] - means[0],
                (means[2] - means[0]) / (means[1] - means[0]));
          });
    }
  }

  /** The choices stand in for the trip's first item. */
  private static double[] medians(ImportedGraph graph, KnownItinerary trip, double budget) {
    Map<String, Object> parameters =
        Map.of(
            "source",
            trip.source(),
            "target",
            trip.target(),
            "others",
            trip.items().subList(1, trip.items().size()),
            "budget",
            budget);
    double[][] millis = new double[STATEMENTS.size()][ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int kind = 0; kind < millis.length; kind++) {
        String statement = STATEMENTS.get(kind);
        millis[kind][Math.max(0, round)] =
            Sample.millisOf(() -> graph.server().run(statement, parameters));
      }
    }
    return Arrays.stream(millis).mapToDouble(rounds -> new Sample(rounds).median()).toArray();
  }
}
