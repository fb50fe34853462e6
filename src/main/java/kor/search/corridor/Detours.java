package kor.search.corridor;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kor.graph.SortedNodes;
import kor.search.Itinerary;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * What a query's stops add to the direct way, each on its own.
 *
 * @param direct the weight of the lightest way between the ends
 * @param longest of the detours to each stop's nearest place
 * @param sum of those detours
 */
record Detours(double direct, double longest, double sum) {
  /** A route tends to need the longest detour, times this and the root of its stops. */
  private static final double PER_ROOT_OF_STOPS = 0.7;

  double likelyWeight(int stops) {
    return direct + Math.min(sum, Math.max(1, PER_ROOT_OF_STOPS * Math.sqrt(stops)) * longest);
  }

  /**
   * Null unless the nodes hold a way between the ends, and enough places for every stop.
   *
   * @param nodes all for which {@code via} is at most {@code reach}
   * @param via the weight of the lightest way between the ends that passes a node
   */
  static @Nullable Detours of(Query query, int[] nodes, IntToDoubleFunction via, double reach) {
    Itinerary itinerary = query.itinerary();
    double direct = Arrays.stream(query.sources()).mapToDouble(via).min().orElseThrow();
    double longest = 0;
    double sum = 0;
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      int[] own = query.keywords().get(keyword);
      // A common keyword of a large graph has far more nodes than a short trip's ellipse.
      IntStream near =
          own.length < 8L * nodes.length
              ? Arrays.stream(own)
              : Arrays.stream(nodes).filter(node -> SortedNodes.contains(own, node));
      int nearerPlaces =
          itinerary == null
              ? 0
              : Math.min(
                  own.length - 1,
                  Integer.bitCount(itinerary.alike(keyword) & ((1 << keyword) - 1)));
      OptionalDouble least =
          near.mapToDouble(via)
              .filter(weight -> weight <= reach)
              .sorted()
              .skip(nearerPlaces)
              .findFirst();
      if (least.isEmpty()) {
        return null;
      }
      longest = Math.max(longest, least.getAsDouble() - direct);
      sum += least.getAsDouble() - direct;
    }
    return direct <= reach ? new Detours(direct, longest, Math.max(0, sum)) : null;
  }
}
