package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import kor.distance.MinHeap;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One search over labels (node, covered, objective, budget), in the order of a lower bound on the
 * budget of the routes that each can become below a falling ceiling (after BOA*: Hernández et al.,
 * ICAPS 2020). A lower bound rises as the ceiling falls, so it is worked out again when its label
 * comes up.
 */
final class CurveLabels implements AutoCloseable {
  /** The arrays here, a heap entry and a hash slot, with room to double. */
  private static final long BYTES_PER_LABEL = 100;

  /** A label takes about as long as this many steps of a table. */
  private static final int STEPS_PER_LABEL = 8;

  private static final int START = 0;
  private static final int NONE = -1;

  private final Corridor corridor;
  private final Query query;
  private final CurveTables.View sameKeywords;
  private final CurveTables.View moreKeywords;
  private final double budgetCeiling;
  private final Limits limits;
  private final MinHeap open = new MinHeap(this::compareTied);
  private final Long2IntOpenHashMap firstOfState = new Long2IntOpenHashMap();

  private int[] edge = {};
  private int[] parent = {};
  private int[] covered = {};
  private int[] nextOfState = {};
  private double[] objective = {};
  private double[] budget = {};
  private double[] objectiveLowerBound = {};

  private int count;
  private int best = NONE;
  private double ceiling = Double.POSITIVE_INFINITY;

  CurveLabels(Corridor corridor, CurveTables tables, Limits limits) {
    this.corridor = corridor;
    this.query = corridor.query;
    this.limits = limits;
    sameKeywords = tables.new View();
    moreKeywords = tables.new View();
    budgetCeiling = Corridor.budgetCeiling(query);
    firstOfState.defaultReturnValue(NONE);
    open.push(add(NONE, NONE, query.cover(0, corridor.keywordsAt[query.source()]), 0, 0, 0), 0);
  }

  int count() {
    return count;
  }

  /** From now on looks for the shortest route whose objective is below this. */
  void lowerCeiling(double lower) {
    ceiling = Math.min(ceiling, lower);
    best = NONE;
  }

  /** Returns false if it has {@code labelLimit} labels and no proof yet. It may then go on. */
  boolean run(long labelLimit) {
    // Labels that tie with the best in budget may yet have a lower objective.
    while (!open.isEmpty() && (best == NONE || !Route.isBelow(budget[best], open.minKey()))) {
      if (count > labelLimit) {
        return false;
      }
      int label = open.pop();
      limits.step(STEPS_PER_LABEL);
      if (objectiveLowerBound[label] < ceiling) {
        settle(label);
      }
    }
    return true;
  }

  private void settle(int label) {
    int node = label == START ? query.source() : corridor.graph.head(edge[label]);
    if (node == query.target() && covered[label] == query.allKeywords()) {
      if (budget[label] <= query.budgetLimit()) {
        best = label;
        ceiling = objective[label] * (1 - Route.TIE);
      }
      return;
    }
    long state = Branch.state(node, covered[label]);
    if (isDominated(state, objective[label], budget[label])) {
      return;
    }
    double key =
        sameKeywords
            .after(covered[label])
            .budgetLowerBound(node, objective[label], budget[label], ceiling);
    if (key > budgetCeiling) {
      return;
    }
    if (!open.isEmpty() && key > open.minKey()) {
      open.push(label, key);
    } else {
      enlist(state, label);
      expand(label, node);
    }
  }

  /** A state's expanded labels are listed by rising objective. */
  private void enlist(long state, int label) {
    int previous = NONE;
    int next = firstOfState.get(state);
    for (; next != NONE && objective[next] < objective[label]; next = nextOfState[next]) {
      previous = next;
    }
    nextOfState[label] = next;
    if (previous == NONE) {
      firstOfState.put(state, label);
    } else {
      nextOfState[previous] = label;
    }
  }

  private boolean isDominated(long state, double cost, double spent) {
    int other = firstOfState.get(state);
    for (; other != NONE && objective[other] <= cost; other = nextOfState[other]) {
      if (budget[other] <= spent) {
        return true;
      }
    }
    return false;
  }

  private void expand(int label, int node) {
    Adjacency arcs = corridor.graph.forward();
    int before = covered[label];
    int end = arcs.first[node + 1];
    limits.step(end - arcs.first[node]);
    for (int arc = arcs.first[node]; arc < end; arc++) {
      int head = arcs.neighbour[arc];
      int after = query.cover(before, corridor.keywordsAt[head]);
      CurveTables.View view = (after == before ? sameKeywords : moreKeywords).after(after);
      double cost = objective[label] + arcs.objective[arc];
      double lowerBound = view.objectiveLowerBound(head, cost);
      if (lowerBound >= ceiling) {
        continue;
      }
      double spent = budget[label] + arcs.budget[arc];
      double key = view.budgetLowerBound(head, cost, spent, ceiling);
      if (key <= budgetCeiling && !isDominated(Branch.state(head, after), cost, spent)) {
        open.push(add(arc, label, after, cost, spent, lowerBound), key);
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
    int order = Double.compare(objectiveLowerBound[one], objectiveLowerBound[other]);
    return order != 0 ? order : other - one;
  }

  private int add(int arc, int from, int keywords, double cost, double spent, double lowerBound) {
    if (count == edge.length) {
      grow(BestFirstSearch.grownCapacity(count, BYTES_PER_LABEL, limits));
    }
    edge[count] = arc;
    parent[count] = from;
    covered[count] = keywords;
    objective[count] = cost;
    budget[count] = spent;
    objectiveLowerBound[count] = lowerBound;
    return count++;
  }

  private void grow(int capacity) {
    edge = Arrays.copyOf(edge, capacity);
    parent = Arrays.copyOf(parent, capacity);
    covered = Arrays.copyOf(covered, capacity);
    nextOfState = Arrays.copyOf(nextOfState, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
    objectiveLowerBound = Arrays.copyOf(objectiveLowerBound, capacity);
  }

  /** Gives the labels' memory back. */
  @Override
  public void close() {
    limits.release(BYTES_PER_LABEL * edge.length);
  }
}
