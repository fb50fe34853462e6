package kor.search.itinerary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Selection;
import kor.search.Solver;

/**
 * The ways to choose the different places of items that have hardly more than they need. Lower
 * bounds let an item use one place again and again, which for such items is far from the truth, so
 * each choice is solved as a query of its own.
 */
public final class PlaceChoices {
  private PlaceChoices() {}

  /** Whether some item has at most so many ways. All stops must be required. */
  public static boolean areFew(Query query, int most) {
    return IntStream.range(0, query.keywords().size())
        .anyMatch(keyword -> ways(query, keyword) <= most);
  }

  /** For all items together. */
  public static double count(Query query) {
    return IntStream.range(0, query.keywords().size())
        .mapToDouble(keyword -> ways(query, keyword))
        .filter(Double::isFinite)
        .reduce(1, (one, other) -> one * other);
  }

  /** Solves at most {@code most} choices, and leaves the places of further items to the solver. */
  public static Answer solve(
      Graph graph, Query query, Selection selection, int most, Solver solver, Limits limits) {
    List<Query> choices = choices(query, most);
    if (choices.size() == 1) {
      return solver.solve(graph, choices.get(0), selection);
    }
    Ranking ranking = new Ranking(graph, query, selection, limits);
    double reward = Objects.requireNonNull(query.itinerary()).reward(query.allKeywords());
    return ranking.afterRunning(
        () -> {
          for (Query choice : choices) {
            boolean found =
                ranking.record(
                    solver.solve(graph, choice, selection.below(ranking.capFor(reward))));
            if (found && selection.goal() == Selection.Goal.FEASIBILITY) {
              return;
            }
          }
        });
  }

  /** Queries whose routes together are those of this one. */
  private static List<Query> choices(Query query, int most) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    List<Query> choices = List.of(query);
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      if (choices.size() * ways(query, keyword) <= most) {
        int stops = itinerary.alike(keyword);
        int[] places = itinerary.placesAt(keyword, query.keywords().get(keyword)).toArray();
        List<Query> finer = new ArrayList<>();
        choices.forEach(each -> choose(each, stops, places, 0, finer));
        choices = finer;
      }
    }
    return choices;
  }

  /** Infinite but for the first of several stops that share their places. */
  private static double ways(Query query, int keyword) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    int stops = itinerary.alike(keyword);
    return Integer.bitCount(stops) == 1 || Integer.numberOfTrailingZeros(stops) != keyword
        ? Double.POSITIVE_INFINITY
        : ways(
            itinerary.placesAt(keyword, query.keywords().get(keyword)).count(),
            Integer.bitCount(stops));
  }

  private static double ways(long places, int count) {
    double ways = 1;
    for (int i = 0; i < count; i++) {
      ways = ways * (places - i) / (i + 1);
    }
    return ways;
  }

  private static void choose(Query query, int stops, int[] places, int from, List<Query> choices) {
    if (stops == 0) {
      choices.add(query);
      return;
    }
    for (int place = from; place + Integer.bitCount(stops) <= places.length; place++) {
      int only = places[place];
      Query fixed =
          query.narrowed(Integer.lowestOneBit(stops), (each, choice) -> each == only, true);
      choose(fixed, stops & (stops - 1), places, place + 1, choices);
    }
  }
}
