package kor.search.scaling;

import java.util.Arrays;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.search.topk.Branch;

/** The node labels of Definition 5, numbered from 0 and held in parallel arrays. */
final class Labels {
  static final int START = 0;

  private static final long BYTES_PER_LABEL = 5 * Integer.BYTES + 3 * Double.BYTES + Long.BYTES;
  private static final int FIRST_CAPACITY = 64;
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  int[] node = {};
  int[] covered = {};
  double[] scaled = {};
  double[] objective = {};
  double[] budget = {};
  int[] parent = {};

  /** The edge from the parent, or the complement of the keyword that a jump went for. */
  int[] via = {};

  /** How many other labels dominate this one. */
  int[] dominators = {};

  /** A hash of the edges walked, which tells a tie from one walk made twice. */
  long[] walk = {};

  private final Problem problem;
  private int size;

  Labels(Problem problem) {
    this.problem = problem;
  }

  /** Leaves only {@link #START}, the label of the branch's prefix. */
  void restart(Branch branch) {
    size = 0;
    append();
    node[START] = branch.node();
    covered[START] = branch.covered();
    objective[START] = branch.prefix().objective();
    budget[START] = branch.prefix().budget();
  }

  /** Label treatment (Definition 7). */
  int extend(int from, int edge) {
    int label = copy(from, edge);
    advance(label, edge);
    return label;
  }

  /** A child that has yet to {@link #advance}. */
  int copy(int from, int step) {
    int label = append();
    node[label] = node[from];
    covered[label] = covered[from];
    scaled[label] = scaled[from];
    objective[label] = objective[from];
    budget[label] = budget[from];
    walk[label] = walk[from];
    parent[label] = from;
    via[label] = step;
    dominators[label] = 0;
    return label;
  }

  void advance(int label, int edge) {
    int head = problem.graph.head(edge);
    node[label] = head;
    covered[label] = problem.query.cover(covered[label], problem.keywordsAt[head]);
    scaled[label] += problem.scaling.scaled(problem.graph.objective(edge));
    objective[label] += problem.graph.objective(edge);
    budget[label] += problem.graph.budget(edge);
    walk[label] = Long.rotateLeft((walk[label] + edge + 1) * HASH_MULTIPLIER, 29);
  }

  void dropLast() {
    size--;
  }

  /** Lemma 3's LOW: the best objective score that a route through this label can have. */
  double low(int label) {
    return objective[label] + problem.cheapest.objective[node[label]];
  }

  private int append() {
    if (size == node.length) {
      grow();
    }
    return size++;
  }

  private void grow() {
    int capacity = Math.max(FIRST_CAPACITY, size + size / 2);
    if (capacity <= size) {
      throw new LimitReached(Limit.MEMORY);
    }
    // One array at a time exists twice.
    long copyBytes = (long) Double.BYTES * size;
    problem.limits.reserve(BYTES_PER_LABEL * (capacity - size) + copyBytes);
    node = Arrays.copyOf(node, capacity);
    covered = Arrays.copyOf(covered, capacity);
    scaled = Arrays.copyOf(scaled, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
    parent = Arrays.copyOf(parent, capacity);
    via = Arrays.copyOf(via, capacity);
    dominators = Arrays.copyOf(dominators, capacity);
    walk = Arrays.copyOf(walk, capacity);
    problem.limits.release(copyBytes);
  }
}
