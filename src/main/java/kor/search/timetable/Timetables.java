package kor.search.timetable;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Visit;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;
import kor.search.corridor.StopChain;
import org.jspecify.annotations.Nullable;

/**
 * The ways to make an itinerary's stops along one given walk, or along any with its nodes, worked
 * out node by node.
 */
public final class Timetables {
  /** Enough to find good times for a suggested walk; nothing is proven from those. */
  private static final int MOST_WHEN_FITTING = 24;

  private static final long BYTES_PER_PARTIAL = 104;

  /** The edges taken so far, the last one first. */
  record Taken(@Nullable Taken before, int edge) {}

  /** The stops made so far, with the objective, their costs included, and the time after them. */
  public record Partial(StopChain chain, @Nullable Taken taken, double objective, double time) {
    public static final Partial START = new Partial(StopChain.NONE, null, 0, 0);

    public int[] edges(int count) {
      int[] edges = new int[count];
      for (Taken step = taken; step != null; step = step.before) {
        edges[--count] = step.edge;
      }
      return edges;
    }
  }

  /** Says whether a partial route at a position of the walk is worth following. */
  public interface Filter {
    boolean keeps(int position, Partial partial);
  }

  private final Corridor corridor;
  private final FeasibleStops feasibleStops;
  private final Scoring scoring;
  private final int[] edges;
  private final int[] nodes;
  private final boolean anyEdges;
  private final Limits limits;

  public Timetables(
      Corridor corridor, FeasibleStops feasibleStops, Route walk, boolean anyEdges, Limits limits) {
    this.anyEdges = anyEdges;
    this.corridor = corridor;
    this.feasibleStops = feasibleStops;
    this.scoring = corridor.query.scoring();
    this.edges = walk.edges();
    this.nodes = walk.nodes(corridor.graph);
    this.limits = limits;
  }

  /** For each position, every way to be there that the filter keeps and no other way beats. */
  public List<List<Partial>> all(boolean loops, Filter filter) {
    List<List<Partial>> byPosition = new ArrayList<>();
    Int2IntOpenHashMap lastVisit = new Int2IntOpenHashMap();
    lastVisit.defaultReturnValue(-1);
    List<Partial> partials = List.of(Partial.START);
    for (int position = 0; position < nodes.length; position++) {
      int visited = lastVisit.put(nodes[position], position);
      partials = arrived(partials, position, loops ? -1 : visited, filter);
      partials = stopped(partials, position, filter, loops, Integer.MAX_VALUE);
      limits.reserve(BYTES_PER_PARTIAL * (partials.size() + 1));
      byPosition.add(partials);
    }
    return byPosition;
  }

  /** A feasible route along the walk, less its idle loops, if one is quickly found. */
  public @Nullable Route fit() {
    int[] ahead = new int[nodes.length + 1];
    for (int position = nodes.length - 1; position >= 0; position--) {
      ahead[position] = ahead[position + 1] | corridor.keywordsAt[nodes[position]];
    }
    int all = corridor.query.allKeywords();
    double limit = corridor.query.budgetLimit();
    Filter canFinish =
        (position, partial) ->
            (partial.chain.made() | ahead[position]) == all && partial.time <= limit;
    List<Partial> partials = List.of(Partial.START);
    for (int position = 0; position < nodes.length && !partials.isEmpty(); position++) {
      partials = arrived(partials, position, -1, canFinish);
      partials = stopped(partials, position, canFinish, /* loops= */ true, MOST_WHEN_FITTING);
    }
    return partials.stream()
        .filter(partial -> partial.chain.made() == all)
        .min(
            Comparator.<Partial>comparingDouble(
                    partial -> scoring.of(partial.objective, partial.time))
                .thenComparingDouble(Partial::time))
        .map(
            best ->
                Timetable.withoutIdleLoops(
                    corridor.part.graph(), corridor.query, edges, best.chain.stops()))
        .orElse(null);
  }

  /** A route that has not stopped since it {@code visited} this node would be in an idle loop. */
  private List<Partial> arrived(List<Partial> before, int position, int visited, Filter filter) {
    if (position == 0) {
      return before.stream().filter(partial -> filter.keeps(0, partial)).toList();
    }
    List<Partial> arrived = new ArrayList<>(before.size());
    for (int edge :
        anyEdges
            ? corridor.parallelTo(edges[position - 1], nodes[position - 1])
            : new int[] {edges[position - 1]}) {
      limits.step(before.size());
      double objective = scoring.perObjective() * corridor.part.graph().objective(edge);
      for (Partial partial : before) {
        Partial moved =
            new Partial(
                partial.chain,
                new Taken(partial.taken, edge),
                partial.objective + objective,
                partial.time + corridor.graph.budget(edge));
        if (partial.chain.position() > visited
            && feasibleStops.allowsMove(partial.chain.made(), nodes[position - 1], nodes[position])
            && filter.keeps(position, moved)) {
          arrived.add(moved);
        }
      }
    }
    return arrived;
  }

  /** Adds the stops that can be made at a position, and keeps those who may then leave. */
  private List<Partial> stopped(
      List<Partial> arrived, int position, Filter filter, boolean loops, int most) {

    int node = nodes[position];
    if (corridor.keywordsAt[node] == 0 && !anyEdges) {
      return arrived;
    }
    long mark = limits.reserved();
    Int2ObjectOpenHashMap<List<Partial>> seen = new Int2ObjectOpenHashMap<>();
    // Those furthest on go first, so that a short list holds the likeliest.
    PriorityQueue<Partial> waiting =
        new PriorityQueue<>(
            Comparator.<Partial>comparingInt(partial -> -Integer.bitCount(partial.chain.made()))
                .thenComparingDouble(Partial::time)
                .thenComparingDouble(Partial::objective));
    waiting.addAll(arrived);
    List<Partial> leaving = new ArrayList<>();
    while (!waiting.isEmpty() && leaving.size() < most) {
      Partial partial = waiting.remove();
      StopChain chain = partial.chain;
      if (!isNew(partial, seen.computeIfAbsent(chain.made(), made -> new ArrayList<>()), loops)) {
        continue;
      }
      int due = feasibleStops.due(chain.made(), corridor.keywordsAt[node]);
      int forced = feasibleStops.forced(due);
      if (forced == 0) {
        leaving.add(partial);
      }
      for (int keyword : Masks.members(forced == 0 ? due : forced)) {
        for (Visit visit : feasibleStops.visitsAt(keyword, node)) {
          double departure = feasibleStops.departure(chain, keyword, visit, partial.time);
          Partial next =
              new Partial(
                  chain.then(keyword, visit.place(), visit.choice(), position),
                  partial.taken,
                  partial.objective + scoring.perObjective() * visit.cost(),
                  departure);
          if (Double.isFinite(departure) && filter.keeps(position, next)) {
            limits.reserve(BYTES_PER_PARTIAL);
            waiting.add(next);
          }
        }
      }
    }
    limits.releaseTo(mark);
    return leaving;
  }

  /** Lists a partial route with the others that have made the same stops, unless they beat it. */
  private boolean isNew(Partial partial, List<Partial> others, boolean loops) {
    limits.step(others.size() + 1L);
    UsedPlaces places = new UsedPlaces(feasibleStops.itinerary, partial.chain.made());
    List<StopChain> better = new ArrayList<>();
    for (Partial other : others) {
      // A later last stop bars fewer nodes.
      if (other.time <= partial.time
          && other.objective <= partial.objective
          && (loops || other.chain.position() >= partial.chain.position())) {
        better.add(other.chain);
      }
    }
    return !places.isNeedless(partial.chain, better) && others.add(partial);
  }
}
