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
 * Alternates between label searches and larger tables. A search may make labels in proportion to
 * the work of the last tables; if that is not enough, one more keyword is tabled.
 */
final class ExactSolver implements BranchSolver {
  private static final int MIN_LABELS = 64;
  private static final int MIN_BRIEF_LABELS = 2000;

  /** A label costs some fifteen arcs, so a search that fails adds about an eighth to its level. */
  private static final int ARCS_PER_LABEL = 120;

  /** With every keyword tabled only λ is left to improve, which helps less. */
  private static final int PATIENT_ARCS_PER_LABEL = 10;

  /** With fewer keywords tabled, a hurried route is too poor to cut anything off. */
  private static final int FIRST_LEVEL_TO_DIVE = 3;

  private final Corridor corridor;
  private final Limits limits;
  private final Incumbent incumbent;
  private final Bounds bounds;
  private @Nullable Floors floors;
  private double floor;
  private long labels;

  ExactSolver(Corridor corridor, Incumbent incumbent, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.incumbent = incumbent;
    this.limits = limits;

    bounds = new Bounds(corridor, incumbent, queue, limits);
  }

  Bounds bounds() {
    return bounds;
  }

  /** Leaves the optimal route, if there is one, in the incumbent. */
  void findBest() {
    findBest(searchesOf(Branch.whole(corridor.query)));
  }

  /** The same, by searches of all routes that are each made for a ceiling. */
  void findBest(DoubleFunction<BestFirstSearch> searches) {
    bounds.start();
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
      search.run(MIN_BRIEF_LABELS + bounds.levelWork() / PATIENT_ARCS_PER_LABEL);
    } catch (LimitReached reached) {
      // Nothing depends on this search, so the proof before it stands.
    }
    labels += search.count;
    return search.best();
  }

  private DoubleFunction<BestFirstSearch> searchesOf(Branch branch) {
    return ceiling -> new LabelSearch(corridor, branch, bounds.metrics(), ceiling, limits);
  }

  private @Nullable Route search(
      DoubleFunction<BestFirstSearch> searches, double ceiling, boolean isWhole) {
    while (true) {
      if (isWhole) {
        ceiling = incumbent.toBeat();
        floor = Math.max(floor, bounds.floor());
        if (floor >= ceiling) {
          return null;
        }
      }
      // The tables may be about to change.
      floors = null;
      long mark = limits.reserved();
      BestFirstSearch search = searches.apply(ceiling);
      boolean finished;
      try {
        finished = search.run(allowance());
        if (!finished && isWhole && bounds.tabledCount() >= FIRST_LEVEL_TO_DIVE) {
          search.dive(bounds.untabled(), allowance() / 3);
        }
      } finally {
        labels += search.count;
        if (isWhole) {
          floor = Math.max(floor, search.floor());
          incumbent.offer(search.best());
        }
        limits.releaseTo(mark);
      }
      if (!finished) {
        bounds.tighten();
        continue;
      }
      Route best = search.best();
      if (best == null || corridor.fits(best) || !bounds.bindBudget()) {
        return best;
      }
    }
  }

  private long allowance() {
    if (!bounds.canTighten()) {
      return Long.MAX_VALUE;
    }
    return MIN_LABELS
        + bounds.levelWork() / (bounds.untabled() == 0 ? PATIENT_ARCS_PER_LABEL : ARCS_PER_LABEL);
  }

  @Override
  public double lowerBound(int node, int covered, double objective, double budget) {
    if (floors == null) {
      floors = new Floors(bounds.metrics());
    }
    double bound = floors.at(node, covered, objective, budget);
    return bound >= incumbent.ceiling() ? Double.POSITIVE_INFINITY : bound;
  }

  /** A proven floor under the best route's objective. */
  double floor() {
    return Math.max(floor, bounds.floor());
  }

  long labels() {
    return labels;
  }

  int tabledKeywords() {
    return bounds.tabledCount();
  }
}
