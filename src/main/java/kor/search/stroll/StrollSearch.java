package kor.search.stroll;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.timetable.Timetable;

/**
 * Lengthens the best route into strolls with the same ends and stops. For each row it makes a few
 * drafts, and then reroutes random stretches of the best. All work is fixed by counts, so that a
 * seed gives the same rows.
 */
public final class StrollSearch {
  private static final int DRAFTS = 3;
  private static final int MENDS = 11;

  /** While a stroll is still short, retraces much or overlaps, it gets up to so many. */
  private static final int MOST_MENDS = 60;

  private static final double LONG_ENOUGH = 0.94;
  private static final double LITTLE_RETRACED = 0.05;
  private static final int MOST_FAILED_ROWS = 3;

  /** A further row travels at least this share of what the first does. */
  private static final double AS_LONG_AS_THE_FIRST = 0.8;

  private enum Step implements Plan.Step {
    STROLL;

    @Override
    public String text() {
      return "rerouting into a stroll";
    }
  }

  private record Draft(Walk walk, double flaws) {}

  private final Query query;
  private final Streets streets;
  private final Flaws flaws;
  private final Rerouting rerouting;
  private final SplittableRandom random;
  private final Walk skeleton;
  private final List<Walk> rows = new ArrayList<>();

  /** The best so far for the row in hand. */
  private Draft best;

  private StrollSearch(
      Graph whole, Query query, Route route, double maxOverlap, long seed, Limits limits) {
    this.query = query;
    random = new SplittableRandom(seed);
    streets = new Streets(whole, query, route, limits);
    flaws = new Flaws(streets, maxOverlap, limits);
    rerouting = new Rerouting(streets, flaws, random, limits);
    skeleton = streets.walkOf(route);
    best = new Draft(skeleton, Double.POSITIVE_INFINITY);
  }

  /**
   * Has a row whenever the exact answer has one, even if a limit is reached.
   *
   * @param whole with the query's penalties
   * @param query with a finite budget and no open end
   * @param exact the answer to that query, whose bounds hold for every stroll
   */
  public static Answer from(
      Answer exact, Graph whole, Query query, Selection selection, long seed, Limits limits) {
    if (exact.routes().isEmpty()) {
      return exact;
    }
    RankedRoute first = exact.routes().get(0);
    List<Route> routes = List.of(first.route());
    Limit stoppedBy = exact.stoppedBy();
    long mark = limits.reserved();
    StrollSearch search = null;
    try {
      search = new StrollSearch(whole, query, first.route(), selection.maxOverlap(), seed, limits);
      search.fill(selection.k(), exact.plan());
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    } finally {
      limits.releaseTo(mark);
    }
    routes = search == null ? routes : search.routesIn(whole, first.route());
    return new Answer(
        routes.stream()
            .map(row -> new RankedRoute(row, false, Math.min(first.lowerBound(), row.objective())))
            .toList(),
        stoppedBy,
        exact.counters(),
        exact.rewardBoundAt(0),
        exact.plan());
  }

  private void fill(int k, Plan plan) {
    for (int failures = 0; rows.size() < k && failures < MOST_FAILED_ROWS; ) {
      plan.add(Step.STROLL);
      Walk walk = stroll();
      if (rows.isEmpty()
          || (walk.length() >= AS_LONG_AS_THE_FIRST * rows.get(0).length()
              && flaws.differsFromRows(walk))) {
        rows.add(walk);
        flaws.addRow(walk);
        failures = 0;
      } else {
        failures++;
      }
    }
  }

  private Walk stroll() {
    Draft plain = new Draft(skeleton, flaws.of(skeleton, Double.POSITIVE_INFINITY));
    best = plain;
    for (int i = 0; i < DRAFTS; i++) {
      Draft draft = drafted(plain, i);
      best = draft.flaws < best.flaws ? draft : best;
    }
    for (int i = 0; i < MENDS || (i < MOST_MENDS && !isGood(best.walk)); i++) {
      best = mended(best);
    }
    return best.walk;
  }

  private boolean isGood(Walk walk) {
    Route route = new Route(walk.nodes[0], walk.edges, 0, 0);
    return walk.length() >= LONG_ENOUGH * streets.goal
        && Retracing.shareOf(streets.graph, route) <= LITTLE_RETRACED
        && flaws.differsFromRows(walk);
  }

  /**
   * Reroutes each leg in turn. Every second draft shares out the spare budget by the legs' lengths.
   * The others give it to the first leg that can use it, which suits stops close to the start.
   */
  private Draft drafted(Draft plain, int number) {
    Draft draft = plain;
    int legs = skeleton.legs();
    int firstLeg = random.nextInt(legs);
    double ahead = skeleton.length();
    for (int i = 0; i < legs; i++) {
      int leg = (firstLeg + i) % legs;
      Walk walk = draft.walk;
      double own = walk.lengthOf(leg);
      double share = number % 2 == 0 && own < ahead ? own / ahead : 1;
      double length = own + spare(walk, leg, share);
      ahead -= own;
      boolean swingsOut = length > 2 * own && number < DRAFTS - 1;
      draft = rerouted(draft, leg, walk.startOf(leg), walk.endOf(leg), length, swingsOut);
    }
    return draft;
  }

  /** Reroutes a random stretch within one leg, with all the budget that is spare. */
  private Draft mended(Draft draft) {
    Walk walk = draft.walk;
    DoubleList crowded = walk.crowdedPoints;
    double middle =
        crowded.isEmpty() || random.nextBoolean()
            ? random.nextDouble() * walk.length()
            : crowded.getDouble(random.nextInt(crowded.size()));
    int leg = 0;
    while (leg < walk.legs() - 1 && walk.along[walk.endOf(leg)] < middle) {
      leg++;
    }
    // A leg of no length would never be hit, though it may be the one with time to spare.
    if (walk.length() < LONG_ENOUGH * streets.goal && random.nextBoolean()) {
      leg = random.nextInt(walk.legs());
    }
    int start = walk.startOf(leg);
    int end = walk.endOf(leg);
    double half = walk.length() * random.nextDouble(0.05, 0.28);
    int from = Math.min(end, Math.max(start, walk.positionAt(middle - half)));
    int to = Math.max(from, Math.min(end, walk.positionAt(middle + half) + 1));
    double own = walk.along[to] - walk.along[from];
    double length = own + spare(walk, leg, 1);
    boolean swingsOut = random.nextInt(length > 2 * own ? 2 : 5) == 0;
    return rerouted(draft, leg, from, to, length, swingsOut);
  }

  private double spare(Walk walk, int leg, double share) {
    return Math.max(0, Math.min(walk.slackOf(leg, query), share * (streets.goal - walk.length())));
  }

  /** The same draft, unless another way between two of its positions is better. */
  private Draft rerouted(Draft draft, int leg, int from, int to, double length, boolean swingsOut) {
    Draft better = draft;
    double kept = draft.walk.length() - (draft.walk.along[to] - draft.walk.along[from]);
    for (IntArrayList way : rerouting.ways(draft.walk, from, to, length, swingsOut)) {
      double leastLoop =
          flaws.leastLoopIn(kept + way.intStream().mapToDouble(streets.graph::budget).sum());
      Walk walk = draft.walk.with(leg, from, to, way, leastLoop, query);
      if (walk != null) {
        double against = flaws.of(walk, better.flaws);
        better = against < better.flaws ? new Draft(walk, against) : better;
      }
    }
    return better;
  }

  private List<Route> routesIn(Graph whole, Route exact) {
    return (rows.isEmpty() ? List.of(best.walk) : rows)
        .stream().map(walk -> walk == skeleton ? exact : routeIn(whole, walk)).toList();
  }

  private Route routeIn(Graph whole, Walk walk) {
    Route route = new Route(walk.nodes[0], walk.edges, 0, 0).restored(streets.part);
    if (query.itinerary() != null) {
      return Objects.requireNonNull(
          Timetable.of(whole, query.from(route.source()), route.edges(), walk.stops));
    }
    Route summed = Route.along(whole, route.source(), route.edges());
    return query.scoring().rescored(whole, summed).stoppingOnPassing(whole, query);
  }
}
