package kor.search.orienteering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import kor.limit.Limits;
import kor.search.Visit;

/**
 * Finds good routes fast, and proves nothing. It takes some stops out of a sequence and greedily
 * puts others in, again and again, and keeps a worse result the less often the longer a run lasts
 * (ruin and recreate, under simulated annealing). The same query always gets the same moves.
 *
 * <p>A run aims either at the reward, with as much time to spare as it can, or at the score.
 */
final class LocalSearch {
  private static final int MOVES_PER_STOP = 24;

  /** A temperature is a share of what one stop earns or scores. */
  private static final double FIRST_TEMPERATURE = 0.3;

  private static final double LAST_TEMPERATURE = 0.02;

  /** What the time of one stop is worth in a run for the reward, as a share of its reward. */
  private static final double WORTH_OF_TIME = 0.25;

  /** In units of the temperature, so that no run gives up a required stop. */
  private static final double PER_LACKING_STOP = 1000;

  /** The higher the power of its reward, the less an option's detour counts. */
  private static final int[] REWARD_POWERS = {1, 2, 2, 4, 16};

  private static final int GAPS_PER_STEP = 4;

  private final Pool pool;
  private final BestTour best;
  private final SplittableRandom random;
  private final Limits limits;
  private final Sequence sequence;
  private final LegChoice legs;

  /** By power and option, what its detour is divided by. */
  private final double[][] appeal = new double[REWARD_POWERS.length][];

  private final double[] stopScore;
  private boolean aimsAtScore;
  private double rewardUnit;
  private double unit;

  LocalSearch(Pool pool, BestTour best, SplittableRandom random, Limits limits) {
    this.pool = pool;
    this.best = best;
    this.random = random;
    this.limits = limits;
    sequence = new Sequence(pool);
    legs = new LegChoice(pool, limits);
    double highest = Arrays.stream(pool.visit).mapToDouble(Visit::reward).max().orElse(0);
    Arrays.setAll(
        appeal,
        power ->
            Arrays.stream(pool.visit)
                .mapToDouble(
                    visit ->
                        visit.reward() == 0
                            ? 1
                            : Math.pow(visit.reward() / highest, REWARD_POWERS[power]))
                .toArray());
    stopScore =
        Arrays.stream(pool.visit).mapToDouble(visit -> visit.score(pool.query.scoring())).toArray();
  }

  /** Searches for about so many steps, from the best route and from new starts in turn. */
  void run(long steps) {
    long end = limits.steps() + steps;
    for (boolean isAfresh = best.route() == null; limits.steps() < end; isAfresh = !isAfresh) {
      aimsAtScore =
          best.isRewardSettled()
              ? best.route() != null || random.nextBoolean()
              : !isAfresh && random.nextInt(3) == 0;
      anneal(isAfresh ? randomStart() : bestSoFar(), end);
    }
  }

  private int[] randomStart() {
    return best.route() == null || pool.ends == 0
        ? new int[0]
        : new int[] {random.nextInt(pool.ends)};
  }

  private int[] bestSoFar() {
    return best.options().stream()
        .mapToInt(pool.options::indexOf)
        .filter(option -> option >= 0)
        .toArray();
  }

  private void anneal(int[] start, long end) {
    limits.step(1);
    if (!sequence.become(start) && !sequence.become(new int[0])) {
      return;
    }
    fill();
    int stops = sequence.size() + sequence.lacking() + 1;
    rewardUnit = Math.max(Double.MIN_NORMAL, Math.max(best.reward(), sequence.reward()) / stops);
    unit =
        Math.max(
            Double.MIN_NORMAL, (aimsAtScore ? sequence.leastScore() : sequence.busyTime()) / stops);
    int[] current = sequence.stops();
    double energy = assess(Double.POSITIVE_INFINITY);
    int moves = MOVES_PER_STOP * stops;
    for (int move = 0; move < moves && limits.steps() < end; move++) {
      double temperature =
          FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, (double) move / moves);
      limits.step(stops);
      if (sequence.become(ruined(current))) {
        fill();
        double most = energy - temperature * Math.log(random.nextDouble());
        double found = Arrays.equals(current, sequence.stops()) ? energy : assess(most);
        if (found < most) {
          current = sequence.stops();
          energy = found;
        }
      }
    }
  }

  /** Without a stretch and a few others, and sometimes with another stretch turned round. */
  private int[] ruined(int[] stops) {
    IntArrayList kept = new IntArrayList(stops);
    if (stops.length > 1 && random.nextInt(5) == 0) {
      int from = random.nextInt(stops.length - 1);
      IntArrays.reverse(kept.elements(), from, random.nextInt(from + 2, stops.length + 1));
    }
    int length = Math.min(stops.length, random.nextInt(1 + random.nextInt(2 + stops.length / 2)));
    int from = random.nextInt(stops.length - length + 1);
    kept.removeElements(from, from + length);
    for (int more = random.nextInt(length == 0 ? 1 : 0, 3); more > 0 && !kept.isEmpty(); more--) {
      kept.removeInt(random.nextInt(kept.size()));
    }
    return kept.toIntArray();
  }

  private void fill() {
    double[] weight = appeal[random.nextInt(appeal.length)];
    double perDelay = aimsAtScore ? 2 * random.nextDouble() * legs.lambda() : 1;
    boolean isInserted =
        insertOne(weight, perDelay, /* share= */ random.nextDouble() * random.nextDouble());
    for (double share = random.nextDouble(0.6, 1); isInserted; ) {
      isInserted = insertOne(weight, perDelay, share);
    }
  }

  /** Puts in the best of a random share of the options that fit; required stops first. */
  private boolean insertOne(double[] weight, double perDelay, double share) {
    int chosen = -1;
    int chosenGap = 0;
    double least = Double.POSITIVE_INFINITY;
    boolean needsRequired = sequence.lacking() > 0;
    int firstGap = 0;
    int lastGap = 0;
    for (int option = 0; option < pool.ends; option++) {
      if (option == 0 || pool.group[option] != pool.group[option - 1]) {
        Group group = pool.groups[pool.group[option]];
        boolean isOpen =
            ((needsRequired ? group.required() : group.stops()) & ~sequence.made()) != 0;
        firstGap = sequence.firstGapFor(group);
        lastGap = isOpen ? sequence.lastGapFor(group) : -1;
      }
      if (lastGap < firstGap || sequence.hasSlotOf(option)) {
        continue;
      }
      // One that is passed over is still taken if nothing else fits.
      boolean isPassedOver = random.nextDouble() > share;
      if (isPassedOver && chosen >= 0) {
        continue;
      }
      limits.step(1 + (lastGap - firstGap) / GAPS_PER_STEP);
      for (int gap = firstGap; gap <= lastGap; gap++) {
        double detour = aimsAtScore ? sequence.detour(option, gap) + stopScore[option] : 0;
        if (detour >= least * weight[option]) {
          continue;
        }
        double delay = sequence.delay(option, gap);
        double key =
            isPassedOver
                ? Double.MAX_VALUE
                : (detour + perDelay * delay + Double.MIN_NORMAL) / weight[option];
        if (delay < Double.POSITIVE_INFINITY && key < least) {
          least = key;
          chosen = option;
          chosenGap = gap;
        }
      }
    }
    if (chosen >= 0) {
      sequence.insert(chosen, chosenGap);
    }
    return chosen >= 0;
  }

  /**
   * Offers the sequence as the best route, and returns how bad it is. Legs are only chosen where
   * that may be below {@code most}.
   */
  private double assess(double most) {
    double reward = sequence.reward();
    double score = sequence.leastScore();
    double lack =
        PER_LACKING_STOP * sequence.lacking()
            - (aimsAtScore ? PER_LACKING_STOP : 1) * reward / rewardUnit;
    boolean isWanted = aimsAtScore && pool.legs.mindsTime && lack + score / unit < most;
    if (sequence.lacking() == 0 && (isWanted || best.isBeatenBy(reward, score))) {
      score = legs.choose(sequence.stops());
      if (score < Double.POSITIVE_INFINITY && best.isBeatenBy(reward, score)) {
        pool.offerTo(best, sequence.stops(), legs.ways());
      }
    }
    return lack + (aimsAtScore ? score : WORTH_OF_TIME * sequence.busyTime()) / unit;
  }
}
