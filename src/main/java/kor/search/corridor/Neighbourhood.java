package kor.search.corridor;

import java.util.Arrays;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.Rewards;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Solves a query near its ends, whatever its budget. The routes up to some score lie within an
 * ellipse around those ends. A route found in there that scores no more is therefore the best of
 * all. Otherwise the ellipse grows: to that route's score, or by a step if there is none.
 */
public final class Neighbourhood {
  /** In usual edges, the first way out and back. */
  private static final double FIRST_REACH = 2;

  /** While a stop is out of reach. A step costs little, and too long a one is never undone. */
  private static final double SEEKING_GROWTH = 1.25;

  // After a search in vain, the reach grows by one factor, or its slack over the direct way by
  // the other, whichever adds less.
  private static final double REACH_GROWTH = 1.6;
  private static final double SLACK_GROWTH = 4;

  /** Alternatives lie well apart. */
  private static final double ROOM_FOR_ALTERNATIVES = 1.5;

  /**
   * How much work it may do.
   *
   * @param firstArcs before it sizes up the budget's own corridor
   * @param arcsToMeet before it gives way, unless it has found a way between the ends
   * @param mostArcs before it gives way in any case
   * @param mostNodes in an ellipse that is worth copying
   * @param sweepsPerTry for a search in an ellipse that may prove too small
   */
  public record Allowance(
      long firstArcs, long arcsToMeet, long mostArcs, double mostNodes, double sweepsPerTry) {}

  private final Graph graph;
  private final Query asked;

  /** The stops of {@link #asked} that a route of the highest conceivable reward makes. */
  private final int stops;

  /** For those stops alone, all required. */
  private final Query query;

  private final Allowance allowance;
  private final Solver solver;
  private final Plan plan;
  private final Limits limits;
  private final int[] starts;

  /** What every route's stays add to its score. A <i>reach</i> is a score without that. */
  private final double ofStays;

  private Answer known = Answer.empty(null);
  private boolean haveEndsMet;

  /**
   * With optional stops it looks for routes that make them all, and gives way if there are too few.
   */
  public Neighbourhood(
      Graph graph, Query asked, Allowance allowance, Solver solver, Plan plan, Limits limits) {
    this.graph = graph;
    this.asked = asked;
    Query richest =
        asked.required() == asked.allKeywords() ? asked : Rewards.atMostRewarding(asked);
    stops = richest.allKeywords() & ~richest.withTooFewPlaces();
    query = richest.required() == richest.allKeywords() ? richest : richest.only(stops);
    this.allowance = allowance;
    this.solver = solver;
    this.plan = plan;
    this.limits = limits;
    starts = ReachableGraph.starts(query);
    ofStays = query.scoring().of(0, query.leastStay());
  }

  public Answer run(Selection selection) {
    if (selection.isCurve()) {
      return curve(selection);
    }
    Answer near = tryNear(selection);
    return near != null ? near : orKnown(solver.solve(graph, asked, belowKnown(selection)));
  }

  /** No point of the curve needs more budget than the cheapest route. */
  private Answer curve(Selection selection) {
    Answer cheapest = limits.inHalfTheTime(() -> tryNear(Selection.BEST_SCORE));
    double budget =
        cheapest == null || cheapest.stoppedBy() != null || cheapest.routes().isEmpty()
            ? query.budget()
            : cheapest.routes().get(0).route().budget();
    return solver.solve(graph, query.withBudget(Math.min(budget, query.budget())), selection);
  }

  /** Null if it gives way. */
  private @Nullable Answer tryNear(Selection selection) {
    long mark = limits.reserved();
    try {
      Scoring scoring = query.scoring();
      return grow(
          new Surroundings(
                  graph,
                  scoring.minimizesBudget(),
                  scoring.budgetPrice(),
                  query.restrictions()::avoids,
                  limits)
              .allowing(allowance.firstArcs(), this::arcsAfter),
          selection);
    } catch (LimitReached reached) {
      return orKnown(Answer.empty(reached.limit()));
    } finally {
      limits.releaseTo(mark);
    }
  }

  /** How many arcs the sweeps may see in all: no more if the budget alone would stop as soon. */
  private long arcsAfter(long seen) {
    long most = haveEndsMet ? allowance.mostArcs() : allowance.arcsToMeet();
    boolean goesOn =
        seen < most
            && (query.budget() > Graph.MAX_WEIGHT
                || !Surroundings.areSmall(
                    graph,
                    starts,
                    query.travelCeiling() / (query.endAnywhere() ? 1 : 2),
                    seen / 3,
                    limits));
    return goesOn ? Math.min(4 * seen, most) : 0;
  }

  /** Widens until it holds enough places for every stop. Null if it gives way first. */
  private @Nullable Detours seek(Surroundings around) {
    for (double reach = FIRST_REACH * around.typicalWeight();
        widen(around, reach);
        reach *= SEEKING_GROWTH) {
      haveEndsMet =
          Arrays.stream(starts).anyMatch(start -> via(around, start) < Double.POSITIVE_INFINITY);
      Detours detours =
          haveEndsMet
              ? Detours.of(query, nodesWithin(around, reach), node -> via(around, node), reach)
              : null;
      if (detours != null || around.hasSpreadEverywhere()) {
        return detours;
      }
    }
    return null;
  }

  private @Nullable Answer grow(Surroundings around, Selection selection) {
    Detours detours = seek(around);
    if (detours == null) {
      return gaveWay();
    }
    double reach =
        (detours.likelyWeight(query.keywords().size()) + around.typicalWeight())
            * (selection.limitsOverlap() ? ROOM_FOR_ALTERNATIVES : 1);
    for (; widen(around, reach); plan.add(Fallback.NEIGHBOURHOOD_TOO_SMALL)) {
      int[] nodes = nodesWithin(around, reach);
      if (nodes.length > allowance.mostNodes()) {
        break;
      }
      boolean isEnough = lastScore(known, selection) <= reach + ofStays;
      Answer answer = solveAmong(nodes, around, reach, selection, isEnough);
      if (isEnough && answer.stoppedBy() == null && answer.routes().size() < selection.k()) {
        // Alternatives are heuristic: a wider ellipse may yield fewer, and the whole graph more.
        break;
      }
      if (isEnough
          || (answer.stoppedBy() == null && lastScore(answer, selection) <= reach + ofStays)) {
        return orKnown(answer);
      }
      known = answer.routes().size() >= known.routes().size() ? answer : known;
      double needed = (lastScore(known, selection) - ofStays) * (1 + Route.TIE);
      // A route far outside may be a poor one, and its score too wide a reach.
      double step = stepFrom(reach, detours.direct());
      if (needed > REACH_GROWTH * step && around.hasSpreadEverywhere()) {
        break;
      }
      reach = needed <= REACH_GROWTH * step ? needed + Route.TIE * ofStays : step;
    }
    return gaveWay();
  }

  /** Beside a huge direct weight the slack rounds to 0, which no factor would make grow. */
  private static double stepFrom(double reach, double direct) {
    double slack = Math.max(reach - direct, Route.TIE * reach);
    return Math.min(REACH_GROWTH * reach, direct + SLACK_GROWTH * slack);
  }

  private @Nullable Answer gaveWay() {
    plan.add(Fallback.NEIGHBOURHOOD_TOO_LARGE);
    return null;
  }

  /** False if that is too much work. */
  private boolean widen(Surroundings around, double reach) {
    limits.check();
    if (query.endAnywhere()) {
      around.spreadFrom(starts, withRoomForRounding(reach));
    } else {
      around.closeIn(starts, query.targets(), withRoomForRounding(reach));
    }
    return !around.hasGivenUp();
  }

  private double withRoomForRounding(double reach) {
    return reach + (reach + ofStays) * 2 * Route.TIE;
  }

  private double via(Surroundings around, int node) {
    double via = around.fromSource(node) + (query.endAnywhere() ? 0 : around.toTarget(node));
    return via >= 0 ? via : Double.POSITIVE_INFINITY;
  }

  private int[] nodesWithin(Surroundings around, double reach) {
    double most = withRoomForRounding(reach);
    return query.endAnywhere()
        ? Arrays.stream(around.nodesWithin(Double.POSITIVE_INFINITY))
            .filter(node -> around.fromSource(node) <= most)
            .toArray()
        : around.nodesWithin(most);
  }

  /** Unless the ellipse is known to be wide enough, a long search in it could be in vain. */
  private Answer solveAmong(
      int[] nodes, Surroundings around, double reach, Selection selection, boolean isEnough) {
    long mark = limits.reserved();
    int[] inside =
        Arrays.stream(starts)
            .filter(node -> via(around, node) <= withRoomForRounding(reach))
            .toArray();
    Subgraph part = ReachableGraph.copy(graph, query, inside, nodes, around.slots(), limits);
    Query there = query.on(part, limits);
    Answer answer =
        limits.withinSteps(
            isEnough
                ? Long.MAX_VALUE
                : (long) (allowance.sweepsPerTry() * nodes.length * selection.k()),
            () -> solver.solve(part.graph(), there, belowKnown(selection)));
    limits.releaseTo(mark);
    return answer.withRoutes(
        answer.routes().stream()
            .map(
                row ->
                    row.withRoute(row.route().restored(part).withStopsIn(stops))
                        .provenUpTo(withRoomForRounding(reach) + ofStays))
            .toList());
  }

  /** Of the last row that has to be proven; infinite if rows are lacking. */
  private double lastScore(Answer answer, Selection selection) {
    return answer.routes().size() < selection.k()
        ? Double.POSITIVE_INFINITY
        : query.scoreOf(
            answer.routes().get(selection.limitsOverlap() ? 0 : selection.k() - 1).route());
  }

  /** The earliest finish takes a second search, in which that score would mean another. */
  private Selection belowKnown(Selection selection) {
    return selection.k() > 1 || query.minimizesBudget() || known.routes().isEmpty()
        ? selection
        : selection.below(Math.nextUp(Route.highestTie(known.routes().get(0).route().objective())));
  }

  private Answer orKnown(Answer answer) {
    return answer.stoppedBy() != null && known.showsMoreThan(answer, query)
        ? answer.withRoutes(known.routes())
        : answer;
  }
}
