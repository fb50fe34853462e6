package kor.search.exact;

import kor.distance.BucketQueue;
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

  /** Leaves the optimal route, if there is one, in the incumbent. */
  void findBest() {
    bounds.start();
    search(Branch.whole(corridor.query), Double.POSITIVE_INFINITY, true);
  }

  /** Only for use after {@link #findBest()}, and blind to routes above the incumbent's ceiling. */
  @Override
  public @Nullable Route solve(Branch branch, double ceiling) {
    if (branch.prefix().edges().length == 0
        && branch.bannedEdges().isEmpty()
        && !branch.mustMove()) {
      return incumbent.route();
    }
    return search(branch, Math.min(ceiling, incumbent.ceiling()), false);
  }

  private @Nullable Route search(Branch branch, double ceiling, boolean isWhole) {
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
      LabelSearch search = new LabelSearch(corridor, branch, bounds.metrics(), ceiling, limits);
      boolean finished;
      try {
        finished = search.run(allowance());
        if (!finished && isWhole && bounds.tabledCount() >= FIRST_LEVEL_TO_DIVE) {
          search.dive(bounds.untabled(), allowance() / 3);
        }
      } finally {
        labels += search.labels();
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
