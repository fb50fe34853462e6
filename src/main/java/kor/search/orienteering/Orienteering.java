package kor.search.orienteering;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Rewards;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Technique;
import org.jspecify.annotations.Nullable;

/**
 * The best route of an itinerary that takes several of many places: the highest reward, and then
 * the least score. That is the orienteering problem with time windows, and with a fixed count the
 * selective travelling salesman problem. Both are NP-hard.
 *
 * <p>It works on the graph of places. A {@link FirstTour} gives a route early, and a {@link
 * LocalSearch} among the most promising places improves it. Their number doubles until it holds all
 * that can be part of a better route. From then on that search takes turns with a {@link Proof}.
 */
public final class Orienteering {
  private static final long LEAST_LOCAL_STEPS = 2000;

  /** Once a proof is under way, the local search gets this share of the work. */
  private static final double SHARE_BESIDE_PROOF = 0.25;

  private final Query query;
  private final Effort effort;
  private final Plan plan;
  private final Limits limits;
  private final Shortlist shortlist;
  private final BestTour best;

  /** Where most nodes are places of one stop, a pool is as quickly made as a first tour. */
  private final boolean sweepsAreDear;

  private final SplittableRandom random = new SplittableRandom(0);
  private long stepsAtLastTurn;
  private @Nullable Proof proof;

  /** {@code cap} is as in a {@link Selection}. */
  public Orienteering(
      Graph graph, Query query, double cap, Effort effort, Plan plan, Limits limits) {
    this.query = query;
    this.effort = effort;
    this.plan = plan;
    this.limits = limits;
    sweepsAreDear =
        query.keywords().stream().allMatch(nodes -> 2L * nodes.length < graph.nodeCount());
    stepsAtLastTurn = limits.steps();
    shortlist = new Shortlist(graph, query, limits);
    best = new BestTour(shortlist.mostReward, Rewards.grainOf(query), cap);
  }

  public Answer run() {
    Limit stoppedBy = null;
    try {
      if (shortlist.hasEnough()) {
        search();
      }
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    }
    Route route = best.route();
    List<RankedRoute> rows =
        route == null
            ? List.of()
            : List.of(stoppedBy == null ? RankedRoute.proven(route) : unproven(route));
    return new Answer(
            rows,
            stoppedBy,
            Map.of(
                "labels",
                proof == null ? 0 : proof.labels(),
                "places",
                shortlist.legs.placeCount() - 2L))
        .withRewardBound(Math.max(0, best.rewardBound()));
  }

  private RankedRoute unproven(Route route) {
    double lowerBound =
        Math.max(shortlist.leastScoreFor(route.reward()), proof == null ? 0 : proof.lowerBound());
    return best.isRewardSettled()
        ? RankedRoute.above(lowerBound, route)
        : new RankedRoute(route, false, Math.min(lowerBound, route.objective()));
  }

  private void search() {
    if (sweepsAreDear && effort.localShare() > 0) {
      new FirstTour(query, shortlist).offerTo(best);
    }
    for (long places = effort.firstPlaces(); !isProvenByDetours(); places *= 2) {
      if (best.isRewardSettled()) {
        shortlist.legs.capAt(best.ceiling());
      }
      Pool pool = new Pool(query, shortlist, shortlist.first(places, best), limits);
      searchLocally(pool, 1);
      List<Option> needed = shortlist.first(Integer.MAX_VALUE, best);
      limits.release(pool.sizeInBytes());
      if (needed.size() == shortlist.first(places, best).size()) {
        prove(new Pool(query, shortlist, needed, limits));
        return;
      }
    }
  }

  /** Where many places lie on the way, none of the others needs to be looked at. */
  private boolean isProvenByDetours() {
    return best.isRewardSettled() && shortlist.leastScoreFor(best.reward()) >= best.ceiling();
  }

  private void prove(Pool pool) {
    Proof attempt = new Proof(pool, shortlist, best, effort, plan, limits);
    proof = attempt;
    while (!attempt.advance()) {
      searchLocally(pool, SHARE_BESIDE_PROOF);
    }
  }

  /** For a share of the other work since its last turn. */
  private void searchLocally(Pool pool, double share) {
    if (effort.localShare() > 0) {
      plan.add(Technique.LOCAL_SEARCH);
      double steps = LEAST_LOCAL_STEPS + share * (limits.steps() - stepsAtLastTurn);
      new LocalSearch(pool, best, random, limits).run((long) (effort.localShare() * steps));
      stepsAtLastTurn = limits.steps();
    }
  }
}
