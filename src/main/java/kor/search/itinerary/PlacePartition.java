package kor.search.itinerary;

import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import kor.graph.SortedNodes;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.StopChoices;
import kor.search.StopConstraints;
import org.jspecify.annotations.Nullable;

/**
 * Some of the ways to choose an itinerary's places, with the best route among them. Parts are split
 * as Lawler does: each smaller one agrees with that route on some places and lacks the next.
 *
 * @param settled the stops that are not split further: they have one place, or none
 */
record PlacePartition(Query query, int settled, Route route) {
  private static final long LEAST_BYTES = 4096;

  /** Of a node, and of a place with its choice. */
  private static final long BYTES_PER_PLACE = 2 * Integer.BYTES + Long.BYTES;

  /** Each part has its own lists of the places that are left. */
  long sizeInBytes() {
    return LEAST_BYTES
        + (long) Integer.BYTES * route.edges().length
        + BYTES_PER_PLACE * query.keywords().stream().mapToLong(nodes -> nodes.length).sum();
  }

  /**
   * Tells the smaller parts, as a query and its settled stops, and returns the query that agrees
   * with the route on all places.
   *
   * @param byReward a place counts as another where it earns another reward
   */
  Query split(boolean byReward, ObjIntConsumer<Query> parts) {
    Query agreeing = query;
    for (int done = settled; done != query.allKeywords(); ) {
      int keyword = Integer.numberOfTrailingZeros(~done);
      int stop = 1 << keyword;
      Itinerary itinerary = Objects.requireNonNull(agreeing.itinerary());
      int open = (itinerary.siblings(keyword) | stop) & ~done;
      Stop made = nextStop(itinerary.siblings(keyword) | stop, itinerary.places(keyword));
      if (made == null) {
        // The route skips the rest of this item, and the others have one more of its stops.
        parts.accept(agreeing.narrowed(stop, (place, choice) -> true, true), done);
        agreeing = agreeing.narrowed(open, (place, choice) -> false, false);
        done |= open;
      } else {
        List<StopConstraints> asked = itinerary.choices(keyword).constraints();
        StopChoices.Filter isSame =
            (place, choice) ->
                place == made.place() && (!byReward || asked.get(choice).reward() == made.reward());
        parts.accept(
            agreeing.narrowed(open, (place, choice) -> !isSame.keeps(place, choice), false), done);
        agreeing =
            agreeing
                .narrowed(stop, isSame, true)
                .narrowed(open & ~stop, (place, choice) -> place != made.place(), false);
        done |= stop;
      }
    }
    return agreeing;
  }

  /** A stop of the route for an item, at one of the places that are still open; or null. */
  private @Nullable Stop nextStop(int item, int[] places) {
    return route.stops().stream()
        .filter(
            stop -> Masks.has(item, stop.keyword()) && SortedNodes.contains(places, stop.place()))
        .findFirst()
        .orElse(null);
  }
}
