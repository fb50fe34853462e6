package kor.search.label;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.distance.PathSearch;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.Visit;
import kor.search.bound.TimedBounds;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;
import kor.search.corridor.StopChain;
import kor.search.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * A first route for an itinerary: it always goes on to the most promising stop that the bounds
 * allow, and never looks back. It takes one search of the streets for each stop, at most.
 */
public final class GreedyItinerary {
  private static final long BYTES_PER_NODE = 2L * Double.BYTES;

  /** A stop that could come next, or without a visit, the end of the route. */
  private record Option(
      int node, int keyword, @Nullable Visit visit, double departure, double key) {}

  private final Corridor corridor;
  private final FeasibleStops feasibleStops;
  private final TimedBounds timedBounds;
  private final Limits limits;
  private final PathSearch paths;
  private final double[] objective;
  private final double[] time;

  private boolean hurries;
  private StopChain chain = StopChain.NONE;

  private GreedyItinerary(
      Corridor corridor, FeasibleStops feasibleStops, TimedBounds timedBounds, Limits limits) {
    this.corridor = corridor;
    this.feasibleStops = feasibleStops;
    this.timedBounds = timedBounds;
    this.limits = limits;
    int nodes = corridor.nodeCount();
    limits.reserve(BYTES_PER_NODE * nodes);
    paths = new PathSearch(nodes, limits);
    objective = new double[nodes];
    time = new double[nodes];
  }

  /** By the least bound, or if that runs out of time, by the stop that can begin soonest. */
  public static @Nullable Route find(
      Corridor corridor, FeasibleStops feasibleStops, TimedBounds timedBounds, Limits limits) {
    GreedyItinerary greedy = new GreedyItinerary(corridor, feasibleStops, timedBounds, limits);
    Route route = corridor.query.minimizesBudget() ? null : greedy.walk(false);
    return route != null ? route : greedy.walk(true);
  }

  private @Nullable Route walk(boolean inAHurry) {
    hurries = inAHurry;
    chain = StopChain.NONE;
    IntArrayList edges = new IntArrayList();
    int node = corridor.query.source();
    double cost = 0;
    double now = 0;
    while (true) {
      Option next = bestOption(node, cost, now);
      if (next == null) {
        return null;
      }
      paths.appendPathTo(next.node, edges);
      Visit visit = next.visit;
      if (visit == null) {
        return Timetable.of(
            corridor.part.graph(), corridor.query, edges.toIntArray(), chain.stops());
      }
      chain = chain.then(next.keyword, visit.place(), visit.choice(), edges.size());
      node = next.node;
      cost = objective[node] + visit.cost();
      now = next.departure;
    }
  }

  private @Nullable Option bestOption(int start, double cost, double now) {
    paths.clear();
    TimedBounds.Stage stage = timedBounds.stage(chain.made());
    Adjacency arcs = corridor.part.graph().forward();
    reach(stage, start, PathSearch.NONE, PathSearch.NONE, cost, now);
    Option best = null;
    for (int node = paths.next();
        node != PathSearch.NONE && (best == null || paths.weightTo(node) < best.key);
        node = paths.next()) {
      if (stage.made == corridor.query.allKeywords() && node == corridor.query.target()) {
        return new Option(node, -1, null, time[node], paths.weightTo(node));
      }
      int due = feasibleStops.due(stage.made, corridor.keywordsAt[node]);
      int forced = feasibleStops.forced(due);
      best = bestAt(node, forced == 0 ? due : forced, best);
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int arc = arcs.first[node]; forced == 0 && arc < arcs.first[node + 1]; arc++) {
        if (feasibleStops.allowsMove(stage.made, node, arcs.neighbour[arc])) {
          reach(
              stage,
              arcs.neighbour[arc],
              arc,
              node,
              objective[node] + arcs.objective[arc],
              time[node] + arcs.budget[arc]);
        }
      }
    }
    return best;
  }

  private @Nullable Option bestAt(int node, int keywords, @Nullable Option best) {
    for (int rest = keywords; rest != 0; rest &= rest - 1) {
      int keyword = Integer.numberOfTrailingZeros(rest);
      TimedBounds.Stage after = timedBounds.stage(chain.made() | (1 << keyword));
      for (Visit visit : feasibleStops.visitsAt(keyword, node)) {
        double departure = feasibleStops.departure(chain, keyword, visit, time[node]);
        double lowerBound = after.lowerBound(node, objective[node] + visit.cost(), departure);
        double rank = hurries ? departure - visit.stay() : lowerBound;
        if (Double.isFinite(lowerBound) && (best == null || rank < best.key)) {
          best = new Option(node, keyword, visit, departure, rank);
        }
      }
    }
    return best;
  }

  private void reach(
      TimedBounds.Stage stage, int node, int edge, int from, double cost, double now) {
    double lowerBound = stage.lowerBound(node, cost, now);
    double rank = hurries ? now : lowerBound;
    if (Double.isFinite(lowerBound) && paths.offer(from, edge, node, rank, 0)) {
      objective[node] = cost;
      time[node] = now;
    }
  }
}
