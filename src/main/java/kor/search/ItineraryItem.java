package kor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One item of an itinerary, which makes {@code count} stops at different places.
 *
 * @param places ascending
 * @param after the items that come first, as a bit mask of their positions in the list
 */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
public record ItineraryItem(int[] places, int count, int after, StopConstraints constraints) {

  /**
   * The query with a keyword for each stop of the items, in their order. It is an itinerary only if
   * it asks for more than passing them, in any order or in turn, or if its routes are to differ by
   * more than their edges.
   */
  public static Query into(
      Query query, List<ItineraryItem> items, PlaceTimes placeTimes, Selection selection) {
    List<int[]> places = new ArrayList<>();
    List<StopConstraints> constraints = new ArrayList<>();
    int[] stopsOf = new int[items.size()];
    for (int item = 0; item < items.size(); item++) {
      for (int stop = 0; stop < items.get(item).count; stop++) {
        stopsOf[item] |= 1 << places.size();
        places.add(items.get(item).places);
        constraints.add(items.get(item).constraints);
      }
    }
    int[] before = new int[places.size()];
    for (int item = 0; item < items.size(); item++) {
      for (int stop : Masks.members(stopsOf[item])) {
        before[stop] = query.order().before(stop) | (stopsOf[item] & ((1 << stop) - 1));
        for (int earlier : Masks.members(items.get(item).after)) {
          before[stop] |= stopsOf[earlier];
        }
      }
    }
    Query passing =
        query.withKeywords(places.stream().map(placeTimes.attachments()::nodesOf).toList());
    Itinerary itinerary = Itinerary.of(constraints, placeTimes, places);
    boolean addsOrder =
        IntStream.range(0, before.length)
            .anyMatch(stop -> before[stop] != query.order().before(stop));
    boolean isPlain =
        itinerary.onPassing() == passing.allKeywords()
            && itinerary.optional() == 0
            && !selection.tellsApartByMore();
    return isPlain && !addsOrder
        ? passing
        : passing.withItinerary(itinerary, addsOrder ? Order.of(before) : query.order());
  }
}
