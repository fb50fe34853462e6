package kor.search.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import kor.distance.BucketQueue;
import kor.distance.PathSearch;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.corridor.Corridor;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds from {@link CoverTable}s, which track one more keyword each time that a search
 * fails. Its {@link Levels} are pruned by the best route that the tables have suggested so far.
 *
 * <p>At first only the objective has tables. Once the cheapest route exceeds the budget, the budget
 * gets its own, and so does a <i>mix</i>: the Lagrangian weight {@code objective + λ·budget}. Where
 * stops have hours or windows, the {@link Clock} has tables from the start; the others ignore it,
 * so their routes are only suggestions.
 */
public final class TableGuide implements Guide {
  private static final int SECANT_STEPS_PER_LEVEL = 2;
  private static final int REFINEMENTS = 3;

  /** Another mix gets tables only if it might close this share of the gap to the best route. */
  private static final double WORTHWHILE_GAIN = 0.3;

  /** The same, once a search has failed with every keyword tracked. */
  private static final double LAST_GAIN = 0.003;

  /** A budget table that leaves more than this share of the corridor open is not grown. */
  private static final double SLACK_BUDGET = 0.25;

  /** A label costs some fifteen arcs, so a search that fails adds about an eighth to its level. */
  private static final int ARCS_PER_LABEL = 120;

  /** With every keyword tracked only λ is left to improve, which helps less. */
  public static final int PATIENT_ARCS_PER_LABEL = 10;

  private static final int MIN_INSERTION_ARCS = 500;
  private static final int TABLE_ARCS_PER_INSERTION_ARC = 10;

  private final Corridor corridor;
  private final Incumbent incumbent;
  private final Limits limits;
  private final int fewestLabels;
  private final BucketQueue queue;
  private final Levels levels;
  private final PathSearch paths;
  private final Insertion insertion;
  private final List<Metric> metrics = new ArrayList<>();
  private final Metric objective;
  private final @Nullable Clock clock;
  private final @Nullable Metric time;
  private @Nullable WaitTable waits;
  private @Nullable Metric budget;
  private @Nullable Metric mix;

  private double lastRise;
  private int refinementsLeft = REFINEMENTS;

  /** Builds the first level. */
  public TableGuide(
      Corridor corridor, Incumbent incumbent, BoundSizes sizes, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.incumbent = incumbent;
    this.limits = limits;
    fewestLabels = sizes.fewestTableLabels();
    this.queue = queue;
    levels = new Levels(corridor, queue, limits);
    paths = new PathSearch(corridor.nodeCount(), limits);
    insertion = new Insertion(corridor, paths, queue, limits);
    clock =
        corridor.mindsClock()
            ? new Clock(corridor, Objects.requireNonNull(corridor.feasibleStops))
            : null;
    time = clock == null ? null : levels.add(clock, incumbent.ceiling());
    objective = levels.add(0, incumbent.ceiling());
    metrics.add(objective);
  }

  /** Offers the incumbent what the first level suggests. */
  public void start() {
    assess();
  }

  /** From all metrics, including mixes that are no longer grown. */
  @Override
  public LowerBounds lowerBounds() {
    return new TableBounds(metrics);
  }

  @Override
  public double reach() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean mindsBudget() {
    return budget != null;
  }

  /** The clock's backward values for some remaining stops; null if no stop minds the clock. */
  double @Nullable [] leadFor(int remaining) {
    return time == null ? null : time.backward.layerFor(remaining);
  }

  /** The {@link WaitTable}'s values for some remaining stops; null while there is none. */
  double @Nullable [] waitingFor(int remaining) {
    return waits == null ? null : waits.layerFor(remaining);
  }

  Clock clock() {
    return Objects.requireNonNull(clock);
  }

  /** No route ends before this, for the waits that it cannot avoid. */
  double leastFinish() {
    if (time == null) {
      return 0;
    }
    double trackedAlone = time.forward.layerFor(0)[corridor.query.target()];
    return Math.max(trackedAlone, Objects.requireNonNull(corridor.feasibleStops).leastFinish());
  }

  /** Of the objective and its mixes, the one with the highest bound. */
  public Metric highest() {
    return metrics.stream()
        .filter(each -> !each.isBudget())
        .max(Comparator.comparingDouble(Metric::lowerBound))
        .orElseThrow();
  }

  @Override
  public int untracked() {
    return levels.untracked();
  }

  /** The arcs that the last level took to build. */
  public long levelWork() {
    return levels.work();
  }

  @Override
  public double lowerBound() {
    double lowerBound = time == null ? 0 : time.lowerBound();
    lowerBound = Math.max(lowerBound, corridor.query.scoring().of(0, leastFinish()));
    lowerBound = waits == null ? lowerBound : Math.max(lowerBound, waits.lowerBound());
    for (Metric metric : metrics) {
      lowerBound = Math.max(lowerBound, metric.lowerBound());
    }
    return lowerBound;
  }

  @Override
  public long labelLimit() {
    if (untracked() != 0) {
      return fewestLabels + levels.work() / ARCS_PER_LABEL;
    }
    if (mayPriceWaits()) {
      return fewestLabels + levels.work() / ARCS_PER_LABEL;
    }
    return budget != null && refinementsLeft > 0
        ? fewestLabels + levels.work() / PATIENT_ARCS_PER_LABEL
        : Long.MAX_VALUE;
  }

  /** Tracks one more keyword, or with none left, moves λ closer to its best value. */
  @Override
  public void tighten() {
    if (untracked() != 0) {
      trackNextKeyword();
      return;
    }
    if (mayPriceWaits()) {
      waits = new WaitTable(corridor, objective, Objects.requireNonNull(time), queue, limits);
      waits.extendTo(levels.tracked(), incumbent.ceiling());
      return;
    }
    if (budget != null && budget.backward.tracked() != levels.tracked()) {
      // In a narrow graph even a tight budget leaves most nodes open, and so looked slack.
      levels.catchUp(budget, incumbent.ceiling());
      return;
    }
    int before = metrics.size();
    if (!isClosed()) {
      balance(lightestRoute(objective), LAST_GAIN);
    }
    refinementsLeft = metrics.size() == before ? 0 : refinementsLeft - 1;
  }

  private boolean mayPriceWaits() {
    return waits == null
        && time != null
        && corridor.query.scoring().budgetPrice() > 0
        && !corridor.query.minimizesBudget()
        && Objects.requireNonNull(corridor.feasibleStops).lastOpening(corridor.query.allKeywords())
            > 0;
  }

  private void trackNextKeyword() {
    double lowerBoundBefore = lowerBound();
    levels.trackHardest(growing(), incumbent.ceiling());
    lastRise = lowerBound() - lowerBoundBefore;
    assess();
  }

  /** Brings the budget into the bounds. */
  @Override
  public void broaden() {
    balance(lightestRoute(objective), WORTHWHILE_GAIN);
  }

  /** The metric that prunes most comes first, since it gates the others. */
  private List<Metric> growing() {
    List<Metric> growing = new ArrayList<>(mix == null ? List.of() : List.of(mix));
    // Once a mix gives the higher bound, the objective alone adds little.
    if (mix == null
        || (objective.backward.tracked() == levels.tracked()
            && mix.lowerBound() <= objective.lowerBound())) {
      growing.add(objective);
    }
    if (budget != null && isUnbounded()) {
      growing.add(0, budget);
    } else if (budget != null && budget.openShare(incumbent.ceiling()) <= SLACK_BUDGET) {
      growing.add(1, budget);
    }
    if (time != null) {
      growing.add(isUnbounded() ? 0 : 1, time);
    }
    return growing;
  }

  private boolean isUnbounded() {
    return Double.isInfinite(incumbent.toBeat());
  }

  private void assess() {
    if (!isClosed()) {
      Route cheapest = lightestRoute(objective);
      if (!suggest(cheapest, objective) || budget != null) {
        balance(cheapest, WORTHWHILE_GAIN);
      }
    }
    if (time != null && incumbent.route() == null && !isClosed()) {
      suggest(lightestRoute(time), time);
    }
  }

  /** Looks for the λ at which a route over the budget and one within it weigh the same. */
  private void balance(Route cheapest, double gain) {
    Metric spending = budget != null ? budget : add(Double.POSITIVE_INFINITY);
    budget = spending;
    if (isClosed()) {
      return;
    }
    Route shorter = incumbent.route();
    if (shorter == null) {
      shorter = lightestRoute(spending);
      suggest(shorter, spending);
    } else if (spending.backward.tracked() == levels.tracked()) {
      shorter = lightestRoute(spending);
    }
    Bracket bracket = new Bracket(cheapest, shorter);
    List<Metric> unread = currentMixes();
    for (int step = 0; !corridor.fits(cheapest) && !isClosed(); step++) {
      for (Metric metric : unread) {
        Route route = lightestRoute(metric);
        suggest(route, metric);
        bracket = bracket.narrowedBy(route, corridor.fits(route));
      }
      if (step == SECANT_STEPS_PER_LEVEL || !isWorthAMix(bracket, gain)) {
        return;
      }
      double last = mix == null ? cheapest.objective() / cheapest.budget() : mix.weighting.lambda;
      mix = add(Bracket.atMostAStepAbove(last, bracket.lambda()));
      unread = List.of(mix);
    }
  }

  private List<Metric> currentMixes() {
    return metrics.stream()
        .filter(metric -> metric != objective && !metric.isBudget())
        .filter(metric -> metric.backward.tracked() == levels.tracked())
        .toList();
  }

  private boolean isWorthAMix(Bracket bracket, double gain) {
    double gap = Math.min(incumbent.toBeat(), 2 * bracket.shorter().objective()) - lowerBound();
    // If the bound levels off far below the best route, a first mix is wanted for its route.
    boolean isStuck =
        mix == null
            && incumbent.route() != null
            && Integer.bitCount(levels.tracked()) > 1
            && lastRise < WORTHWHILE_GAIN * gap;
    return bracket.lambda() > 0
        && bracket.lambda() < Graph.MAX_WEIGHT
        && bracket.highestLowerBound(corridor.query.budgetLimit()) - lowerBound()
            > (isStuck ? 0 : gain * gap);
  }

  /** Offers a table's route, completed, to the incumbent; false if it broke the budget. */
  private boolean suggest(Route route, Metric metric) {
    if (!corridor.fits(route)) {
      return false;
    }
    long effort = MIN_INSERTION_ARCS + levels.work() / TABLE_ARCS_PER_INSERTION_ARC;
    Route whole =
        corridor.missedBy(route) == 0 ? route : insertion.complete(route, metric.weighting, effort);
    return whole == null || incumbent.offer(whole);
  }

  private boolean isClosed() {
    return lowerBound() >= incumbent.ceiling();
  }

  private Metric add(double lambda) {
    Metric metric = levels.add(lambda, incumbent.ceiling());
    metrics.add(metric);
    return metric;
  }

  private Route lightestRoute(Metric metric) {
    return TableRoute.of(corridor, metric, paths, limits);
  }
}
