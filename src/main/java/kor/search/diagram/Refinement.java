package kor.search.diagram;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Route;

/**
 * Makes a {@link TourDiagram} with one more keyword. Each stage and move is copied: an <i>early</i>
 * copy for tours that have the keyword still ahead, and a <i>late</i> one for those that have
 * covered it. <i>Crossings</i>, the moves to the keyword's stations, lead from the early copy of a
 * stage to the late one. Only moves that lie on a tour within the limit are kept.
 */
final class Refinement {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The work arrays for each old move, and for each crossing with room to double. */
  private static final long BYTES_PER_MOVE = 56;

  private final TourDiagram old;
  private final Stations stations;
  private final int keyword;
  private final Order order;
  private final int width;
  private final Limits limits;
  private final int stages;
  private double limit;
  private double leftOut;

  /** By stage, the old moves that lead to it. */
  private final int[] firstEntry;

  private final int[] entries;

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
    this.stations = old.stations;
    this.keyword = keyword;
    this.order = order;
    this.limit = Math.min(limit, Double.MAX_VALUE);
    this.width = width;
    this.limits = limits;
    leftOut = old.leftOut;
    stages = old.stageCount();
    limits.reserve(BYTES_PER_MOVE * old.moveCount());
    firstEntry = new int[stages + 1];
    entries = new int[old.moveCount()];
    firstCrossing = new int[stages + 1];
    earlyAfter = Sweep.unreached(old.moveCount());
    lateBefore = Sweep.unreached(old.moveCount());
  }

  /** The new diagram's memory stays reserved. */
  TourDiagram run() {
    listEntries();
    findCrossings();
    narrowTo(crossingWeights());
    weighLateCopies();
    weighEarlyCopies();
    narrowTo(allWeights());
    TourDiagram refined = assemble();
    limits.release(BYTES_PER_MOVE * (old.moveCount() + crossingAt.length));
    return refined;
  }

  private void listEntries() {
    for (int stage : old.nextStage) {
      firstEntry[stage]++;
    }
    for (int stage = 0; stage < stages; stage++) {
      firstEntry[stage + 1] += firstEntry[stage];
    }
    for (int move = 0; move < entries.length; move++) {
      entries[--firstEntry[old.nextStage[move]]] = move;
    }
  }

  private void findCrossings() {
    int first = stations.first(keyword);
    int end = stations.first(keyword + 1);
    double[] there = new double[end];
    double[] onward = new double[end];
    for (int stage = 0; stage < stages; stage++) {
      if (old.firstMove[stage] < old.firstMove[stage + 1] && mayCrossAt(stage)) {
        Arrays.fill(there, first, end, NEVER);
        Arrays.fill(onward, first, end, NEVER);
        for (int entry = firstEntry[stage]; entry < firstEntry[stage + 1]; entry++) {
          int move = entries[entry];
          lower(there, stations.from(old.station[move]), old.before[move], first, end);
        }
        for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
          lower(onward, stations.to(old.station[move]), old.after[move], first, end);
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
          double leg = stations.to(old.station[move])[crossingAt[crossing]];
          lateBefore[move] = Math.min(lateBefore[move], crossingBefore[crossing] + leg);
        }
      }
      for (int entry = firstEntry[stage]; entry < firstEntry[stage + 1]; entry++) {
        int last = entries[entry];
        if (keepsLate(last)) {
          double[] legs = stations.from(old.station[last]);
          for (int move = first; move < end; move++) {
            lateBefore[move] =
                Math.min(lateBefore[move], lateBefore[last] + legs[old.station[move]]);
          }
        }
      }
      limits.step(1L + end - first);
    }
  }

  private void weighEarlyCopies() {
    for (int stage = stages - 1; stage >= 0; stage--) {
      int first = firstEntry[stage];
      int end = firstEntry[stage + 1];
      for (int crossing = firstCrossing[stage]; crossing < firstCrossing[stage + 1]; crossing++) {
        for (int entry = first; keepsCrossing(crossing) && entry < end; entry++) {
          int move = entries[entry];
          double leg = stations.from(old.station[move])[crossingAt[crossing]];
          earlyAfter[move] = Math.min(earlyAfter[move], leg + crossingAfter[crossing]);
        }
      }
      for (int next = old.firstMove[stage]; next < old.firstMove[stage + 1]; next++) {
        if (keepsEarly(next)) {
          double[] legs = stations.to(old.station[next]);
          for (int entry = first; entry < end; entry++) {
            int move = entries[entry];
            earlyAfter[move] =
                Math.min(earlyAfter[move], legs[old.station[move]] + earlyAfter[next]);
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
    double narrower = Quota.limit(weights, width);
    if (narrower < limit) {
      limit = narrower;
      leftOut = Math.min(leftOut, narrower * (1 - Route.ROUNDING));
    }
  }

  private TourDiagram assemble() {
    // By copy of a stage, the early ones first: its number in the new diagram.
    int[] numbers = new int[2 * stages];
    int stageCount = 0;
    int moveCount = 1;
    for (int copy = 0; copy < numbers.length; copy++) {
      int moves = movesOf(copy);
      numbers[copy] = moves == 0 ? -1 : stageCount++;
      moveCount += moves;
    }
    // A move whose stage lost all its moves to rounding leads to the finish, as a dead end.
    int finish = stageCount;
    Arrays.setAll(numbers, copy -> numbers[copy] < 0 ? finish : numbers[copy]);
    TourDiagram made =
        new TourDiagram(
            stations, old.keywords | (1 << keyword), stageCount + 1, moveCount, leftOut, limits);
    double least = keepsEarly(TourDiagram.START) ? earlyAfter[TourDiagram.START] : NEVER;
    int at = put(made, TourDiagram.START, Stations.SOURCE, numbers[0], 0, least);
    for (int stage = 0; stage < stages; stage++) {
      begin(made, numbers[stage], old.covered[stage], at);
      for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
        if (keepsEarly(move)) {
          at =
              put(
                  made,
                  at,
                  old.station[move],
                  numbers[old.nextStage[move]],
                  old.before[move],
                  earlyAfter[move]);
        }
      }
      for (int crossing = firstCrossing[stage]; crossing < firstCrossing[stage + 1]; crossing++) {
        if (keepsCrossing(crossing)) {
          at =
              put(
                  made,
                  at,
                  crossingAt[crossing],
                  numbers[stages + stage],
                  crossingBefore[crossing],
                  crossingAfter[crossing]);
        }
      }
    }
    for (int stage = 0; stage < stages; stage++) {
      begin(made, numbers[stages + stage], old.covered[stage] | (1 << keyword), at);
      for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
        if (keepsLate(move)) {
          at =
              put(
                  made,
                  at,
                  old.station[move],
                  numbers[stages + old.nextStage[move]],
                  lateBefore[move],
                  old.after[move]);
        }
      }
    }
    begin(made, finish, made.keywords, at);
    made.firstMove[finish + 1] = at;
    return made;
  }

  private int movesOf(int copy) {
    boolean isEarly = copy < stages;
    int stage = isEarly ? copy : copy - stages;
    int moves = 0;
    for (int move = old.firstMove[stage]; move < old.firstMove[stage + 1]; move++) {
      moves += (isEarly ? keepsEarly(move) : keepsLate(move)) ? 1 : 0;
    }
    for (int crossing = firstCrossing[stage];
        isEarly && crossing < firstCrossing[stage + 1];
        crossing++) {
      moves += keepsCrossing(crossing) ? 1 : 0;
    }
    return moves;
  }

  private static void begin(TourDiagram made, int stage, int covered, int firstMove) {
    made.covered[stage] = covered;
    made.firstMove[stage] = firstMove;
  }

  private static int put(
      TourDiagram made, int move, int station, int nextStage, double before, double after) {
    made.station[move] = station;
    made.nextStage[move] = nextStage;
    made.before[move] = before;
    made.after[move] = after;
    return move + 1;
  }
}
