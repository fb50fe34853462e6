package kor.search.scaling;

import java.util.Arrays;
import kor.limit.Limits;

/**
 * Labels by bucket, and within a bucket in the order of Definition 8: most keywords, least scaled
 * objective, least budget, lowest node. A 4-ary heap with the leading keys held inline.
 */
final class LabelQueue {
  private static final int ARITY = 4;
  private static final int KEYWORD_BITS = 6;
  private static final long BYTES_PER_SLOT = Long.BYTES + Double.BYTES + Integer.BYTES;

  private final Labels labels;
  private final Limits limits;
  private long[] ranks = {};
  private double[] scores = {};
  private int[] heap = {};
  private int size;

  LabelQueue(Labels labels, Limits limits) {
    this.labels = labels;
    this.limits = limits;
  }

  int size() {
    return size;
  }

  /** The queued labels in no order, for positions up to {@link #size()}. */
  int at(int position) {
    return heap[position];
  }

  void clear() {
    size = 0;
  }

  long firstBucket() {
    return ranks[0] >> KEYWORD_BITS;
  }

  void add(int label, long bucket) {
    if (size == heap.length) {
      grow();
    }
    long rank = bucket << KEYWORD_BITS | Integer.bitCount(~labels.covered[label]);
    double score = labels.scaled[label];
    int slot = size++;
    while (slot > 0 && !precedes((slot - 1) / ARITY, rank, score, label)) {
      move((slot - 1) / ARITY, slot);
      slot = (slot - 1) / ARITY;
    }
    ranks[slot] = rank;
    scores[slot] = score;
    heap[slot] = label;
  }

  int poll() {
    int top = heap[0];
    int last = --size;
    int slot = 0;
    for (long first = 1; first < size; first = (long) ARITY * slot + 1) {
      int least = (int) first;
      for (int child = least + 1, end = Math.min(least + ARITY, size); child < end; child++) {
        if (precedes(child, ranks[least], scores[least], heap[least])) {
          least = child;
        }
      }
      if (!precedes(least, ranks[last], scores[last], heap[last])) {
        break;
      }
      move(least, slot);
      slot = least;
    }
    move(last, slot);
    return top;
  }

  private boolean precedes(int slot, long rank, double score, int other) {
    if (ranks[slot] != rank) {
      return ranks[slot] < rank;
    }
    if (scores[slot] != score) {
      return scores[slot] < score;
    }
    int label = heap[slot];
    if (labels.budget[label] != labels.budget[other]) {
      return labels.budget[label] < labels.budget[other];
    }
    return labels.node[label] <= labels.node[other];
  }

  private void move(int from, int to) {
    ranks[to] = ranks[from];
    scores[to] = scores[from];
    heap[to] = heap[from];
  }

  /** Never holds more than all labels, so their capacity bounds its own. */
  private void grow() {
    int capacity = (int) Math.min(2L * size + ARITY, labels.node.length);
    limits.reserve(BYTES_PER_SLOT * capacity);
    ranks = Arrays.copyOf(ranks, capacity);
    scores = Arrays.copyOf(scores, capacity);
    heap = Arrays.copyOf(heap, capacity);
    limits.release(BYTES_PER_SLOT * size);
  }
}
