package kor.search.diagram;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.limit.Limits;
import kor.search.Order;

/**
 * Makes a {@link TourDiagram} a stop at a time from the source. A move is kept if its weight so
 * far, and a {@link ArborescenceBound} for the rest, is within the limit.
 */
final class Expansion {
  /** The lists here, with room to double, and a hash slot. */
  private static final long BYTES_PER_MOVE = 100;

  private static final int NONE = -1;

  private final ArborescenceBound spanning;
  private final CandidateMatrix candidates;
  private final int keywords;
  private final Order order;
  private final double limit;
  private final int width;
  private final Limits limits;

  private final IntArrayList covered = IntArrayList.of(0);
  private final IntArrayList fromStage = IntArrayList.of(NONE);
  private final IntArrayList nextStage = IntArrayList.of(0);
  private final IntArrayList candidate = IntArrayList.of(CandidateMatrix.SOURCE);
  private final DoubleArrayList before = DoubleArrayList.of(0);

  /** The moves that lead to each stage, as linked lists. */
  private final IntArrayList lastEntry = IntArrayList.of(TourDiagram.START);

  private final IntArrayList earlierEntry = IntArrayList.of(NONE);
  private double leftOut = Double.POSITIVE_INFINITY;

  Expansion(ArborescenceBound spanning, Order order, double limit, int width, Limits limits) {
    this.spanning = spanning;
    this.candidates = spanning.candidates;
    this.keywords = spanning.keywords;
    this.order = order;
    this.limit = limit;
    this.limits = limits;
    this.width = width;
  }

  TourDiagram run() {
    int firstStage = 0;
    for (int depth = 0; depth < Integer.bitCount(keywords); depth++) {
      int firstMove = candidate.size();
      int endStage = covered.size();
      DoubleArrayList lowerBounds = new DoubleArrayList();
      for (int stage = firstStage; stage < endStage; stage++) {
        offerMoves(stage, lowerBounds);
      }
      // About three times an even share: the last steps need little, as their bounds are close.
      int stopsLeft = Integer.bitCount(keywords) - depth;
      keepLightest(
          firstMove, lowerBounds, 1 + Math.max(0, width - firstMove) / (stopsLeft + 2) * 3);
      firstStage = endStage;
    }
    TourDiagram made = assemble(firstStage < covered.size());
    limits.release(BYTES_PER_MOVE * (candidate.size() - 1));
    return made;
  }

  private void offerMoves(int stage, DoubleArrayList lowerBounds) {
    int remaining = keywords & ~covered.getInt(stage);
    limits.step((long) Integer.bitCount(remaining) * Integer.bitCount(remaining) / 4);
    spanning.span(remaining);
    for (int open = order.firstOf(remaining); open != 0; open &= open - 1) {
      int keyword = Integer.numberOfTrailingZeros(open);
      for (int next = candidates.first(keyword); next < candidates.first(keyword + 1); next++) {
        double weight = arrival(stage, next);
        double least = weight + Math.max(0, spanning.onward(next));
        if (least <= limit) {
          limits.reserve(BYTES_PER_MOVE);
          fromStage.add(stage);
          candidate.add(next);
          before.add(weight);
          lowerBounds.add(least);
        }
      }
    }
  }

  private double arrival(int stage, int next) {
    double[] legs = candidates.to(next);
    double least = Double.POSITIVE_INFINITY;
    for (int move = lastEntry.getInt(stage); move != NONE; move = earlierEntry.getInt(move)) {
      least = Math.min(least, before.getDouble(move) + legs[candidate.getInt(move)]);
    }
    return least;
  }

  /** Keeps as many of the newest moves as there is room for, and makes the stages they lead to. */
  private void keepLightest(int firstMove, DoubleArrayList lowerBounds, int room) {
    double narrower = Quota.limit(lowerBounds, room);
    Int2IntOpenHashMap stageOf = new Int2IntOpenHashMap();
    int kept = firstMove;
    for (int offer = 0; offer < lowerBounds.size(); offer++) {
      // Countless moves may tie, as on a grid.
      if (lowerBounds.getDouble(offer) > narrower || kept - firstMove > 2L * room) {
        leftOut = Math.min(leftOut, lowerBounds.getDouble(offer));
        continue;
      }
      int move = firstMove + offer;
      int set =
          covered.getInt(fromStage.getInt(move))
              | (1 << candidates.keyword(candidate.getInt(move)));
      int stage = stageOf.computeIfAbsent(set, this::newStage);
      fromStage.set(kept, fromStage.getInt(move));
      candidate.set(kept, candidate.getInt(move));
      before.set(kept, before.getDouble(move));
      nextStage.add(stage);
      earlierEntry.add(lastEntry.set(stage, kept++));
    }
    limits.release(BYTES_PER_MOVE * (candidate.size() - kept));
    fromStage.size(kept);
    candidate.size(kept);
    before.size(kept);
  }

  private int newStage(int set) {
    covered.add(set);
    lastEntry.add(NONE);
    return covered.size() - 1;
  }

  private TourDiagram assemble(boolean hasTour) {
    int finish = covered.size();
    int moves = candidate.size() + (hasTour ? 1 : 0);
    TourDiagram made = new TourDiagram(candidates, keywords, finish + 1, moves, leftOut, limits);
    covered.getElements(0, made.covered, 0, finish);
    made.firstMove[0] = 1;
    for (int move = 1; move < moves; move++) {
      boolean isLast = move == candidate.size();
      made.candidate[move] = isLast ? CandidateMatrix.TARGET : candidate.getInt(move);
      made.nextStage[move] = isLast ? finish : nextStage.getInt(move);
      made.before[move] =
          isLast ? arrival(finish - 1, CandidateMatrix.TARGET) : before.getDouble(move);
      made.firstMove[1 + (isLast ? finish - 1 : fromStage.getInt(move))]++;
    }
    for (int stage = 0; stage <= finish; stage++) {
      made.firstMove[stage + 1] += made.firstMove[stage];
    }
    made.weighBackward();
    return made;
  }
}
