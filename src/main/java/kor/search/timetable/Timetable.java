package kor.search.timetable;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kor.graph.Graph;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.Visit;
import org.jspecify.annotations.Nullable;

/** The times of an itinerary's route, which follow from its walk and where it stops. */
public final class Timetable {
  private Timetable() {}

  /**
   * The route that makes each stop as early as it can; null if one is shut or the budget runs out.
   * Only the keyword, the place, the choice and the position of the given stops count.
   */
  public static @Nullable Route of(Graph graph, Query query, int[] edges, List<Stop> stops) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    List<Stop> timed = new ArrayList<>();

    double objective = 0;
    double cost = 0;
    double time = 0;
    for (int position = 0; position <= edges.length; position++) {
      while (timed.size() < stops.size() && stops.get(timed.size()).position() == position) {
        Stop stop = stops.get(timed.size());
        Visit visit =
            itinerary.visit(stop.keyword(), stop.place(), stop.choice(), query.budgetLimit());
        timed.add(Stop.of(stop.keyword(), visit, position, time));
        cost += visit.cost();
        time = visit.departure(time);
      }
      if (position < edges.length) {

        objective += graph.objective(edges[position]);
        time += graph.budget(edges[position]);
      }
    }
    return Double.isFinite(time) && time <= query.budgetLimit()
        ? new Route(query.source(), edges, timed, query.scoring().of(objective + cost, time), time)
        : null;
  }

  /** The same, less any part of the walk that returns to a node without a stop in between. */
  public static @Nullable Route withoutIdleLoops(
      Graph graph, Query query, int[] edges, List<Stop> stops) {
    int[] nodes = Route.along(graph, query.source(), edges).nodes(graph);
    IntArrayList kept = new IntArrayList();
    List<Stop> moved = new ArrayList<>();
    int from = 0;
    for (Stop stop : stops) {
      addLeg(nodes, edges, from, stop.position(), kept);
      moved.add(stop.at(kept.size()));
      from = stop.position();
    }
    addLeg(nodes, edges, from, edges.length, kept);
    return of(graph, query, kept.toIntArray(), moved);
  }

  /** How much later a route could start and still finish at the same time. */
  public static double startSlack(Query query, Route route) {
    Itinerary itinerary = query.itinerary();
    double slack = 0;
    for (int i = route.stops().size() - 1; itinerary != null && i >= 0; i--) {
      Stop stop = route.stops().get(i);
      Visit visit =
          itinerary.visit(stop.keyword(), stop.place(), stop.choice(), query.budgetLimit());
      slack = Math.max(stop.begin(), visit.lastBeginAsAsked(stop.begin() + slack)) - stop.arrival();
    }
    return slack;
  }

  private static void addLeg(int[] nodes, int[] edges, int from, int to, IntArrayList kept) {
    Int2IntOpenHashMap lastVisit = new Int2IntOpenHashMap(to - from + 1);
    for (int position = from; position <= to; position++) {
      lastVisit.put(nodes[position], position);
    }
    for (int i = lastVisit.get(nodes[from]); i < to; i = lastVisit.get(nodes[i + 1])) {
      kept.add(edges[i]);
    }
  }
}
