package kor.search.itinerary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;

/**
 * The ways to choose the different places of items that have hardly more than they need. Bounds let
 * an item use one place again and again, which for such items is far from the truth, so each choice
 * is solved as a query of its own.
 */
final class PlaceChoices {
  private static final int MOST = 20;

  private PlaceChoices() {}

  /** Queries whose routes together are those of this one, all of whose stops are required. */
  static List<Query> of(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    List<Query> choices = List.of(query);
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      int stops = itinerary.siblings(keyword) | (1 << keyword);
      int[] nodes = query.keywords().get(keyword);
      int count = Integer.bitCount(stops);
      boolean isFirst = count > 1 && Integer.numberOfTrailingZeros(stops) == keyword;
      if (isFirst && choices.size() * ways(nodes.length, count) <= MOST) {
        List<Query> finer = new ArrayList<>();
        choices.forEach(each -> choose(inAnyOrder(each, stops), stops, nodes, 0, finer));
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

  private static Query inAnyOrder(Query query, int stops) {
    int[] before = new int[query.keywords().size()];
    Arrays.setAll(
        before, stop -> query.order().before(stop) & ~(Masks.has(stops, stop) ? stops : 0));
    return query.withItinerary(Objects.requireNonNull(query.itinerary()), Order.of(before));
  }

  private static void choose(Query query, int stops, int[] nodes, int from, List<Query> choices) {
    if (stops == 0) {
      choices.add(query);
      return;
    }
    for (int place = from; place + Integer.bitCount(stops) <= nodes.length; place++) {
      List<int[]> keywords = new ArrayList<>(query.keywords());
      keywords.set(Integer.numberOfTrailingZeros(stops), new int[] {nodes[place]});
      choose(query.withKeywords(keywords), stops & (stops - 1), nodes, place + 1, choices);
    }
  }
}
