package kor.search.label;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;

/**
 * The labels of one search, as numbers into flat arrays. A <i>label</i> is a partial route: the
 * label that it extends, its last edge, the keywords that it has covered, and its two scores. The
 * labels of one <i>state</i>, a node with a set of keywords, form a linked list.
 */
public final class LabelStore {
  /** No label, or no edge. */
  public static final int NONE = -1;

  /** A label's link once another has made it needless. */
  public static final int DOMINATED = -2;

  private static final int MOST_LABELS = 1 << 28;

  public int[] edge = {};
  public int[] parent = {};
  public int[] covered = {};
  public double[] objective = {};
  public double[] budget = {};

  /** Of the labels with the same key, the one with the least goes first. */
  public double[] tieBreak = {};

  public int[] nextOfState = {};
  public final Long2IntOpenHashMap firstOfState = new Long2IntOpenHashMap();

  private final long bytesPerLabel;
  private final Limits limits;
  private int count;

  /** {@code bytesPerLabel} is for all that the search keeps for a label, with room to double. */
  public LabelStore(long bytesPerLabel, Limits limits) {
    this.bytesPerLabel = bytesPerLabel;
    this.limits = limits;
    firstOfState.defaultReturnValue(NONE);
  }

  /** The arrays may be replaced by longer ones. */
  public int add(int from, int via, int keywords, double cost, double spent, double tie) {
    if (count == edge.length) {
      grow();
    }
    parent[count] = from;
    edge[count] = via;
    covered[count] = keywords;
    objective[count] = cost;
    budget[count] = spent;
    tieBreak[count] = tie;
    return count++;
  }

  public int count() {
    return count;
  }

  /** Puts a label into its state's list, between two others. Either may be {@link #NONE}. */
  public void link(long state, int previous, int label, int next) {
    nextOfState[label] = next;
    if (previous == NONE) {
      firstOfState.put(state, label);
    } else {
      nextOfState[previous] = label;
    }
  }

  /** In walking order, from the label at which the search began. */
  public int[] edgesTo(int label) {
    IntArrayList edges = new IntArrayList();
    for (; label != NONE; label = parent[label]) {
      if (edge[label] != NONE) {
        edges.add(edge[label]);
      }
    }
    return IntArrays.reverse(edges.toIntArray());
  }

  /** Keeps the arrays for another search. */
  public void clear() {
    count = 0;
    firstOfState.clear();
  }

  /** What it has reserved. */
  public long sizeInBytes() {
    return bytesPerLabel * edge.length;
  }

  private void grow() {
    if (count >= MOST_LABELS) {
      throw new LimitReached(Limit.MEMORY);
    }
    int capacity = Math.max(128, 2 * count);
    limits.reserve(bytesPerLabel * (capacity - count));
    edge = Arrays.copyOf(edge, capacity);
    parent = Arrays.copyOf(parent, capacity);
    covered = Arrays.copyOf(covered, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
    tieBreak = Arrays.copyOf(tieBreak, capacity);
    nextOfState = Arrays.copyOf(nextOfState, capacity);
  }
}
