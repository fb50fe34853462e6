package kor.search.diagram;

import kor.distance.BucketQueue;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Fallback;
import kor.search.Masks;
import kor.search.Plan;
import kor.search.Query;
import kor.search.Technique;
import kor.search.bound.BoundSizes;
import kor.search.bound.Guide;
import kor.search.bound.Incumbent;
import kor.search.bound.LowerBounds;
import kor.search.bound.Weighting;
import kor.search.corridor.Corridor;

/**
 * Lower bounds from a {@link TourDiagram}, for queries with so many keywords that cover tables over
 * all nodes would be too costly. A narrow diagram finds a good route and a good λ. Wider ones
 * follow, each pruned by the best route so far, until one has room for all tours that could beat
 * it.
 */
public final class DiagramGuide implements Guide {
  private static final int WIDENING = 12;
  private static final int MOST_WIDTH = 1 << 27;
  private static final int LAMBDAS_PER_WIDTH = 3;
  private static final int MOST_NODES_TO_SPAN = 20;
  private static final int MOVES_PER_LABEL = 4;
  private static final int GROWTH_OF_PATIENCE = 4;

  private final Corridor corridor;
  private final Query query;
  private final Incumbent incumbent;
  private final BoundSizes sizes;
  private final Plan plan;
  private final BucketQueue queue;
  private final Limits limits;
  private final LambdaTuner tuner;

  private Weighting weighting;
  private CandidateMatrix candidates;
  private TourDiagram diagram;
  private DistancesAhead ahead;

  /** The moves that a diagram has room for. */
  private int width;

  private double lowerBound;
  private long moves;
  private long labelLimit;

  public DiagramGuide(
      Corridor corridor,
      Incumbent incumbent,
      BoundSizes sizes,
      BucketQueue queue,
      Plan plan,
      Limits limits) {
    this.corridor = corridor;
    this.query = corridor.query;
    this.incumbent = incumbent;
    this.sizes = sizes;
    this.plan = plan;
    this.queue = queue;
    this.limits = limits;
    width = sizes.firstWidth();
    tuner = new LambdaTuner(corridor, incumbent, limits);
    weighting = new Weighting(corridor, tuner.firstLambda(), limits);
    candidates = newCandidates();
    diagram = TourDiagram.direct(candidates, limits);
    ahead = new DistancesAhead(diagram, limits);
  }

  private CandidateMatrix newCandidates() {
    return new CandidateMatrix(
        query,
        corridor.nodeCount(),
        weighting.along(queue),
        weighting.against(queue),
        weighting.isTwoWay(),
        weighting::ofStop,
        limits);
  }

  /** Makes a diagram of the present width, and again for each better λ that its tours suggest. */
  public void build() {
    long movesBefore = moves;
    if (moves > 0) {
      tryBetterLambda();
    }
    int lambdas = 0;
    do {
      replaceBy(firstDiagram());
      addDetours();
      tryLightestTour();
    } while (++lambdas < LAMBDAS_PER_WIDTH
        && lowerBound < incumbent.ceiling()
        && tryBetterLambda());
    labelLimit = sizes.fewestDiagramLabels() + (moves - movesBefore) / MOVES_PER_LABEL;
    lookAhead();
  }

  /** False if none is worth new sweeps. */
  private boolean tryBetterLambda() {
    double lambda = tuner.lambdaAfter(weighting.lambda);
    if (lambda == weighting.lambda) {
      return false;
    }
    limits.release(candidates.sizeInBytes() + weighting.sizeInBytes());
    weighting = new Weighting(corridor, lambda, limits);
    candidates = newCandidates();
    return true;
  }

  /**
   * A spanning tree bound needs a route to aim at, and pays for more keywords the wider the
   * diagram.
   */
  private TourDiagram firstDiagram() {
    double limit = limit();
    int mostNodes = Math.min(MOST_NODES_TO_SPAN, width / WIDENING / sizes.firstWidth());
    int rare = 0;
    for (int keyword : Masks.members(query.allKeywords())) {
      rare |= query.keywords().get(keyword).length <= mostNodes ? 1 << keyword : 0;
    }
    if (Integer.bitCount(rare) < sizes.fewestToSpan() || limit > ArborescenceBound.MOST_LIMIT) {
      return TourDiagram.direct(candidates, limits);
    }
    ArborescenceBound spanning =
        ArborescenceBound.highestAmong(
            rare, candidates, limit, weighting.limit(lowerBound), limits);
    if (spanning == null) {
      return TourDiagram.direct(candidates, limits);
    }
    plan.add(Technique.SPANNING_TREES);
    return TourDiagram.above(spanning, query.order(), limit, width, limits);
  }

  private double limit() {
    return weighting.limit(incumbent.ceiling());
  }

  /** Keywords that lie on the way would only multiply the tours that tie, so they are left out. */
  private void addDetours() {
    for (int keyword = diagram.hardestOf(untracked(), true);
        keyword >= 0;
        keyword = diagram.hardestOf(untracked(), true)) {
      add(keyword);
    }
  }

  private void add(int keyword) {
    replaceBy(diagram.with(keyword, query.order(), limit(), width, limits));
  }

  private void replaceBy(TourDiagram next) {
    limits.release(diagram.sizeInBytes());
    diagram = next;
    moves += diagram.moveCount();
    lowerBound = Math.max(lowerBound, Math.min(weighting.lowerBound(diagram.least()), reach()));
  }

  private void tryLightestTour() {
    int[] tour = diagram.lightestTourWith(untracked(), query.order(), limits);
    if (tour.length > 0) {
      tuner.tryTour(tour, candidates, weighting.lambda);
    }
  }

  private void lookAhead() {
    limits.release(ahead.sizeInBytes());
    ahead = new DistancesAhead(diagram, limits);
  }

  /** Of all diagrams so far. */
  public long moves() {
    return moves;
  }

  @Override
  public LowerBounds lowerBounds() {
    return new DiagramBounds(weighting, ahead);
  }

  @Override
  public double reach() {
    return weighting.lowerBound(diagram.leftOut());
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public boolean mindsBudget() {
    return Double.isFinite(query.budget());
  }

  @Override
  public int untracked() {
    return query.allKeywords() & ~diagram.keywords();
  }

  @Override
  public long labelLimit() {
    return untracked() == 0 && reach() >= incumbent.ceiling() ? Long.MAX_VALUE : labelLimit;
  }

  @Override
  public void tighten() {
    if (reach() < incumbent.toBeat()) {
      broaden();
      return;
    }
    long patience = GROWTH_OF_PATIENCE * labelLimit;
    if (tuner.lambdaAfter(weighting.lambda) != weighting.lambda) {
      // A diagram that had room for all is never widened, and so has not tried each λ that is due.
      build();
    } else if (untracked() != 0) {
      add(diagram.hardestOf(untracked(), false));
      addDetours();
      lookAhead();
    }
    labelLimit = Math.max(labelLimit, patience);
  }

  @Override
  public void broaden() {
    if (width == MOST_WIDTH) {
      throw new LimitReached(Limit.MEMORY);
    }
    plan.add(Fallback.DIAGRAM_TOO_NARROW);
    width = (int) Math.min(MOST_WIDTH, (long) WIDENING * width);
    build();
  }
}
