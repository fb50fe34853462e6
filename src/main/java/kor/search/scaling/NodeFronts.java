package kor.search.scaling;

import java.util.Arrays;

/**
 * The fronts of one node, one for each keyword set seen there. A bit set for each keyword says
 * which fronts have it, so that supersets and subsets are found 64 fronts at a time.
 */
final class NodeFronts {
  // A box around a front's scores spares most fronts from being read at all.
  private static final int LEAST_SCALED = 0;
  private static final int LEAST_BUDGET = 1;
  private static final int MOST_SCALED = 2;
  private static final int MOST_BUDGET = 3;
  private static final int BOX = 4;

  double[][] fronts = {};

  private final int keywords;
  private long[] having = {};
  private double[] boxes = {};
  private int count;

  NodeFronts(int keywords) {
    this.keywords = keywords;
  }

  /** The number of 64-bit words that the fronts take up. */
  int words() {
    return (count + Long.SIZE - 1) / Long.SIZE;
  }

  /** Those of a word's fronts that have all of these keywords. */
  long withAll(int word, int wanted) {
    long matches = present(word);
    for (int rest = wanted; rest != 0; rest &= rest - 1) {
      matches &= having[word * keywords + Integer.numberOfTrailingZeros(rest)];
    }
    return matches;
  }

  /** Those of a word's fronts that have none of these keywords. */
  long withNone(int word, int unwanted) {
    long matches = present(word);
    for (int rest = unwanted; rest != 0; rest &= rest - 1) {
      matches &= ~having[word * keywords + Integer.numberOfTrailingZeros(rest)];
    }
    return matches;
  }

  boolean mayDominate(int front, double scaled, double budget) {
    return boxes[BOX * front + LEAST_SCALED] <= scaled
        && boxes[BOX * front + LEAST_BUDGET] <= budget;
  }

  boolean mayBeDominated(int front, double scaled, double budget) {
    return boxes[BOX * front + MOST_SCALED] >= scaled && boxes[BOX * front + MOST_BUDGET] >= budget;
  }

  void widenBox(int front, double scaled, double budget) {
    int at = BOX * front;
    boxes[at + LEAST_SCALED] = Math.min(boxes[at + LEAST_SCALED], scaled);
    boxes[at + LEAST_BUDGET] = Math.min(boxes[at + LEAST_BUDGET], budget);
    boxes[at + MOST_SCALED] = Math.max(boxes[at + MOST_SCALED], scaled);
    boxes[at + MOST_BUDGET] = Math.max(boxes[at + MOST_BUDGET], budget);
  }

  /** The most that adding a front adds to this object's arrays. */
  long bytesToAdd() {
    return (count == fronts.length ? (long) (Integer.BYTES + BOX * Double.BYTES) * (count + 2) : 0)
        + (count % Long.SIZE == 0 ? (long) Long.BYTES * keywords : 0);
  }

  /** Returns the new front's number. */
  int add(int covered, double[] front) {
    if (count == fronts.length) {
      fronts = Arrays.copyOf(fronts, 2 * count + 2);
      boxes = Arrays.copyOf(boxes, BOX * fronts.length);
    }
    if (count % Long.SIZE == 0) {
      having = Arrays.copyOf(having, having.length + keywords);
    }
    for (int rest = covered; rest != 0; rest &= rest - 1) {
      having[count / Long.SIZE * keywords + Integer.numberOfTrailingZeros(rest)] |= 1L << count;
    }
    fronts[count] = front;
    boxes[BOX * count + LEAST_SCALED] = Double.POSITIVE_INFINITY;
    boxes[BOX * count + LEAST_BUDGET] = Double.POSITIVE_INFINITY;
    return count++;
  }

  private long present(int word) {
    return word < count / Long.SIZE ? -1 : (1L << count) - 1;
  }
}
