package kor.search.stroll;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import kor.graph.Graph;
import kor.search.Route;

/** How much of a route repeats a street. All edges between the same two nodes are one street. */
public final class Retracing {
  private Retracing() {}

  /** Of the budget that it travels; 0 if that is none. */
  public static double shareOf(Graph graph, Route route) {
    LongSet seen = new LongOpenHashSet(route.edges().length);
    double travel = 0;
    double again = 0;
    int tail = route.source();
    for (int edge : route.edges()) {
      int head = graph.head(edge);
      long street = ((long) Math.min(tail, head) << Integer.SIZE) | Math.max(tail, head);
      travel += graph.budget(edge);
      again += seen.add(street) ? 0 : graph.budget(edge);
      tail = head;
    }
    return travel == 0 ? 0 : again / travel;
  }
}
