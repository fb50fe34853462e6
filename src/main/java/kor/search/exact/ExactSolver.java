package kor.search.exact;

import java.util.function.DoubleFunction;
import kor.distance.BucketQueue;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.topk.Branch;
import kor.search.topk.BranchSolver;
import org.jspecify.annotations.Nullable;

/**
 * Alternates between label searches and a better {@link Guide}. A search may make labels in
 * proportion to the guide's last work; if that is not enough, the guide learns one more keyword. It
 * begins with cover tables, and goes over to tours where those promise to be less work.
 */
final class ExactSolver implements BranchSolver {
  private static final int MIN_BRIEF_LABELS = 2000;

  /** With fewer keywords tracked, a hurried route is too poor to cut anything off. */
  private static final int FIRST_LEVEL_TO_DIVE = 3;

  private final Corridor corridor;
  private final Limits limits;
  private final Incumbent incumbent;
  private final TourPolicy policy;
  private final BucketQueue queue;
  private final TableGuide tables;
  private Guide guide;
  private @Nullable LowerBounds lowerBounds;
  private double lowerBound;
  private long labels;

  ExactSolver(
      Corridor corridor, Incumbent incumbent, TourPolicy policy, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.incumbent = incumbent;
    this.limits = limits;
    this.policy = policy;
    this.queue = queue;
    tables = new TableGuide(corridor, incumbent, queue, limits);
    guide = tables;
  }

  TableGuide tables() {
    return tables;
  }

  /** Leaves the optimal route, if there is one, in the incumbent. */
  void findBest() {
    findBest(searchesOf(Branch.whole(corridor.query)));
  }

  /** The same, by searches of all routes that are each made for a ceiling. */
  void findBest(DoubleFunction<BestFirstSearch> searches) {
    tables.start();
    search(searches, Double.POSITIVE_INFINITY, true);
  }

  /** Only for use after {@link #findBest()}, and blind to routes above the incumbent's ceiling. */
  @Override
  public @Nullable Route solve(Branch branch, double ceiling) {
    if (branch.prefix().edges().length == 0
        && branch.bannedEdges().isEmpty()
        && !branch.mustMove()) {
      return incumbent.route();
    }
    return solve(searchesOf(branch), ceiling);
  }

  @Nullable Route solve(DoubleFunction<BestFirstSearch> searches, double ceiling) {
    return search(searches, Math.min(ceiling, incumbent.ceiling()), false);
  }

  /** What a search finds with no more tables, in about the time that the last ones took. */
  @Nullable Route tryBriefly(BestFirstSearch search) {
    try {
      search.run(MIN_BRIEF_LABELS + tables.levelWork() / TableGuide.PATIENT_ARCS_PER_LABEL);
    } catch (LimitReached reached) {
      // Nothing depends on this search, so the proof before it stands.
    }
    labels += search.count;
    return search.best();
  }

  private DoubleFunction<BestFirstSearch> searchesOf(Branch branch) {
    return ceiling -> new LabelSearch(corridor, branch, guide, ceiling, limits);
  }

  private @Nullable Route search(
      DoubleFunction<BestFirstSearch> searches, double ceiling, boolean isWhole) {
    while (true) {
      if (isWhole) {
        ceiling = incumbent.toBeat();
        lowerBound = lowerBound();
        if (lowerBound >= ceiling) {
          return null;
        }
      }
      // The guide may be about to change.
      lowerBounds = null;
      long mark = limits.reserved();
      BestFirstSearch search = searches.apply(ceiling);
      boolean finished;
      try {
        finished = search.run(guide.labelLimit());
        if (!finished && isWhole && trackedKeywords() >= FIRST_LEVEL_TO_DIVE && guide == tables) {
          search.dive(guide.untracked(), guide.labelLimit() / 3);
        }
      } finally {
        labels += search.count;
        if (isWhole) {
          lowerBound = Math.max(lowerBound, Math.min(search.lowerBound(), guide.reach()));
          incumbent.offer(search.best());
        }
        limits.releaseTo(mark);
      }
      Route best = search.best();
      boolean isBeyondReach =
          finished ? search.ceiling > guide.reach() : search.lowerBound() >= guide.reach();
      if (!finished && !isBeyondReach) {
        tighten();
      } else if (isBeyondReach || (best != null && !guide.mindsBudget() && !corridor.fits(best))) {
        guide.broaden();
      } else {
        return best;
      }
    }
  }

  private void tighten() {
    if (guide == tables && policy.prefersTours(corridor, tables)) {
      lowerBound = lowerBound();
      TourGuide tours = new TourGuide(corridor, incumbent, policy, queue, limits);
      guide = tours;
      tours.build();
    } else {
      guide.tighten();
    }
  }

  /** For a search, which is then checked against the guide's reach. */
  LowerBounds lowerBounds() {
    return guide.lowerBounds();
  }

  /** Valid for all routes below the incumbent's ceiling. */
  LowerBounds provenLowerBounds() {
    LowerBounds within = guide.lowerBounds();
    double reach = guide.reach();
    return Double.isInfinite(reach)
        ? within
        : (node, covered, objective, budget) ->
            Math.min(reach, within.at(node, covered, objective, budget));
  }

  @Override
  public double lowerBound(int node, int covered, double objective, double budget) {
    if (lowerBounds == null) {
      lowerBounds = provenLowerBounds();
    }
    double bound = lowerBounds.at(node, covered, objective, budget);
    return bound >= incumbent.ceiling() ? Double.POSITIVE_INFINITY : bound;
  }

  /** A proven lower bound on the best route's objective. */
  double lowerBound() {
    return Math.max(lowerBound, guide.lowerBound());
  }

  long labels() {
    return labels;
  }

  int trackedKeywords() {
    return Integer.bitCount(corridor.query.allKeywords() & ~guide.untracked());
  }

  long tourMoves() {
    return guide instanceof TourGuide tours ? tours.moves() : 0;
  }
}
