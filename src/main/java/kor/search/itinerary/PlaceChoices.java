package kor.search.itinerary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kor.search.Itinerary;
import kor.search.Query;

/**
 * The ways to choose the different places of items that have hardly more than they need. Lower
 * bounds let an item use one place again and again, which for such items is far from the truth, so
 * each choice is solved as a query of its own.
 */
final class PlaceChoices {
  private static final int MOST = 20;

  private PlaceChoices() {}

  /** Queries whose routes together are those of this one, all of whose stops are required. */
  static List<Query> of(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    List<Query> choices = List.of(query);
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      int stops = itinerary.alike(keyword);
      int count = Integer.bitCount(stops);
      if (count == 1 || Integer.numberOfTrailingZeros(stops) != keyword) {
        continue;
      }
      int[] places = itinerary.placesAt(keyword, query.keywords().get(keyword)).toArray();
      if (choices.size() * ways(places.length, count) <= MOST) {
        List<Query> finer = new ArrayList<>();
        choices.forEach(each -> choose(each, stops, places, 0, finer));
        choices = finer;
      }
    }
    return choices;
  }

  private static double ways(int places, int count) {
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
      Query fixed =
          query.narrowed(Integer.numberOfTrailingZeros(stops), new int[] {places[place]}, true);
      choose(fixed, stops & (stops - 1), places, place + 1, choices);
    }
  }
}
