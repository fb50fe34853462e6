package kor.distance;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntComparators;
import java.util.Arrays;

/** A binary heap of ints by double key, without objects. */
public final class MinHeap {
  private final IntComparator amongEqualKeys;
  private double[] keys = new double[64];
  private int[] values = new int[64];
  private int size;

  /** Among equal keys the largest int comes first. */
  public MinHeap() {
    this(IntComparators.OPPOSITE_COMPARATOR);
  }

  public MinHeap(IntComparator amongEqualKeys) {
    this.amongEqualKeys = amongEqualKeys;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public double minKey() {
    return keys[0];
  }

  public int peek() {
    return values[0];
  }

  public void push(int value, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    siftUp(size++, value, key);
  }

  public int pop() {
    int top = values[0];
    size--;
    int hole = 0;
    // Sinking the hole to a leaf first halves the comparisons: the last entry seldom rises far.
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (before(values[child + 1], keys[child + 1], child)) {
        child++;
      }
      if (child == size) {
        break;
      }
      keys[hole] = keys[child];
      values[hole] = values[child];
      hole = child;
    }
    siftUp(hole, values[size], keys[size]);
    return top;
  }

  private void siftUp(int hole, int value, double key) {
    while (hole > 0 && before(value, key, (hole - 1) >> 1)) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      values[hole] = values[parent];
      hole = parent;
    }
    keys[hole] = key;
    values[hole] = value;
  }

  private boolean before(int value, double key, int position) {
    return key < keys[position]
        || (key == keys[position] && amongEqualKeys.compare(value, values[position]) < 0);
  }
}
