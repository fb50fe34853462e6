package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import kor.distance.MinHeap;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.Timetable;
import kor.search.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A first route for an itinerary: it always goes on to the most promising stop that the bounds
 * allow, and never looks back. It takes one search of the streets for each stop, at most.
 */
final class GreedyItinerary {
  private static final long BYTES_PER_NODE = 64;

  /** A stop that could come next, or with a keyword of -1, the end of the route. */
  private record Option(int node, int keyword, int place, double departure, double key) {}

  private final Corridor corridor;
  private final Agenda agenda;
  private final Outlook outlook;
  private final Limits limits;
  private final double[] key;
  private final double[] objective;
  private final double[] time;
  private final int[] viaEdge;
  private final int[] viaNode;
  private final IntArrayList reached = new IntArrayList();
  private final MinHeap open = new MinHeap();

  private boolean hurries;
  private StopChain chain = StopChain.NONE;

  private GreedyItinerary(Corridor corridor, Agenda agenda, Outlook outlook, Limits limits) {
    this.corridor = corridor;
    this.agenda = agenda;
    this.outlook = outlook;
    this.limits = limits;
    int nodes = corridor.nodeCount();
    limits.reserve(BYTES_PER_NODE * nodes);
    key = Sweep.unreached(nodes);
    objective = new double[nodes];
    time = new double[nodes];
    viaEdge = new int[nodes];
    viaNode = new int[nodes];
  }

  /** By the least bound, or if that runs out of time, by the stop that can begin soonest. */
  static @Nullable Route find(Corridor corridor, Agenda agenda, Outlook outlook, Limits limits) {
    GreedyItinerary greedy = new GreedyItinerary(corridor, agenda, outlook, limits);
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
      int legStart = edges.size();
      for (int back = next.node; back != node; back = viaNode[back]) {
        edges.add(viaEdge[back]);
      }
      IntArrays.reverse(edges.elements(), legStart, edges.size());
      if (next.keyword < 0) {
        return Timetable.of(corridor.graph, corridor.query, edges.toIntArray(), chain.stops());
      }
      chain = chain.then(next.keyword, next.place, edges.size());
      node = next.node;
      cost = objective[node];
      now = next.departure;
    }
  }

  private @Nullable Option bestOption(int start, double cost, double now) {
    reached.forEach(node -> key[node] = Double.POSITIVE_INFINITY);
    reached.clear();
    open.clear();
    Outlook.Stage stage = outlook.stage(chain.made());
    Adjacency arcs = corridor.graph.forward();
    reach(stage, start, -1, -1, cost, now);
    Option best = null;
    while (!open.isEmpty() && (best == null || open.minKey() < best.key)) {
      double popped = open.minKey();
      int node = open.pop();
      if (popped != key[node]) {
        continue;
      }
      // No later way may replace this one, since others have been built on it.
      key[node] = Double.NEGATIVE_INFINITY;
      if (stage.made == corridor.query.allKeywords() && node == corridor.query.target()) {
        return new Option(node, -1, -1, time[node], popped);
      }
      int due = agenda.due(stage.made, corridor.keywordsAt[node]);
      int forced = agenda.forced(due, stage.made, node, time[node], false);
      best = bestAt(node, forced == 0 ? due : forced, best);
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int arc = arcs.first[node]; forced == 0 && arc < arcs.first[node + 1]; arc++) {
        if (agenda.allowsMove(stage.made, node, arcs.neighbour[arc])) {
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
      Outlook.Stage after = outlook.stage(chain.made() | (1 << keyword));
      for (Visit visit : agenda.visitsAt(keyword, node)) {
        double departure = agenda.departure(chain, keyword, visit, time[node]);
        double lowerBound = after.lowerBound(node, objective[node], departure);
        double rank = hurries ? departure - visit.stay() : lowerBound;
        if (Double.isFinite(lowerBound) && (best == null || rank < best.key)) {
          best = new Option(node, keyword, visit.place(), departure, rank);
        }
      }
    }
    return best;
  }

  private void reach(Outlook.Stage stage, int node, int edge, int from, double cost, double now) {
    double lowerBound = stage.lowerBound(node, cost, now);
    double rank = hurries ? now : lowerBound;
    if (Double.isFinite(lowerBound) && rank < key[node]) {
      reached.add(node);
      key[node] = rank;
      objective[node] = cost;
      time[node] = now;
      viaEdge[node] = edge;
      viaNode[node] = from;
      open.push(node, rank);
    }
  }
}
