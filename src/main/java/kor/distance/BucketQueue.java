package kor.distance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A queue of nodes that is only roughly sorted: keys fall into buckets about one edge wide, and a
 * bucket is emptied in any order (Meyer and Sanders's delta-stepping, on one thread). A search that
 * queues a node again whenever its distance falls still ends with exact distances, in a fraction of
 * a heap's time.
 *
 * <p>Keys beyond the window of buckets wait in a heap, and a bucket that keeps refilling narrows
 * the width, so weights of very mixed sizes degrade it to a heap and no further.
 */
public final class BucketQueue {
  private static final int BUCKETS = 4096;
  private static final int REFILLS_BEFORE_NARROWING = 24;
  private static final int NARROWING = 16;
  private static final int WIDTH_SAMPLES = 63;

  private final int[] firstEntry = new int[BUCKETS];
  private final long[] occupied = new long[BUCKETS / Long.SIZE];
  private final MinHeap beyondWindow = new MinHeap();

  /** 1 or 0, so that a batch is filled without a branch. */
  private byte[] waiting;

  /** Pairs of a node and the position of the next pair; position 0 ends a list. */
  private int[] entries = new int[1024];

  private int used;
  private int cursor;
  private int bucket;
  private int refills;
  private double base;
  private double bucketsPerUnit;
  private double[] keys = {};

  public BucketQueue(int nodes) {
    waiting = new byte[nodes];
  }

  /** An upper estimate of the heap that a queue for this many nodes grows to. */
  public static long sizeInBytes(long nodes) {
    return 6L * BUCKETS + 25 * nodes;
  }

  /** A bucket width that suits these weights: the median of a sample. */
  public static double widthFor(double[] weights, int count) {
    return widthFor(edge -> weights[edge], count);
  }

  public static double widthFor(IntToDoubleFunction weights, int count) {
    double[] sample = new double[WIDTH_SAMPLES];
    int size = 0;
    for (int i = 0; i < WIDTH_SAMPLES && count > 0; i++) {
      double weight = weights.applyAsDouble((int) ((long) i * count / WIDTH_SAMPLES));
      if (weight > Double.MIN_NORMAL && weight < Double.POSITIVE_INFINITY) {
        sample[size++] = weight;
      }
    }
    Arrays.sort(sample, 0, size);
    return size == 0 ? 1 : sample[size / 2];
  }

  /** Begins a search whose distances are in {@code distances}. The queue must be empty. */
  public void start(double[] distances, double width) {
    keys = distances;
    bucketsPerUnit = 1 / width;
    moveWindowTo(0);
  }

  /** Goes on with a longer copy of the distances. */
  void growWith(double[] distances) {
    keys = distances;
    waiting = Arrays.copyOf(waiting, distances.length);
  }

  /** Queues a node whose distance has just fallen to {@code key}. */
  public void push(int node, double key) {
    waiting[node] = 1;
    int index = (int) ((key - base) * bucketsPerUnit);
    if (index >= BUCKETS) {
      beyondWindow.push(node, key);
      return;
    }
    int entry = used;
    if (entry == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entry);
    }
    used = entry + 2;
    entries[entry] = node;
    entries[entry + 1] = firstEntry[index];
    firstEntry[index] = entry;
    occupied[index >> 6] |= 1L << index;
  }

  /** A node of the lowest bucket, or -1 once the queue is empty. */
  public int poll() {
    while (cursor != 0 || openBucket()) {
      int node = entries[cursor];
      cursor = entries[cursor + 1];
      if (waiting[node] != 0) {
        waiting[node] = 0;
        return node;
      }
    }
    return -1;
  }

  /**
   * Moves nodes of the lowest bucket into {@code batch}, as many as fit. Returns how many, or -1
   * once the queue is empty.
   */
  int poll(int[] batch) {
    if (cursor == 0 && !openBucket()) {
      return -1;
    }
    int size = 0;
    int entry = cursor;
    for (; entry != 0 && size < batch.length; entry = entries[entry + 1]) {
      int node = entries[entry];
      batch[size] = node;
      size += waiting[node];
      waiting[node] = 0;
    }
    cursor = entry;
    return size;
  }

  /** Empties the queue after a search that stopped early. */
  public void clear() {
    while (poll() >= 0) {
      // Polling resets each node's flag.
    }
  }

  private boolean openBucket() {
    if (firstEntry[bucket] == 0) {
      refills = 0;
      if (!findOccupied() && !refillWindow()) {
        return false;
      }
    } else if (++refills > REFILLS_BEFORE_NARROWING && !narrow()) {
      return false;
    }
    takeBucket();
    return true;
  }

  private void takeBucket() {
    cursor = firstEntry[bucket];
    firstEntry[bucket] = 0;
    occupied[bucket >> 6] &= ~(1L << bucket);
  }

  private boolean findOccupied() {
    for (int word = bucket >> 6; word < occupied.length; word++) {
      if (occupied[word] != 0) {
        bucket = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        return true;
      }
    }
    return false;
  }

  private boolean refillWindow() {
    while (!beyondWindow.isEmpty() && waiting[beyondWindow.peek()] == 0) {
      beyondWindow.pop();
    }
    if (beyondWindow.isEmpty()) {
      return false;
    }
    moveWindowTo(beyondWindow.minKey());
    while (!beyondWindow.isEmpty() && (beyondWindow.minKey() - base) * bucketsPerUnit < BUCKETS) {
      double key = beyondWindow.minKey();
      int node = beyondWindow.pop();
      if (waiting[node] != 0) {
        push(node, key);
      }
    }
    return true;
  }

  private boolean narrow() {
    while (findOccupied()) {
      for (takeBucket(); cursor != 0; cursor = entries[cursor + 1]) {
        beyondWindow.push(entries[cursor], keys[entries[cursor]]);
      }
    }
    bucketsPerUnit = Math.min(NARROWING * bucketsPerUnit, Double.MAX_VALUE);
    return refillWindow();
  }

  private void moveWindowTo(double lowestKey) {
    base = lowestKey;
    bucket = 0;
    refills = 0;
    used = 2;
  }
}
