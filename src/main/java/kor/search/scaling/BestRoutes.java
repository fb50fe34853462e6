package kor.search.scaling;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import kor.limit.Limits;
import kor.search.Route;

/** The k best distinct routes found so far. */
final class BestRoutes {
  private static final long BYTES_PER_ROUTE = 112;
  private static final Comparator<Route> BEST_FIRST =
      Comparator.comparingDouble(Route::objective).thenComparingDouble(Route::budget);

  private final int k;
  private final Limits limits;
  private final PriorityQueue<Route> worstFirst = new PriorityQueue<>(BEST_FIRST.reversed());
  private final Set<Route> held = new HashSet<>();

  BestRoutes(int k, Limits limits) {
    this.k = k;
    this.limits = limits;
  }

  /** The objective score of the k-th route; infinite while there are fewer. */
  double bound() {
    return held.size() < k ? Double.POSITIVE_INFINITY : worstFirst.element().objective();
  }

  void offer(Route route) {
    if (route.objective() < bound() && !held.contains(route)) {
      limits.reserve(sizeInBytes(route));
      held.add(route);
      worstFirst.add(route);
      if (held.size() > k) {
        dropWorst();
      }
    }
  }

  List<Route> sorted() {
    return worstFirst.stream().sorted(BEST_FIRST).toList();
  }

  void clear() {
    while (!held.isEmpty()) {
      dropWorst();
    }
  }

  private void dropWorst() {
    Route worst = worstFirst.remove();
    held.remove(worst);
    limits.release(sizeInBytes(worst));
  }

  private static long sizeInBytes(Route route) {
    return BYTES_PER_ROUTE + (long) Integer.BYTES * route.edges().length;
  }
}
