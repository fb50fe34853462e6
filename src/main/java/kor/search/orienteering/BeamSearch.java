package kor.search.orienteering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import kor.limit.Limits;
import kor.search.Scoring;
import kor.search.Visit;
import kor.search.tour.Leg;

/**
 * One pass of dynamic programming over (places taken, last stop), for a route with a higher reward
 * or with a lower score than the best. It is exact unless a {@link Beam} runs out of room.
 */
final class BeamSearch {
  private static final int OPTIONS_PER_STEP = 4;

  /** A relaxation, and the value from which its bound rules a route out. */
  record Bound(Relaxation relaxation, DoubleSupplier ceiling) {}

  private final Pool pool;
  private final BestTour best;
  private final boolean aimsAtScore;
  private final Scoring scoring;
  private final Bound[] bounds;
  private final int width;
  private final Limits limits;
  private final int words;
  private final List<Beam> beams = new ArrayList<>();

  /** By option and slot, the last time to leave the one for the other. */
  private final double[][] lastDeparture;

  /** By slot, the stops that may take it. */
  private final int[] stopsOfSlot;

  // The label in hand: the options that it can still take, and when each would end.
  private final Beam.Label label;
  private final Beam.Label longer;
  private final int[] open;
  private final double[] departure;
  private final long[] openSlots;

  /** By bound: its ceiling, and the label's weight less all refunds. */
  private final double[] ceiling;

  private final double[] credit;
  private long labels;

  /** Labels are ranked by the first bound. A search for the reward takes only the shortest legs. */
  BeamSearch(
      Pool pool, BestTour best, boolean aimsAtScore, List<Bound> bounds, int width, Limits limits) {
    this.pool = pool;
    this.best = best;
    this.aimsAtScore = aimsAtScore;
    this.scoring = pool.query.scoring();
    this.bounds = bounds.toArray(Bound[]::new);
    this.width = width;
    this.limits = limits;
    words = pool.slotCount / Long.SIZE + 1;
    label = new Beam.Label(words);
    longer = new Beam.Label(words);
    open = new int[pool.ends];
    departure = new double[pool.ends];
    openSlots = new long[words];
    ceiling = new double[bounds.size()];
    credit = new double[bounds.size()];
    stopsOfSlot = new int[pool.slotCount];
    for (int option = 0; option < pool.ends; option++) {
      stopsOfSlot[pool.slot[option]] |= pool.groups[pool.group[option]].stops();
    }
    lastDeparture = pool.lastDepartures(limits);
  }

  /** Returns a lower bound, in the first measure, on the routes that it had no room for. */
  double run() {
    try {
      Beam beam = newBeam();
      label.option = pool.ends;
      beam.offer(label);
      double leftOut = Double.POSITIVE_INFINITY;
      while (beam.size > 0) {
        Beam next = newBeam();
        for (int index = 0; index < beam.size; index++) {
          beam.read(index, label);
          goHome(index);
          expand(index, next);
        }
        beam.retire();
        next.close();
        labels += next.size;
        leftOut = Math.min(leftOut, next.leftOut());
        beam = next;
      }
      return leftOut;
    } finally {
      beams.forEach(Beam::release);
    }
  }

  long labels() {
    return labels;
  }

  private Beam newBeam() {
    beams.add(new Beam(pool.legs, width, words, limits));
    return beams.get(beams.size() - 1);
  }

  private void expand(int index, Beam into) {
    int count = findOpen();
    int stops = Integer.bitCount(label.made) + 1;
    double[] times = pool.time[label.option];
    double[] scores = pool.score[label.option];
    for (int i = 0; i < count; i++) {
      int option = open[i];
      if ((pool.groups[pool.group[option]].earlier() & pool.query.required() & ~label.made) == 0
          && keyAfter(option, scores[option], times[option], stops, departure[option])
              < into.leftOut()) {
        move(index, option, into);
      }
    }
  }

  /** Lists the options that the label can still take, and works out its credit with each bound. */
  private int findOpen() {
    limits.step(1 + pool.ends / OPTIONS_PER_STEP);
    double score = scoring.of(label.objective, label.time);
    for (int bound = 0; bound < bounds.length; bound++) {
      Relaxation relaxation = bounds[bound].relaxation;
      ceiling[bound] = bounds[bound].ceiling.getAsDouble();
      credit[bound] =
          relaxation.weigh(score, label.time, label.reward) - relaxation.refundAfter(label.made);
    }
    Arrays.fill(openSlots, 0);
    double[] times = pool.time[label.option];
    int count = 0;
    int coverable = label.made;
    for (int option = 0; option < pool.ends; option++) {
      int slot = pool.slot[option];
      Group group = pool.groups[pool.group[option]];
      double arrival = label.time + times[option];
      if (arrival > pool.lastArrival[option]
          || has(label.barred, slot)
          || group.room(label.made) == 0) {
        continue;
      }
      open[count++] = option;
      departure[option] = pool.visit[option].departure(arrival);
      coverable |= group.stops();
      for (int bound = 0; bound < bounds.length && !has(openSlots, slot); bound++) {
        credit[bound] -= bounds[bound].relaxation.slotPrice(slot);
      }
      openSlots[slot >> 6] |= 1L << slot;
    }
    return (pool.query.required() & ~coverable) == 0 ? count : 0;
  }

  private static boolean has(long[] bits, int bit) {
    return (bits[bit >> 6] & (1L << bit)) != 0;
  }

  /** The first bound after a leg of this score and time; infinite if any bound rules that out. */
  private double keyAfter(int option, double score, double time, int stops, double leaving) {
    double key = 0;
    for (int bound = bounds.length - 1; bound >= 0; bound--) {
      Relaxation relaxation = bounds[bound].relaxation;
      key =
          credit[bound]
              + relaxation.weigh(score, time, 0)
              + relaxation.ahead(label.option, option, stops, leaving);
      if (key >= ceiling[bound]) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return key;
  }

  private void move(int index, int option, Beam into) {
    Visit visit = pool.visit[option];
    longer.option = option;
    longer.parent = index;
    longer.made = label.made | (1 << pool.groups[pool.group[option]].next(label.made));
    longer.reward = label.reward + visit.reward();
    if (!aimsAtScore) {
      offer(pool.score[label.option][option], pool.time[label.option][option], into);
      return;
    }
    Leg[] ways = pool.between(label.option, option);
    for (longer.way = 0; longer.way < ways.length; longer.way++) {
      Leg way = ways[longer.way];
      longer.objective = label.objective + way.objective() + scoring.perObjective() * visit.cost();
      offer(scoring.of(way.objective(), way.budget()), way.budget(), into);
    }
  }

  private void offer(double score, double time, Beam into) {
    double arrival = label.time + time;
    if (arrival > pool.lastArrival[longer.option]) {
      return;
    }
    Visit visit = pool.visit[longer.option];
    double wait = visit.begin(arrival) - arrival;
    longer.time = visit.departure(arrival);
    longer.key =
        keyAfter(
            longer.option,
            score + scoring.perBudget() * wait,
            time + wait,
            Integer.bitCount(longer.made),
            longer.time);
    if (longer.key < into.leftOut()) {
      barSlots();
      into.offer(longer);
    }
  }

  /** A slot that is out of reach anyway is forgotten, so that more labels can be compared. */
  private void barSlots() {
    limits.step(2);
    double[] last = lastDeparture[longer.option];
    for (int word = 0; word < words; word++) {
      long kept = 0;
      for (long rest = label.barred[word]; rest != 0; rest &= rest - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        kept |=
            longer.time <= last[slot] && (stopsOfSlot[slot] & ~longer.made) != 0 ? 1L << slot : 0;
      }
      longer.barred[word] = kept;
    }
    int own = pool.slot[longer.option];
    longer.barred[own >> 6] |= (stopsOfSlot[own] & ~longer.made) != 0 ? 1L << own : 0;
  }

  private void goHome(int index) {
    double least =
        aimsAtScore
            ? scoring.of(label.objective, label.time) + pool.score[label.option][pool.ends]
            : Double.POSITIVE_INFINITY;
    if ((pool.query.required() & ~label.made) != 0 || !best.isBeatenBy(label.reward, least)) {
      return;
    }
    Leg[] home = pool.between(label.option, pool.ends);
    for (Leg way : home) {
      double time = label.time + way.budget();
      if (time <= pool.query.budgetCeiling()
          && (!aimsAtScore
              || best.isBeatenBy(
                  label.reward, scoring.of(label.objective + way.objective(), time)))) {
        offerRoute(index, way);
      }
    }
  }

  private void offerRoute(int last, Leg home) {
    int[] stops = new int[Integer.bitCount(label.made)];
    Leg[] ways = new Leg[stops.length + 1];
    ways[stops.length] = home;
    for (int depth = stops.length, index = last; depth > 0; depth--) {
      Beam beam = beams.get(depth);
      stops[depth - 1] = beam.option[index];
      Leg[] front =
          pool.between(beams.get(depth - 1).option[beam.parent[index]], beam.option[index]);
      ways[depth - 1] = front[aimsAtScore ? beam.way[index] : front.length - 1];
      index = beam.parent[index];
    }
    pool.offerTo(best, stops, List.of(ways));
  }
}
