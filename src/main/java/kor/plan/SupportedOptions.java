package kor.plan;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kor.search.Algorithm;
import kor.search.Itinerary;
import kor.search.Order;
import kor.search.Query;
import kor.search.Selection;
import kor.search.StopChoices;

/** What the paper's algorithms and the trade-off curve cannot honour, which they refuse by name. */
final class SupportedOptions {
  private SupportedOptions() {}

  static void require(Query query, Selection selection, Algorithm algorithm) {
    if (selection.isCurve()) {
      requireForCurve(query, algorithm);
    }
    if (algorithm == Algorithm.EXACT) {
      return;
    }
    if (algorithm.isGreedy() && selection.k() > 1) {
      throw new UnsupportedOption(
          "The algorithm '%s' finds one route and has no top-k. Use 'exact', 'osScaling' or 'bucketBound'."
              .formatted(algorithm.key()));
    }
    Set<String> asked = new LinkedHashSet<>();
    if (selection.limitsOverlap()) {
      asked.add("maxOverlap");
    }
    if (selection.tellsApartByMore()) {
      asked.add("differBy");
    }
    if (query.minimizesBudget()) {
      asked.add("minimize");
    }
    if (query.scoring().budgetPrice() > 0) {
      asked.add("budgetPrice");
    }
    if (query.scoring().penalties() != null) {
      asked.add("penalties");
    }
    Itinerary itinerary = query.itinerary();
    for (int keyword = 0; itinerary != null && keyword < query.keywords().size(); keyword++) {
      keysOf(query, itinerary, keyword)
          .forEach(
              (key, isAsked) -> {
                if (isAsked) {
                  asked.add(key);
                }
              });
    }
    if (!asked.isEmpty()) {
      throw new UnsupportedOption(
          "The algorithm '%s' does not support %s. Use 'exact', or leave %s out."
              .formatted(
                  algorithm.key(), String.join(", ", asked), asked.size() == 1 ? "it" : "them"));
    }
  }

  private static void requireForCurve(Query query, Algorithm algorithm) {
    if (algorithm != Algorithm.EXACT) {
      throw new UnsupportedOption(
          "kor.tradeOffs does not support the algorithm '%s', whose routes are not proven best. Leave algorithm out."
              .formatted(algorithm.key()));
    }
    if (query.minimizesBudget()) {
      throw new UnsupportedOption(
          "kor.tradeOffs does not support minimize: 'budget'. Leave it out: the first row is the"
              + " earliest finish.");
    }
    if (query.required() != query.allKeywords()) {
      throw new UnsupportedOption(
          "kor.tradeOffs does not support optional items, since a reward would be a third score."
              + " Leave reward out, or use kor.optimalRoute.");
    }
  }

  private static Map<String, Boolean> keysOf(Query query, Itinerary itinerary, int keyword) {
    int stop = 1 << keyword;
    StopChoices choices = itinerary.choices(keyword);
    int before = query.order().before(keyword) & ~itinerary.siblings(keyword);
    return new TreeMap<>(
        Map.of(
            "after",
            before != 0 && query.order() != Order.IN_TURN,
            "count",
            itinerary.siblings(keyword) != 0,
            "cost",
            itinerary.asks(stop, asked -> asked.cost() > 0),
            "earliest",
            itinerary.asks(stop, asked -> asked.earliest() > 0),
            "latest",
            itinerary.asks(stop, asked -> Double.isFinite(asked.latest())),
            "reward",
            itinerary.asks(stop, asked -> asked.reward() > 0),
            "stay",
            itinerary.asks(stop, asked -> asked.stay() != null && asked.stay() > 0),
            "stayProperty",
            choices.any(
                (place, choice) ->
                    choices.constraints().get(choice).stay() == null
                        && itinerary.placeTimes(keyword, choice).stay(place) > 0),
            "opening hours (startAt)",
            choices.any(
                (place, choice) -> itinerary.placeTimes(keyword, choice).keepsHours(place))));
  }
}
