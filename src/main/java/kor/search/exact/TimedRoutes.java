package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.DifferBy;
import kor.search.Route;
import kor.search.Selection;
import kor.search.bound.Incumbent;
import kor.search.bound.TimedBounds;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;
import kor.search.label.GreedyItinerary;
import kor.search.label.TimedBranch;
import kor.search.label.TimedSearch;
import kor.search.timetable.Timetables;
import kor.search.topk.RouteSpace;
import org.jspecify.annotations.Nullable;

/**
 * The routes of an itinerary. One walk can have many timetables and is still one route, so routes
 * are told apart by their walks, and a branch goes on from every timetable of its walk. Where they
 * differ by nodes, it also goes on from every choice among parallel edges.
 */
final class TimedRoutes implements RouteSpace {
  /** With fewer keywords tracked, a greedy route is too poor to be worth its time. */
  private static final int FIRST_LEVEL_TO_BE_GREEDY = 2;

  private final Corridor corridor;
  private final FeasibleStops feasibleStops;
  private final ExactSolver solver;
  private final Incumbent incumbent;
  private final boolean loops;
  private final boolean byNodes;
  private final boolean sparesWaits;
  private final Limits limits;

  TimedRoutes(
      Corridor corridor,
      FeasibleStops feasibleStops,
      ExactSolver solver,
      Incumbent incumbent,
      Selection selection,
      Limits limits) {
    this.corridor = corridor;
    this.feasibleStops = feasibleStops;
    this.solver = solver;
    this.incumbent = incumbent;
    this.loops = selection.loops();
    this.byNodes = selection.differBy() == DifferBy.NODES;
    this.sparesWaits = selection.goal() != Selection.Goal.FEASIBILITY;
    this.limits = limits;
  }

  /** Leaves the optimal route, if there is one, in the incumbent. */
  void findBest() {
    solver.findBest(this::firstRouteThenWhole);
    Route best = incumbent.route();
    // A loop walked the other way round has the same score, and may spare hours at a shut door.
    if (sparesWaits
        && best != null
        && corridor.query.scoring().perBudget() == 0
        && best.stops().stream().anyMatch(stop -> stop.waited() > 0)) {
      double tied = Math.nextUp(best.objective() * (1 + Route.ROUNDING));
      incumbent.prefer(solver.tryBriefly(whole(tied).soonerThan(best.budget())));
    }
  }

  /**
   * Routes read from the tables may never fit the clock, and never have an item's different places.
   */
  private TimedSearch firstRouteThenWhole(double ceiling) {
    if (incumbent.route() == null
        && solver.trackedKeywords()
            >= (feasibleStops.itinerary.stopsCompete() ? 0 : FIRST_LEVEL_TO_BE_GREEDY)) {
      long mark = limits.reserved();
      incumbent.offer(GreedyItinerary.find(corridor, feasibleStops, timedBounds(), limits));
      limits.releaseTo(mark);
    }
    return whole(Math.min(ceiling, incumbent.toBeat()));
  }

  private TimedSearch whole(double ceiling) {
    return new TimedSearch(
        corridor, feasibleStops, timedBounds(), TimedBranch.whole(corridor.query), ceiling, limits);
  }

  private TimedBounds timedBounds() {
    return new TimedBounds(corridor, feasibleStops, solver.tables(), solver::lowerBounds, limits);
  }

  @Override
  public @Nullable Route solve(double ceiling) {
    return incumbent.route();
  }

  @Override
  public Route tidied(Route route) {
    return route;
  }

  @Override
  public Forks forksOf(Route route) {
    return new TimedForks(route);
  }

  private final class TimedForks implements Forks {
    private final Route route;
    private final int[] nodes;

    private final TimedBounds timedBounds =
        new TimedBounds(
            corridor, feasibleStops, solver.tables(), solver::provenLowerBounds, limits);
    private final List<List<Timetables.Partial>> partials;

    TimedForks(Route route) {
      this.route = route;
      nodes = route.nodes(corridor.graph);
      partials =
          new Timetables(corridor, feasibleStops, route, byNodes, limits)
              .all(
                  loops,
                  (position, partial) ->
                      boundAt(partial, nodes[position], partial.objective(), 0)
                          < incumbent.ceiling());
    }

    private double boundAt(Timetables.Partial partial, int node, double objective, double travel) {
      return timedBounds
          .stage(partial.chain().made())
          .lowerBound(node, objective, partial.time() + travel);
    }

    private IntSet barred(int position, IntSet banned) {
      return byNodes
          ? IntOpenHashSet.toSet(
              banned
                  .intStream()
                  .flatMap(edge -> Arrays.stream(corridor.parallelTo(edge, nodes[position]))))
          : banned;
    }

    @Override
    public int last() {
      return route.edges().length;
    }

    @Override
    public double lowerBound(int position, IntSet taken, boolean mustMove) {
      IntSet banned = barred(position, taken);
      Adjacency arcs = corridor.part.graph().forward();
      int node = nodes[position];
      double bound = Double.POSITIVE_INFINITY;
      for (Timetables.Partial partial : partials.get(position)) {
        if (!mustMove && node == corridor.query.target()) {
          bound = Math.min(bound, boundAt(partial, node, partial.objective(), 0));
        }
        limits.step(arcs.first[node + 1] - arcs.first[node]);
        for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
          int head = arcs.neighbour[edge];
          boolean stepsBack =
              !loops && partial.chain().position() < position && nodes[position - 1] == head;
          if (!banned.contains(edge) && !stepsBack) {
            double objective = partial.objective() + arcs.objective[edge];
            bound = Math.min(bound, boundAt(partial, head, objective, arcs.budget[edge]));
          }
        }
      }
      return bound < incumbent.ceiling() ? bound : Double.POSITIVE_INFINITY;
    }

    @Override
    public @Nullable Route solve(int position, IntSet banned, boolean mustMove, double ceiling) {
      Route walk =
          Route.along(corridor.graph, route.source(), Arrays.copyOf(route.edges(), position));
      TimedBranch branch =
          new TimedBranch(walk, partials.get(position), barred(position, banned), mustMove, loops);
      return solver.solve(
          below -> new TimedSearch(corridor, feasibleStops, timedBounds(), branch, below, limits),
          ceiling);
    }
  }
}
