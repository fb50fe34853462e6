package kor.search.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Route;
import kor.search.bound.Subgradient;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the weight of a way through a set of keywords to the target (Held and Karp
 * 1970). Such a way is a directed tree on the keywords, so it weighs no less than the lightest
 * {@link Arborescence}. Each candidate has a <i>potential</i>, paid on entering it and returned on
 * leaving. That costs a way nothing, but a tree that enters a candidate and never leaves it loses
 * the potential, so potentials are tuned until the lightest tree looks like a way.
 */
final class ArborescenceBound {
  /** Sums of some thousand such weights stay finite. */
  static final double MOST_LIMIT = 1e300;

  private static final int ROUNDS = 150;
  private static final int ROUNDS_BEFORE_HALVING = 8;
  private static final double OVERSHOOT = 1.005;

  final CandidateMatrix candidates;
  final int keywords;

  private final int[] members;
  private final double limit;
  private final Arborescence tree = new Arborescence();
  private double[] potential;

  /** By the keywords entered and left, and by the one left for the target; with potentials. */
  private final double[][] between = new double[Query.MAX_KEYWORDS][Query.MAX_KEYWORDS];

  private final double[] toTarget = new double[Query.MAX_KEYWORDS];
  private double rounding;
  private double lastLeg;
  private double whole;

  /** Tuned for the tours through these keywords that weigh at most {@code limit}. */
  private ArborescenceBound(CandidateMatrix candidates, int keywords, double limit, Limits limits) {
    this.candidates = candidates;
    this.keywords = keywords;
    this.limit = limit;
    members = Masks.members(keywords);
    potential = new double[candidates.count()];
    for (int keyword : members) {
      for (int from = candidates.first(keyword); from < candidates.first(keyword + 1); from++) {
        potential[from] = leg(from, CandidateMatrix.TARGET);
        for (int other : Masks.members(keywords & ~(1 << keyword))) {
          for (int to = candidates.first(other); to < candidates.first(other + 1); to++) {
            potential[from] = Math.min(potential[from], leg(from, to));
          }
        }
      }
    }
    tune(limits);
  }

  /**
   * The lower bound for those of some keywords that raise it. A tree may enter a keyword at one
   * node and leave it at another, so one with many nodes can do more harm than good.
   *
   * @param known a lower bound from diagrams without trees
   * @return null if trees are no match for that, as where aisles force a way that no tree resembles
   */
  static @Nullable ArborescenceBound highestAmong(
      int keywordSet, CandidateMatrix candidates, double limit, double known, Limits limits) {
    int[] rarestFirst = Masks.members(keywordSet);
    IntArrays.stableSort(
        rarestFirst, (one, other) -> candidates.countOf(one) - candidates.countOf(other));
    int sure = 1 << rarestFirst[0];
    for (int keyword : rarestFirst) {
      sure |= candidates.countOf(keyword) == 1 ? 1 << keyword : 0;
    }
    ArborescenceBound highest = new ArborescenceBound(candidates, sure, limit, limits);
    // Where most keywords have one node, even a low tree prunes far more than the diagrams do.
    if (2 * Integer.bitCount(sure) <= rarestFirst.length
        && highest.whole < known
        && new ArborescenceBound(candidates, keywordSet, limit, limits).whole < known) {
      return null;
    }
    for (int keyword : rarestFirst) {
      if (!Masks.has(sure, keyword) && highest.whole <= limit) {
        ArborescenceBound more =
            new ArborescenceBound(candidates, highest.keywords | (1 << keyword), limit, limits);
        highest = more.whole > highest.whole ? more : highest;
      }
    }
    return highest;
  }

  /** A leg above the limit only has to stay above it, and finite ones keep the sums exact. */
  private double leg(int from, int to) {
    return Math.min(candidates.to(to)[from], 2 * limit);
  }

  /** Prepares {@link #onward} for a set of the keywords that is not empty. */
  void span(int remaining) {
    tree.span(remaining, between);
    lastLeg = toTarget[lastOf(remaining)];
  }

  /** The lower bound after a stop at a candidate of that set, through the rest of it. */
  double onward(int candidate) {
    return potential[candidate]
        + tree.weightFrom(candidates.keyword(candidate))
        + lastLeg
        - rounding;
  }

  private int lastOf(int set) {
    int last = Integer.numberOfTrailingZeros(set);
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int keyword = Integer.numberOfTrailingZeros(rest);
      last = toTarget[keyword] < toTarget[last] ? keyword : last;
    }
    return last;
  }

  /** Subgradient steps, each aimed at the limit. */
  private void tune(Limits limits) {
    Subgradient ascent = new Subgradient(ROUNDS_BEFORE_HALVING, potential);
    for (int round = 0; round < ROUNDS && ascent.best() <= limit; round++) {
      potential = ascent.multipliers()[0];
      limits.step(weigh());
      span(keywords);
      int first = firstCandidate();
      ascent.record(leg(CandidateMatrix.SOURCE, first) + onward(first));
      if (!ascent.step(OVERSHOOT * limit, unreturned(first))) {
        break;
      }
    }
    whole = ascent.best();
    potential = ascent.bestMultipliers()[0];
    weigh();
  }

  /** Applies the potentials, and returns the work done. */
  private long weigh() {
    long work = 0;
    for (int left : members) {
      toTarget[left] = lightest(left, CandidateMatrix.TARGET);
    }
    for (int entered : members) {
      Arrays.fill(between[entered], Double.POSITIVE_INFINITY);
      for (int to = candidates.first(entered); to < candidates.first(entered + 1); to++) {
        for (int left : members) {
          between[entered][left] =
              Math.min(between[entered][left], lightest(left, to) + potential[to]);
        }
        work += members.length;
      }
    }
    double largest = Arrays.stream(potential).map(Math::abs).max().orElse(0);
    rounding = (limit + members.length * largest) * Route.ROUNDING / 4;
    return work;
  }

  private double lightest(int keyword, int to) {
    int from = exitOf(keyword, to);
    return leg(from, to) - potential[from];
  }

  /** The candidate of a keyword from which the way to another is lightest. */
  private int exitOf(int keyword, int to) {
    int exit = candidates.first(keyword);
    for (int from = exit + 1; from < candidates.first(keyword + 1); from++) {
      exit = leg(from, to) - potential[from] < leg(exit, to) - potential[exit] ? from : exit;
    }
    return exit;
  }

  private int firstCandidate() {
    int first = candidates.first(members[0]);
    for (int keyword : members) {
      for (int to = candidates.first(keyword); to < candidates.first(keyword + 1); to++) {
        first =
            leg(CandidateMatrix.SOURCE, to) + onward(to)
                    < leg(CandidateMatrix.SOURCE, first) + onward(first)
                ? to
                : first;
      }
    }
    return first;
  }

  /** By candidate, how much more often the lightest tree enters it than leaves it. */
  private double[] unreturned(int first) {
    double[] counts = new double[potential.length];
    int[] parents = tree.parents(candidates.keyword(first));
    counts[first]++;
    counts[exitOf(lastOf(keywords), CandidateMatrix.TARGET)]--;
    for (int keyword : Masks.members(keywords & ~(1 << candidates.keyword(first)))) {
      int to = candidates.first(keyword);
      while (lightest(parents[keyword], to) + potential[to] > between[keyword][parents[keyword]]) {
        to++;
      }
      counts[to]++;
      counts[exitOf(parents[keyword], to)]--;
    }
    return counts;
  }
}
