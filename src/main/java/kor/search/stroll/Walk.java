package kor.search.stroll;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import kor.graph.Graph;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.Visit;
import kor.search.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** A feasible route on the {@link Streets}. Its stops divide it into legs, one more than they. */
final class Walk {
  final int[] edges;
  final int[] nodes;

  /** By position, the length up to there. */
  final double[] along;

  final List<Stop> stops;

  /** How far along it {@link Flaws} has found it close to another part of itself. */
  final DoubleList crowdedPoints = new DoubleArrayList();

  private final Graph graph;

  Walk(Graph graph, int start, int[] edges, List<Stop> stops) {
    this.graph = graph;
    this.edges = edges;
    this.stops = stops;
    nodes = new Route(start, edges, 0, 0).nodes(graph);
    along = new double[nodes.length];
    for (int i = 0; i < edges.length; i++) {
      along[i + 1] = along[i] + graph.budget(edges[i]);
    }
  }

  double length() {
    return along[edges.length];
  }

  int legs() {
    return stops.size() + 1;
  }

  int startOf(int leg) {
    return leg == 0 ? 0 : stops.get(leg - 1).position();
  }

  int endOf(int leg) {
    return leg == stops.size() ? edges.length : stops.get(leg).position();
  }

  double lengthOf(int leg) {
    return along[endOf(leg)] - along[startOf(leg)];
  }

  /** The last position that lies no further along than this. */
  int positionAt(double length) {
    int low = 0;
    int high = edges.length;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (along[middle] <= length) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** How much longer a leg may be. That takes up waits, and keeps all later stops in time. */
  double slackOf(int leg, Query query) {
    Itinerary itinerary = query.itinerary();
    if (itinerary == null) {
      return query.budget() - length();
    }
    double latest = query.budget();
    for (int i = stops.size() - 1; i >= leg; i--) {
      Stop stop = stops.get(i);
      Visit visit =
          itinerary.visit(stop.keyword(), stop.place(), stop.choice(), query.budgetLimit());
      latest =
          Math.max(stop.begin(), visit.lastBeginAsAsked(latest - lengthOf(i + 1) - stop.stay()));
    }
    return latest - lengthOf(leg) - (leg == 0 ? 0 : stops.get(leg - 1).departure());
  }

  /**
   * With another way between two positions of a leg; null if that is not feasible. The leg loses
   * its spurs and curls that are shorter than {@code leastLoop}, which only pad it out.
   */
  @Nullable Walk with(int leg, int from, int to, IntArrayList way, double leastLoop, Query query) {
    IntArrayList ofLeg = new IntArrayList(edges, startOf(leg), from - startOf(leg));
    ofLeg.addAll(way);
    ofLeg.addElements(ofLeg.size(), edges, to, endOf(leg) - to);
    IntArrayList joined = new IntArrayList(edges, 0, startOf(leg));
    new Walk(graph, nodes[startOf(leg)], ofLeg.toIntArray(), List.of()).appendTo(joined, leastLoop);
    joined.addElements(joined.size(), edges, endOf(leg), edges.length - endOf(leg));
    int[] changed = joined.toIntArray();
    List<Stop> moved = new ArrayList<>(stops);
    for (int i = leg; i < moved.size(); i++) {
      moved.set(i, stops.get(i).at(stops.get(i).position() + changed.length - edges.length));
    }
    if (query.itinerary() == null) {
      Walk walk = new Walk(graph, nodes[0], changed, moved);
      return walk.length() <= query.budgetLimit() ? walk : null;
    }
    Route timed = Timetable.of(graph, query, changed, moved);
    return timed == null ? null : new Walk(graph, nodes[0], changed, timed.stops());
  }

  private void appendTo(IntArrayList kept, double leastLoop) {
    Int2IntOpenHashMap lastVisit = new Int2IntOpenHashMap();
    int seen = 0;
    for (int position = 0; position < edges.length; position++) {
      for (;
          seen < nodes.length && (seen <= position || along[seen] < along[position] + leastLoop);
          seen++) {
        lastVisit.put(nodes[seen], seen);
      }
      position = lastVisit.get(nodes[position]);
      if (position < edges.length) {
        kept.add(edges[position]);
      }
    }
  }
}
