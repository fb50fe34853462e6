package kor.search.diagram;

import java.util.Arrays;
import kor.search.Masks;
import kor.search.Query;

/**
 * The lightest directed spanning tree of a few keywords, for every choice of root at once (Edmonds
 * 1967). Each keyword takes its lightest way in. Where those form a cycle, it becomes one group
 * that does the same with what is left of the weights, until one group holds all. A tree costs what
 * the groups have paid, less those that hold its root.
 */
final class Arborescence {
  private static final int SIZE = Query.MAX_KEYWORDS;
  private static final int NONE = -1;

  /** The keywords are the first groups, by their position in the set. */
  private final int[] keywords = new int[SIZE];

  /** By group and position: what is left of the weight of coming in from there. */
  private final double[][] wayIn = new double[2 * SIZE][SIZE];

  private final double[] paid = new double[2 * SIZE];
  private final int[] takenFrom = new int[2 * SIZE];
  private final int[] parent = new int[2 * SIZE];

  /** By group, the positions in it. */
  private final int[] members = new int[2 * SIZE];

  private final double[] paidAbove = new double[2 * SIZE];
  private final int[] path = new int[SIZE];
  private int set;
  private int count;
  private int groups;
  private double total;

  /** {@code weights[to][from]} must be finite within the set, which is not empty. */
  void span(int keywordSet, double[][] weights) {
    set = keywordSet;
    count = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      keywords[count++] = Integer.numberOfTrailingZeros(rest);
    }
    for (int to = 0; to < count; to++) {
      for (int from = 0; from < count; from++) {
        wayIn[to][from] = weights[keywords[to]][keywords[from]];
      }
      members[to] = 1 << to;
      parent[to] = NONE;
    }
    groups = count;
    total = 0;
    int all = -1 >>> (SIZE - count);
    int length = 1;
    int onPath = 1;
    path[0] = 0;
    while (members[path[length - 1]] != all) {
      int from = payForWayIn(path[length - 1], all);
      if (Masks.has(onPath, from)) {
        length = mergeCycle(length, from);
      } else {
        path[length++] = from;
        onPath |= 1 << from;
      }
    }
    paidAbove[groups - 1] = 0;
    for (int group = groups - 2; group >= 0; group--) {
      paidAbove[group] = paidAbove[parent[group]] + paid[group];
    }
  }

  private int payForWayIn(int group, int all) {
    double[] weights = wayIn[group];
    double least = Double.POSITIVE_INFINITY;
    for (int outside = all & ~members[group]; outside != 0; outside &= outside - 1) {
      int from = Integer.numberOfTrailingZeros(outside);
      if (weights[from] < least) {
        least = weights[from];
        takenFrom[group] = from;
      }
    }
    paid[group] = least;
    total += least;
    return takenFrom[group];
  }

  /** Replaces the end of the path, back to a position, by one group. Returns the new length. */
  private int mergeCycle(int length, int backTo) {
    int merged = groups++;
    double[] weights = wayIn[merged];
    Arrays.fill(weights, 0, count, Double.POSITIVE_INFINITY);
    members[merged] = 0;
    parent[merged] = NONE;
    while (!Masks.has(members[merged], backTo)) {
      int group = path[--length];
      for (int from = 0; from < count; from++) {
        weights[from] = Math.min(weights[from], wayIn[group][from] - paid[group]);
      }
      members[merged] |= members[group];
      parent[group] = merged;
    }
    path[length] = merged;
    return length + 1;
  }

  /** The weight of the lightest tree with this keyword as its root. */
  double weightFrom(int root) {
    return total - paidAbove[positionOf(root)];
  }

  /** By keyword, the one from which that tree enters it. The root's entry means nothing. */
  int[] parents(int root) {
    int[] parents = new int[SIZE];
    // By group: the position at which the tree enters it.
    int[] entry = new int[groups];
    entry[groups - 1] = positionOf(root);
    for (int group = groups - 2; group >= 0; group--) {
      entry[group] = entry[parent[group]];
      if (!Masks.has(members[group], entry[group])) {
        entry[group] = headOfWayIn(group);
        parents[keywords[entry[group]]] = keywords[takenFrom[group]];
      }
    }
    return parents;
  }

  private int headOfWayIn(int taker) {
    int from = takenFrom[taker];
    int head = taker;
    for (int group = taker - 1; head >= count; group--) {
      if (parent[group] == head && wayIn[group][from] - paid[group] == wayIn[head][from]) {
        head = group;
      }
    }
    return head;
  }

  private int positionOf(int keyword) {
    return Integer.bitCount(set & ((1 << keyword) - 1));
  }
}
