package kor.search.exact;

import java.util.function.DoubleFunction;
import kor.distance.BucketQueue;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Route;
import kor.search.Technique;
import kor.search.bound.Guide;
import kor.search.bound.Incumbent;
import kor.search.bound.LowerBounds;
import kor.search.bound.TableGuide;
import kor.search.corridor.Corridor;
import kor.search.diagram.DiagramGuide;
import kor.search.label.BestFirstSearch;
import kor.search.label.LabelSearch;
import kor.search.topk.Branch;
import kor.search.topk.BranchSolver;
import org.jspecify.annotations.Nullable;

/**
 * Alternates between label searches and a better {@link Guide}. A search may make labels in
 * proportion to the guide's last work; if that is not enough, the guide learns one more keyword. It
 * begins with cover tables, and goes over to diagrams where those promise to be less work.
 */
final class ExactSolver implements BranchSolver {
  private static final int MIN_BRIEF_LABELS = 2000;

  /** With fewer keywords tracked, a hurried route is too poor to cut anything off. */
  private static final int FIRST_LEVEL_TO_DIVE = 3;

  /** How a label search ended. */
  private enum Outcome {
    /** Its route is the best, or it has shown that there is none. */
    PROVEN,
    OUT_OF_LABELS,
    /** It went where the bounds no longer hold, or over a budget that they ignore. */
    BEYOND_THE_GUIDE
  }

  private final Corridor corridor;
  private final Limits limits;
  private final Incumbent incumbent;
  private final BoundPolicy policy;
  private final Plan plan;
  private final BucketQueue queue;
  private final TableGuide tables;
  private Guide guide;
  private @Nullable LowerBounds lowerBounds;
  private double lowerBound;
  private long labels;

  ExactSolver(
      Corridor corridor, Incumbent incumbent, BoundPolicy policy, Plan plan, Limits limits) {
    this.corridor = corridor;
    this.incumbent = incumbent;
    this.limits = limits;
    this.policy = policy;
    this.plan = plan;
    limits.reserve(BucketQueue.sizeInBytes(corridor.nodeCount()));
    queue = new BucketQueue(corridor.nodeCount());
    plan.add(Technique.COVER_TABLES);
    tables = new TableGuide(corridor, incumbent, policy.sizes(), queue, limits);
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
    while (lowerBound() < incumbent.toBeat()) {
      lowerBound = lowerBound();
      long mark = limits.reserved();
      BestFirstSearch search = searches.apply(incumbent.toBeat());
      Outcome outcome;
      try {
        outcome = run(search);
        if (outcome == Outcome.OUT_OF_LABELS
            && guide == tables
            && trackedKeywords() >= FIRST_LEVEL_TO_DIVE) {
          search.dive(guide.untracked(), guide.labelLimit() / 3);
        }
      } finally {
        labels += search.labelCount();
        lowerBound = Math.max(lowerBound, Math.min(search.lowerBound(), guide.reach()));
        incumbent.offer(search.best());
        limits.releaseTo(mark);
      }
      if (outcome == Outcome.PROVEN) {
        return;
      }
      improveGuide(outcome);
    }
  }

  /** Only for use after {@link #findBest()}, and blind to routes above the incumbent's ceiling. */
  @Override
  public @Nullable Route solve(Branch branch, double ceiling) {
    return branch.isWhole() ? incumbent.route() : solve(searchesOf(branch), ceiling);
  }

  @Nullable Route solve(DoubleFunction<BestFirstSearch> searches, double ceiling) {
    double below = Math.min(ceiling, incumbent.ceiling());
    while (true) {
      long mark = limits.reserved();
      BestFirstSearch search = searches.apply(below);
      Outcome outcome;
      try {
        outcome = run(search);
      } finally {
        labels += search.labelCount();
        limits.releaseTo(mark);
      }
      if (outcome == Outcome.PROVEN) {
        return search.best();
      }
      improveGuide(outcome);
    }
  }

  /** What a search finds with no more tables, in about the time that the last ones took. */
  @Nullable Route tryBriefly(BestFirstSearch search) {
    try {
      search.run(MIN_BRIEF_LABELS + tables.levelWork() / TableGuide.PATIENT_ARCS_PER_LABEL);
    } catch (LimitReached reached) {
      // Nothing depends on this search, so the proof before it stands.
    }
    labels += search.labelCount();
    return search.best();
  }

  private DoubleFunction<BestFirstSearch> searchesOf(Branch branch) {
    return ceiling -> new LabelSearch(corridor, branch, guide, ceiling, limits);
  }

  private Outcome run(BestFirstSearch search) {
    if (!search.run(guide.labelLimit())) {
      return search.lowerBound() >= guide.reach()
          ? Outcome.BEYOND_THE_GUIDE
          : Outcome.OUT_OF_LABELS;
    }
    Route best = guide.mindsBudget() ? null : search.best();
    return search.ceiling() > guide.reach() || (best != null && !corridor.fits(best))
        ? Outcome.BEYOND_THE_GUIDE
        : Outcome.PROVEN;
  }

  private void improveGuide(Outcome outcome) {
    lowerBounds = null;
    if (outcome == Outcome.BEYOND_THE_GUIDE) {
      guide.broaden();
    } else if (guide == tables && policy.prefersDiagram(corridor, tables)) {
      plan.add(Fallback.TABLES_TOO_COSTLY);
      plan.add(Technique.DIAGRAM);
      lowerBound = lowerBound();
      DiagramGuide diagrams =
          new DiagramGuide(corridor, incumbent, policy.sizes(), queue, plan, limits);
      guide = diagrams;
      diagrams.build();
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

  long diagramMoves() {
    return guide instanceof DiagramGuide diagrams ? diagrams.moves() : 0;
  }
}
