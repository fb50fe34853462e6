package kor.search.diagram;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Route;

/**
 * Makes a {@link TourDiagram} with one more keyword. Each stage and move is copied: an <i>early</i>
 * copy for tours that have the keyword still ahead, and a <i>late</i> one for those that have
 * covered it. <i>Crossings</i>, the moves to the keyword's candidates, lead from the early copy of
 * a stage to the late one. Only moves that lie on a tour within the limit are kept.
 */
final class Refinement {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The work arrays for each old move, and for each crossing with room to double. */
  private static final long BYTES_PER_MOVE = 56;

  private static final int ROOM_WHILE_COMPLETE = 3;

  private final TourDiagram old;
  private final CandidateMatrix candidates;
  private final int keyword;
  private final Order order;
  private final int width;
  private final Limits limits;
  private final int stages;
  private double limit;
  private double leftOut;

  private final IncomingMoves entries;

  /** By stage, the first of its crossings, which run up to the first of the next. */
  private final int[] firstCrossing;

  private int crossings;
  private int[] crossingAt = {};
  private double[] crossingBefore = {};
  private double[] crossingAfter = {};

  /**
   * An early copy has the same way behind it as the old move, and a late one the same way ahead.
   */
  private final double[] earlyAfter;

  private final double[] lateBefore;

  Refinement(TourDiagram old, int keyword, Order order, double limit, int width, Limits limits) {
    this.old = old;
    this.candidates = old.candidates;
    this.keyword = keyword;
    this.order = order;
    this.limit = Math.min(limit, Double.MAX_VALUE);
    this.width = width;
    this.limits = limits;
    leftOut = old.leftOut;
    stages = old.stageCount();
    limits.reserve(BYTES_PER_MOVE * old.moveCount());
    entries = new IncomingMoves(old);
    firstCrossing = new int[stages + 1];
    earlyAfter = Sweep.unreached(old.moveCount());
    lateBefore = Sweep.unreached(old.moveCount());
  }

  /** The new diagram's memory stays reserved. */
  TourDiagram run() {
    findCrossings();
    narrowTo(crossingWeights());
    weighLateCopies();
    weighEarlyCopies();
    narrowTo(allWeights());
    TourDiagram refined = assemble();
    limits.release(BYTES_PER_MOVE * (old.moveCount() + crossingAt.length));
    return refined;
  }

  private void findCrossings() {
    int first = candidates.first(keyword);
    int end = candidates.first(keyword + 1);
    double[] there = new double[end];
    double[] onward = new double[end];
    for (int stage = 0; stage < stages; stage++) {
      if (old.firstMove[stage] < old.firstMove[stage + 1] && mayCrossAt(stage)) {
        Arrays.fill(there, first, end, NEVER);
        Arrays.fill(onward, first, end, NEVER);
        for (int entry = entries.first(stage); entry < entries.end(stage); entry++) {
          int move = entries.move(entry);
          lower(there, candidates.from(old.candidate[move]), old.before[move], first, end);
        }
        for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
          lower(onward, candidates.to(old.candidate[move]), old.after[move], first, end);
        }
        for (int via = first; via < end; via++) {
          if (there[via] + onward[via] <= limit) {
            addCrossing(via, there[via], onward[via]);
          }
        }
        limits.step(end - first);
      }
      firstCrossing[stage + 1] = crossings;
    }
  }

  private boolean mayCrossAt(int stage) {
    int covered = old.covered[stage];
    return order == Order.ANY
        || ((order.before(keyword) & old.keywords & ~covered) == 0
            && Masks.has(order.lastOf(covered | (1 << keyword)), keyword));
  }

  private static void lower(double[] least, double[] legs, double rest, int first, int end) {
    for (int i = first; i < end; i++) {
      least[i] = Math.min(least[i], legs[i] + rest);
    }
  }

  private void addCrossing(int via, double before, double after) {
    if (crossings == crossingAt.length) {
      // With a common keyword and no limit yet, nearly all crossings would be left out in the end.
      narrowTo(crossingWeights());
      int capacity = Math.max(64, Math.multiplyExact(2, crossings));
      limits.reserve(BYTES_PER_MOVE * (capacity - crossings));
      crossingAt = Arrays.copyOf(crossingAt, capacity);
      crossingBefore = Arrays.copyOf(crossingBefore, capacity);
      crossingAfter = Arrays.copyOf(crossingAfter, capacity);
    }
    crossingAt[crossings] = via;
    crossingBefore[crossings] = before;
    crossingAfter[crossings++] = after;
  }

  private void weighLateCopies() {
    for (int stage = 0; stage < stages; stage++) {
      int first = old.firstMove[stage];
      int end = old.firstMove[stage + 1];
      for (int crossing = firstCrossing[stage]; crossing < firstCrossing[stage + 1]; crossing++) {
        for (int move = first; keepsCrossing(crossing) && move < end; move++) {
          double leg = candidates.to(old.candidate[move])[crossingAt[crossing]];
          lateBefore[move] = Math.min(lateBefore[move], crossingBefore[crossing] + leg);
        }
      }
      for (int entry = entries.first(stage); entry < entries.end(stage); entry++) {
        int last = entries.move(entry);
        if (keepsLate(last)) {
          double[] legs = candidates.from(old.candidate[last]);
          for (int move = first; move < end; move++) {
            lateBefore[move] =
                Math.min(lateBefore[move], lateBefore[last] + legs[old.candidate[move]]);
          }
        }
      }
      limits.step(1L + end - first);
    }
  }

  private void weighEarlyCopies() {
    for (int stage = stages - 1; stage >= 0; stage--) {
      int first = entries.first(stage);
      int end = entries.end(stage);
      for (int crossing = firstCrossing[stage]; crossing < firstCrossing[stage + 1]; crossing++) {
        for (int entry = first; keepsCrossing(crossing) && entry < end; entry++) {
          int move = entries.move(entry);
          double leg = candidates.from(old.candidate[move])[crossingAt[crossing]];
          earlyAfter[move] = Math.min(earlyAfter[move], leg + crossingAfter[crossing]);
        }
      }
      for (int next = old.firstMove[stage]; next < old.firstMove[stage + 1]; next++) {
        if (keepsEarly(next)) {
          double[] legs = candidates.to(old.candidate[next]);
          for (int entry = first; entry < end; entry++) {
            int move = entries.move(entry);
            earlyAfter[move] =
                Math.min(earlyAfter[move], legs[old.candidate[move]] + earlyAfter[next]);
          }
        }
      }
      limits.step(1L + end - first);
    }
  }

  private boolean keepsEarly(int move) {
    return old.before[move] + earlyAfter[move] <= limit;
  }

  private boolean keepsLate(int move) {
    return lateBefore[move] + old.after[move] <= limit;
  }

  private boolean keepsCrossing(int crossing) {
    return crossingBefore[crossing] + crossingAfter[crossing] <= limit;
  }

  /** For each crossing that is kept, the weight of its lightest tour. */
  private DoubleArrayList crossingWeights() {
    DoubleArrayList weights = new DoubleArrayList(crossings);
    for (int crossing = 0; crossing < crossings; crossing++) {
      if (keepsCrossing(crossing)) {
        weights.add(crossingBefore[crossing] + crossingAfter[crossing]);
      }
    }
    return weights;
  }

  private DoubleArrayList allWeights() {
    DoubleArrayList weights = crossingWeights();
    for (int move = 0; move < old.moveCount(); move++) {
      if (keepsEarly(move)) {
        weights.add(old.before[move] + earlyAfter[move]);
      }
      if (keepsLate(move)) {
        weights.add(lateBefore[move] + old.after[move]);
      }
    }
    return weights;
  }

  private void narrowTo(DoubleArrayList weights) {
    // To finish a diagram that has left nothing out saves a whole wider one.
    if (Double.isInfinite(leftOut) && weights.size() / ROOM_WHILE_COMPLETE <= width) {
      return;
    }
    double narrower = Quota.limit(weights, width);
    if (narrower < limit) {
      limit = narrower;
      leftOut = Math.min(leftOut, narrower * (1 - Route.ROUNDING));
    }
  }

  /** The early copies of the stages come first, then the late ones, then the finish. */
  private TourDiagram assemble() {
    int[] earlyMoves = IntStream.range(0, stages).map(this::earlyMovesOf).toArray();
    int[] lateMoves = IntStream.range(0, stages).map(this::lateMovesOf).toArray();
    int earlyStages = countPositive(earlyMoves);
    int finish = earlyStages + countPositive(lateMoves);
    int[] early = numbered(earlyMoves, 0, finish);
    int[] late = numbered(lateMoves, earlyStages, finish);
    int moves = 1 + Arrays.stream(earlyMoves).sum() + Arrays.stream(lateMoves).sum();
    DiagramWriter writer =
        new DiagramWriter(
            new TourDiagram(
                candidates, old.keywords | (1 << keyword), finish + 1, moves, leftOut, limits));
    double least = keepsEarly(TourDiagram.START) ? earlyAfter[TourDiagram.START] : NEVER;
    writer.addMove(CandidateMatrix.SOURCE, early[0], 0, least);
    for (int stage = 0; stage < stages; stage++) {
      writer.beginStage(early[stage], old.covered[stage]);
      for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
        if (keepsEarly(move)) {
          writer.addMove(
              old.candidate[move], early[old.nextStage[move]], old.before[move], earlyAfter[move]);
        }
      }
      for (int crossing = firstCrossing[stage]; crossing < firstCrossing[stage + 1]; crossing++) {
        if (keepsCrossing(crossing)) {
          writer.addMove(
              crossingAt[crossing], late[stage], crossingBefore[crossing], crossingAfter[crossing]);
        }
      }
    }
    for (int stage = 0; stage < stages; stage++) {
      writer.beginStage(late[stage], old.covered[stage] | (1 << keyword));
      for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
        if (keepsLate(move)) {
          writer.addMove(
              old.candidate[move], late[old.nextStage[move]], lateBefore[move], old.after[move]);
        }
      }
    }
    return writer.finish();
  }

  private int earlyMovesOf(int stage) {
    int moves = 0;
    for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
      moves += keepsEarly(move) ? 1 : 0;
    }
    for (int crossing = firstCrossing[stage]; crossing < firstCrossing[stage + 1]; crossing++) {
      moves += keepsCrossing(crossing) ? 1 : 0;
    }
    return moves;
  }

  private int lateMovesOf(int stage) {
    int moves = 0;
    for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
      moves += keepsLate(move) ? 1 : 0;
    }
    return moves;
  }

  private static int countPositive(int[] counts) {
    return (int) Arrays.stream(counts).filter(count -> count > 0).count();
  }

  /**
   * Numbers the stages that have moves. The others become the finish, so a move whose stage lost
   * all its moves to rounding is a dead end.
   */
  private static int[] numbered(int[] movesByStage, int next, int finish) {
    int[] numbers = new int[movesByStage.length];
    for (int stage = 0; stage < numbers.length; stage++) {
      numbers[stage] = movesByStage[stage] == 0 ? finish : next++;
    }
    return numbers;
  }
}
