package kor.search.diagram;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Route;

/**
 * Many tours through some of a query's keywords, as one acyclic graph: a decision diagram (Ciré and
 * van Hoeve 2013). A <i>stage</i> is a set of keywords that have been covered. A <i>move</i> goes
 * to a candidate and covers its keyword, which leads from one stage to another. Any way from the
 * first move to the last is a tour, so a few thousand moves hold billions of them.
 *
 * <p>Adding a keyword never makes a tour lighter. So a diagram that holds all tours up to some
 * weight gives lower bounds for the whole query, and its {@link Refinement} by one more keyword
 * need only look at those tours.
 */
final class TourDiagram {
  private static final long BYTES_PER_MOVE = 32;

  private static final int MOST_OVERFLOW = 4;

  /** The move that sets out from the source. It leads to stage 0, and belongs to no stage. */
  static final int START = 0;

  final CandidateMatrix candidates;
  final int keywords;

  /** By stage. Moves lead to later stages. The last one is the finish, and has none. */
  final int[] covered;

  /** By stage, the first of its moves, which run up to the first of the next. */
  final int[] firstMove;

  final int[] candidate;
  final int[] nextStage;

  /** By move, the least weight from the source up to the end of its stop. */
  final double[] before;

  /** By move, the least weight from there to the target. */
  final double[] after;

  /** No tour that was left out for want of room weighs less. */
  final double leftOut;

  TourDiagram(
      CandidateMatrix candidates,
      int keywords,
      int stages,
      int moves,
      double leftOut,
      Limits limits) {
    limits.reserve(BYTES_PER_MOVE * moves);
    this.candidates = candidates;
    this.keywords = keywords;
    this.leftOut = leftOut;
    covered = new int[stages];
    firstMove = new int[stages + 1];
    candidate = new int[moves];
    nextStage = new int[moves];
    before = new double[moves];
    after = new double[moves];
  }

  /** The one tour without keywords. */
  static TourDiagram direct(CandidateMatrix candidates, Limits limits) {
    return only(
        new int[] {CandidateMatrix.SOURCE, CandidateMatrix.TARGET},
        candidates,
        Double.POSITIVE_INFINITY,
        limits);
  }

  /**
   * The tours through the keywords of a spanning tree bound, made in one step. With many keywords
   * of few nodes that is less work than adding them one by one. The other arguments are those of
   * {@link #with}.
   */
  static TourDiagram above(
      ArborescenceBound spanning, Order order, double limit, int width, Limits limits) {
    return new Expansion(spanning, order, limit, width, limits).run();
  }

  /** The one tour along these candidates, both ends included. */
  private static TourDiagram only(
      int[] tour, CandidateMatrix candidates, double leftOut, Limits limits) {
    int keywords = 0;
    for (int stop = 1; stop < tour.length - 1; stop++) {
      keywords |= 1 << candidates.keyword(tour[stop]);
    }
    TourDiagram only =
        new TourDiagram(candidates, keywords, tour.length, tour.length, leftOut, limits);
    for (int move = 1; move < tour.length; move++) {
      only.candidate[move] = tour[move];
      only.nextStage[move] = move;
      only.firstMove[move - 1] = move;
      only.before[move] = only.before[move - 1] + candidates.to(tour[move])[tour[move - 1]];
      only.covered[move] =
          only.covered[move - 1] | (keywords & (1 << candidates.keyword(tour[move])));
    }
    Arrays.fill(only.firstMove, tour.length - 1, tour.length + 1, tour.length);
    only.weighBackward();
    return only;
  }

  /** Works out {@link #after} from the moves. */
  void weighBackward() {
    for (int move = moveCount() - 1; move >= START; move--) {
      int stage = nextStage[move];
      after[move] = candidate[move] == CandidateMatrix.TARGET ? 0 : Double.POSITIVE_INFINITY;
      for (int next = firstMove[stage]; next < firstMove[stage + 1]; next++) {
        after[move] =
            Math.min(after[move], candidates.to(candidate[next])[candidate[move]] + after[next]);
      }
    }
  }

  /**
   * The tours that also cover this keyword and weigh at most {@code limit}. If they need more than
   * about {@code width} moves, the heavier ones are left out.
   */
  TourDiagram with(int keyword, Order order, double limit, int width, Limits limits) {
    TourDiagram refined = new Refinement(this, keyword, order, limit, width, limits).run();
    int[] tour = refined.moveCount() / MOST_OVERFLOW > width ? refined.lightestTour() : new int[0];
    if (tour.length == 0) {
      return refined;
    }
    // So many tours tie, as around a hub, that no weight tells them apart.
    limits.release(refined.sizeInBytes());
    return only(
        tour,
        candidates,
        Math.min(refined.leftOut, refined.least() * (1 - Route.ROUNDING)),
        limits);
  }

  int keywords() {
    return keywords;
  }

  int moveCount() {
    return candidate.length;
  }

  int stageCount() {
    return covered.length;
  }

  long sizeInBytes() {
    return BYTES_PER_MOVE * moveCount();
  }

  /** The weight of the lightest tour; infinite if there is none. */
  double least() {
    return after[START];
  }

  /** It holds every tour that is lighter than this and within its limit. */
  double leftOut() {
    return leftOut;
  }

  /**
   * The candidates of the lightest tour, both ends included. Empty if there is none, or if it lies
   * so close to the limit that rounding has cut it.
   */
  private int[] lightestTour() {
    IntArrayList tour = IntArrayList.of(CandidateMatrix.SOURCE);
    for (int move = START; candidate[move] != CandidateMatrix.TARGET; ) {
      int stage = nextStage[move];
      double[] legs = candidates.from(candidate[move]);
      double least = Double.POSITIVE_INFINITY;
      for (int next = firstMove[stage]; next < firstMove[stage + 1]; next++) {
        double weight = legs[candidate[next]] + after[next];
        if (weight < least) {
          least = weight;
          move = next;
        }
      }
      if (least == Double.POSITIVE_INFINITY) {
        return new int[0];
      }
      tour.add(candidate[move]);
    }
    return tour.toIntArray();
  }

  /** The same with more keywords, each put in where it adds least. */
  int[] lightestTourWith(int more, Order order, Limits limits) {
    int[] tour = lightestTour();
    for (int rest = more; rest != 0 && tour.length > 0; rest &= rest - 1) {
      TourDiagram only = only(tour, candidates, Double.POSITIVE_INFINITY, limits);
      TourDiagram longer =
          only.with(
              Integer.numberOfTrailingZeros(rest), order, Double.POSITIVE_INFINITY, 1, limits);
      tour = longer.lightestTour();
      limits.release(only.sizeInBytes() + longer.sizeInBytes());
    }
    return tour;
  }

  /** Of some keywords, the one with the longest detour from the lightest tour; -1 if none. */
  int hardestOf(int keywordSet, boolean needsDetour) {
    int[] tour = lightestTour();
    int hardest = -1;
    double longest = needsDetour ? Route.TIE * least() : Double.NEGATIVE_INFINITY;
    for (int keyword : Masks.members(keywordSet)) {
      double detour = detour(keyword, tour);
      if (detour > longest) {
        longest = detour;
        hardest = keyword;
      }
    }
    return hardest;
  }

  private double detour(int keyword, int[] tour) {
    double least = Double.POSITIVE_INFINITY;
    for (int leg = 1; leg < tour.length; leg++) {
      double[] there = candidates.from(tour[leg - 1]);
      double[] back = candidates.to(tour[leg]);
      double direct = there[tour[leg]];
      for (int via = candidates.first(keyword); via < candidates.first(keyword + 1); via++) {
        double detour = there[via] + back[via] - direct;
        least = detour < least ? detour : least;
      }
    }
    return least;
  }
}
