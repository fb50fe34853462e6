package kor.search.tour;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * The best route through one set of stops, by dynamic programming over (stops made, last
 * candidate). A pass keeps only the most promising labels of each layer, which gives a good route
 * early. Passes get wider until one leaves out nothing that could beat the best route.
 */
final class TourSearch {
  private static final int FIRST_WIDTH = 8;
  private static final int WIDENING = 6;
  private static final long BYTES_PER_SET = 64;

  private final CandidateGraph candidates;
  private final int set;
  private final Scoring scoring;
  private final boolean inTime;
  private final Limits limits;

  private double ceiling;
  private double lowerBound;
  private @Nullable Route best;
  private long labels;

  /** Only routes that score below {@code cap} are wanted. */
  TourSearch(CandidateGraph candidates, int set, double cap, Limits limits) {
    this.candidates = candidates;
    this.set = set;
    this.scoring = candidates.query.scoring();
    this.inTime = candidates.query.minimizesBudget();
    this.ceiling = cap;
    this.limits = limits;
  }

  Answer best() {
    return run(/* anyWillDo= */ false);
  }

  Answer any() {
    return run(/* anyWillDo= */ true);
  }

  private Answer run(boolean anyWillDo) {
    Limit stoppedBy = null;
    try {
      widen(anyWillDo);
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    }
    List<RankedRoute> routes =
        best == null
            ? List.of()
            : List.of(
                lowerBound >= ceiling
                    ? RankedRoute.proven(best)
                    : RankedRoute.above(lowerBound, best));
    return new Answer(routes, stoppedBy, Map.of("labels", labels));
  }

  private void widen(boolean anyWillDo) {
    for (int width = FIRST_WIDTH;
        lowerBound < ceiling && !(anyWillDo && best != null);
        width = (int) Math.min(Integer.MAX_VALUE, (long) WIDENING * width)) {
      double finish =
          Math.min(candidates.query.budgetCeiling(), inTime ? ceiling : Double.POSITIVE_INFINITY);
      TourBounds bounds = new TourBounds(candidates, set, finish);
      if (!anyWillDo || width > FIRST_WIDTH) {
        bounds.tune(ceiling);
      }
      limits.check();
      lowerBound = Math.max(lowerBound, bounds.lowerBound());
      if (lowerBound < ceiling) {
        double leftOut = pass(bounds, width);
        lowerBound = Math.max(lowerBound, Math.min(leftOut, ceiling));
      }
    }
  }

  /** Returns a lower bound on the routes that it had no room for. */
  private double pass(TourBounds bounds, int width) {
    List<TourLayer> layers = new ArrayList<>();
    try {
      TourLayer start = newLayer(layers);
      start.offer(0, 0, -1, -1, 0, 0, 0);
      double leftOut = Double.POSITIVE_INFINITY;
      for (int depth = 0; depth < Integer.bitCount(set); depth++) {
        TourLayer next = newLayer(layers);
        new Step(bounds, layers.get(depth), next).take();
        labels += next.size;
        leftOut = Math.min(leftOut, next.keepBest(width));
      }
      finish(layers);
      return leftOut;
    } finally {
      layers.forEach(TourLayer::release);
    }
  }

  private TourLayer newLayer(List<TourLayer> layers) {
    TourLayer layer = new TourLayer(candidates.legs, limits);
    layers.add(layer);
    return layer;
  }

  private int placeOf(TourLayer layer, int label) {
    return layer.made[label] == 0
        ? Legs.SOURCE
        : candidates.all.get(layer.candidate[label]).place();
  }

  private void finish(List<TourLayer> layers) {
    TourLayer last = layers.get(layers.size() - 1);
    for (int label = 0; label < last.size; label++) {
      for (Leg leg : candidates.legs.between(placeOf(last, label), Legs.TARGET)) {
        double time = last.time[label] + leg.budget();
        double score = scoring.of(last.objective[label] + leg.objective(), time);
        Route route =
            score < ceiling && time <= candidates.query.budgetCeiling()
                ? routeOf(layers, label, leg)
                : null;
        if (route != null) {
          best = route;
          ceiling = score * (1 - Route.ROUNDING);
        }
      }
    }
  }

  private @Nullable Route routeOf(List<TourLayer> layers, int last, Leg home) {
    List<Leg> ways = new ArrayList<>(List.of(home));
    List<Candidate> visited = new ArrayList<>();
    for (int depth = layers.size() - 1, label = last; depth > 0; depth--) {
      TourLayer layer = layers.get(depth);
      Candidate candidate = candidates.all.get(layer.candidate[label]);
      int from = placeOf(layers.get(depth - 1), layer.parent[label]);
      ways.add(0, candidates.legs.between(from, candidate.place())[layer.leg[label]]);
      visited.add(0, candidate);
      label = layer.parent[label];
    }
    return candidates.legs.route(ways, visited);
  }

  /** One more stop for each label of a layer. */
  private final class Step {
    private final TourBounds bounds;
    private final TourLayer from;
    private final TourLayer into;
    private final Int2DoubleOpenHashMap scoreThrough = new Int2DoubleOpenHashMap();
    private final Int2DoubleOpenHashMap timeThrough = new Int2DoubleOpenHashMap();

    Step(TourBounds bounds, TourLayer from, TourLayer into) {
      this.bounds = bounds;
      this.from = from;
      this.into = into;
      scoreThrough.defaultReturnValue(Double.NaN);
      timeThrough.defaultReturnValue(Double.NaN);
    }

    void take() {
      try {
        for (int label = 0; label < from.size; label++) {
          int remaining = set & ~from.made[label];
          for (int rest = bounds.next(remaining); rest != 0; rest &= rest - 1) {
            for (int candidate : candidates.ofKeyword[Integer.numberOfTrailingZeros(rest)]) {
              move(label, candidate, remaining & ~Integer.lowestOneBit(rest));
            }
          }
        }
      } finally {
        limits.release(BYTES_PER_SET * (scoreThrough.size() + timeThrough.size()));
      }
    }

    /** The cheap tests come first, and the leg's trade-offs are asked for only if all pass. */
    private void move(int label, int index, int remaining) {
      limits.step(Integer.bitCount(remaining) + 1L);
      Candidate candidate = candidates.all.get(index);
      int here = placeOf(from, label);
      double time = from.time[label];
      double cost = from.objective[label] + scoring.perObjective() * candidate.visit().cost();
      double soonest =
          candidate
              .visit()
              .departure(
                  (time + candidates.legs.leastBudget(here, candidate.place()))
                      * (1 - Route.ROUNDING));
      double lastTime = bounds.lastTimeAt(candidate.place(), remaining);
      if (soonest > lastTime) {
        return;
      }
      double ahead = ahead(candidate, remaining, scoreThrough, inTime);
      double travelling =
          scoring.of(cost, time + candidate.visit().stay())
              + candidates.legs.leastScore(here, candidate.place());
      if ((inTime ? soonest : travelling) + ahead >= ceiling) {
        return;
      }
      if (bounds.finish < Double.MAX_VALUE) {
        lastTime =
            Math.min(
                lastTime,
                bounds.finish - (inTime ? ahead : ahead(candidate, remaining, timeThrough, true)));
      }
      if (soonest > lastTime) {
        return;
      }
      Leg[] ways = candidates.legs.between(here, candidate.place());
      for (int way = 0; way < ways.length; way++) {
        double departure = candidate.visit().departure(time + ways[way].budget());
        double objective = cost + ways[way].objective();
        double key = scoring.of(objective, departure) + ahead;
        if (departure <= lastTime && key < ceiling) {
          into.offer(set & ~remaining, index, label, way, objective, departure, key);
        }
      }
    }

    private double ahead(
        Candidate candidate, int remaining, Int2DoubleOpenHashMap known, boolean ofTime) {
      double through = known.get(remaining);
      if (Double.isNaN(through)) {
        limits.reserve(BYTES_PER_SET);
        through = bounds.through(remaining, ofTime);
        known.put(remaining, through);
      }
      return bounds.ahead(candidate.place(), remaining, through, ofTime);
    }
  }
}
