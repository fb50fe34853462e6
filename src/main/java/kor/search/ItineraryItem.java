package kor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One item of an itinerary, which makes {@code count} stops at different places.
 *
 * @param after the items that come first, as a bit mask of their positions in the list
 */
public record ItineraryItem(StopChoices choices, int count, int after) {
  /** With one choice of ascending places. */
  public ItineraryItem(int[] places, int count, int after, StopConstraints constraints) {
    this(StopChoices.of(places, constraints), count, after);
  }

  /**
   * The query with a keyword for each stop of the items, in their order. It is an itinerary only if
   * it asks for more than passing them, in any order or in turn, or if its routes are to differ by
   * more than their edges.
   */
  public static Query into(
      Query query, List<ItineraryItem> items, PlaceTimes placeTimes, Selection selection) {
    List<int[]> nodes = new ArrayList<>();
    List<StopChoices> choices = new ArrayList<>();
    int[] stopsOf = new int[items.size()];
    for (int item = 0; item < items.size(); item++) {
      int[] atNodes = placeTimes.attachments().nodesOf(items.get(item).choices.places());
      for (int stop = 0; stop < items.get(item).count; stop++) {
        stopsOf[item] |= 1 << nodes.size();
        nodes.add(atNodes);
        choices.add(items.get(item).choices);
      }
    }
    int[] before = new int[nodes.size()];
    for (int item = 0; item < items.size(); item++) {
      for (int stop : Masks.members(stopsOf[item])) {
        before[stop] = query.order().before(stop) | (stopsOf[item] & ((1 << stop) - 1));
        for (int earlier : Masks.members(items.get(item).after)) {
          before[stop] |= stopsOf[earlier];
        }
      }
    }
    Query passing = query.withKeywords(nodes);
    Itinerary itinerary = Itinerary.of(choices, placeTimes);
    boolean addsOrder =
        IntStream.range(0, before.length)
            .anyMatch(stop -> before[stop] != query.order().before(stop));
    boolean isPlain =
        itinerary.onPassing() == passing.allKeywords()
            && !itinerary.asks(
                passing.allKeywords(), asked -> asked.reward() > 0 || asked.cost() > 0)
            && !selection.tellsApartByMore();
    return isPlain && !addsOrder
        ? passing
        : passing.withItinerary(itinerary, addsOrder ? Order.of(before) : query.order());
  }
}
