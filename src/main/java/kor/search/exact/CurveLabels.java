package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import kor.distance.MinHeap;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One search over labels (node, covered, objective, budget) in the order of a floor under the
 * budget. A state's labels then come up by rising budget, so one is needed only if its objective is
 * the least there so far (BOA*: Hernández et al., ICAPS 2020).
 */
final class CurveLabels implements AutoCloseable {
  /** The arrays here, a heap entry and a hash slot, with room to double. */
  private static final long BYTES_PER_LABEL = 100;

  private static final int START = 0;
  private static final int NONE = -1;

  private final Corridor corridor;
  private final Query query;
  private final CoverTable objectiveToGo;
  private final CoverTable budgetToGo;
  private final double budgetCeiling;
  private final Limits limits;
  private final MinHeap open = new MinHeap(this::compareTied);
  private final Long2DoubleOpenHashMap leastOfState = new Long2DoubleOpenHashMap();

  private int[] edge = {};
  private int[] parent = {};
  private int[] covered = {};
  private double[] objective = {};
  private double[] budget = {};
  private double[] objectiveFloor = {};

  private int count;
  private int best = NONE;
  private double ceiling = Double.POSITIVE_INFINITY;

  CurveLabels(Corridor corridor, CurveTables tables, Limits limits) {
    this.corridor = corridor;
    this.query = corridor.query;
    this.limits = limits;
    objectiveToGo = tables.objective.backward;
    budgetToGo = tables.budget.backward;
    budgetCeiling = Corridor.budgetCeiling(query);
    leastOfState.defaultReturnValue(Double.POSITIVE_INFINITY);
    open.push(add(NONE, NONE, query.cover(0, corridor.keywordsAt[query.source()]), 0, 0, 0), 0);
  }

  int count() {
    return count;
  }

  /** From now on looks for the leanest route whose objective is below this. */
  void lowerCeiling(double lower) {
    ceiling = Math.min(ceiling, lower);
    best = NONE;
  }

  /** Returns false if it has {@code allowance} labels and no proof yet. It may then go on. */
  boolean run(long allowance) {
    // Labels that tie with the best in budget may yet have a lower objective.
    while (!open.isEmpty() && (best == NONE || !Route.isBelow(budget[best], open.minKey()))) {
      if (count > allowance) {
        return false;
      }
      int label = open.pop();
      limits.step(1);
      if (objectiveFloor[label] < ceiling) {
        settle(label);
      }
    }
    return true;
  }

  private void settle(int label) {
    int node = label == START ? query.source() : corridor.graph.head(edge[label]);
    long state = Branch.state(node, covered[label]);
    if (node == query.target() && covered[label] == query.allKeywords()) {
      if (budget[label] <= query.budgetLimit()) {
        best = label;
        ceiling = objective[label] * (1 - Route.TIE);
      }
    } else if (objective[label] < leastOfState.get(state)) {
      leastOfState.put(state, objective[label]);
      expand(label, node);
    }
  }

  private void expand(int label, int node) {
    Adjacency arcs = corridor.graph.forward();
    int before = covered[label];
    double[] objectives = objectiveToGo.layerFor(~before);
    double[] budgets = budgetToGo.layerFor(~before);
    int end = arcs.first[node + 1];
    limits.step(end - arcs.first[node]);
    for (int arc = arcs.first[node]; arc < end; arc++) {
      int head = arcs.neighbour[arc];
      int after = query.cover(before, corridor.keywordsAt[head]);
      double cost = objective[label] + arcs.objective[arc];
      double floor = cost + (after == before ? objectives : objectiveToGo.layerFor(~after))[head];
      if (floor >= ceiling) {
        continue;
      }
      double spent = budget[label] + arcs.budget[arc];
      double key = spent + (after == before ? budgets : budgetToGo.layerFor(~after))[head];
      if (key <= budgetCeiling && cost < leastOfState.get(Branch.state(head, after))) {
        open.push(add(arc, label, after, cost, spent, floor), key);
      }
    }
  }

  @Nullable Route best() {
    if (best == NONE) {
      return null;
    }
    IntArrayList edges = new IntArrayList();
    for (int label = best; label != START; label = parent[label]) {
      edges.add(edge[label]);
    }
    return Route.along(corridor.graph, query.source(), IntArrays.reverse(edges.toIntArray()));
  }

  private int compareTied(int one, int other) {
    int order = Double.compare(objectiveFloor[one], objectiveFloor[other]);
    return order != 0 ? order : other - one;
  }

  private int add(int arc, int from, int keywords, double cost, double spent, double floor) {
    if (count == edge.length) {
      grow(BestFirstSearch.grownCapacity(count, BYTES_PER_LABEL, limits));
    }
    edge[count] = arc;
    parent[count] = from;
    covered[count] = keywords;
    objective[count] = cost;
    budget[count] = spent;
    objectiveFloor[count] = floor;
    return count++;
  }

  private void grow(int capacity) {
    edge = Arrays.copyOf(edge, capacity);
    parent = Arrays.copyOf(parent, capacity);
    covered = Arrays.copyOf(covered, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
    objectiveFloor = Arrays.copyOf(objectiveFloor, capacity);
  }

  /** Gives the labels' memory back. */
  @Override
  public void close() {
    limits.release(BYTES_PER_LABEL * edge.length);
  }
}
