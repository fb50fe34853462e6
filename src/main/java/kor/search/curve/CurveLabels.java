package kor.search.curve;

import static kor.search.label.LabelStore.NONE;

import kor.distance.MinHeap;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.corridor.Corridor;
import kor.search.label.LabelStore;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One search over labels (node, covered, objective, budget), in the order of a lower bound on the
 * budget of the routes that each can become below a falling ceiling (after BOA*: Hernández et al.,
 * ICAPS 2020). A lower bound rises as the ceiling falls, so it is worked out again when its label
 * comes up.
 */
final class CurveLabels implements AutoCloseable {
  /** The store, a heap entry and a hash slot, with room to double. */
  private static final long BYTES_PER_LABEL = 100;

  /** A label takes about as long as this many steps of a table. */
  private static final int STEPS_PER_LABEL = 8;

  private static final int START = 0;

  private final Corridor corridor;
  private final Query query;
  private final CurveTables.View sameKeywords;
  private final CurveTables.View moreKeywords;
  private final double budgetCeiling;
  private final Limits limits;
  private final MinHeap open = new MinHeap(this::compareTied);

  /** A label's tie-break is a lower bound on the objective of the routes that it can become. */
  private final LabelStore labels;

  private int best = NONE;
  private double ceiling = Double.POSITIVE_INFINITY;

  CurveLabels(Corridor corridor, CurveTables tables, Limits limits) {
    this.corridor = corridor;
    this.query = corridor.query;
    this.limits = limits;
    sameKeywords = tables.new View();
    moreKeywords = tables.new View();
    budgetCeiling = query.budgetCeiling();
    labels = new LabelStore(BYTES_PER_LABEL, limits);
    open.push(
        labels.add(NONE, NONE, query.cover(0, corridor.keywordsAt[query.source()]), 0, 0, 0), 0);
  }

  int count() {
    return labels.count();
  }

  /** From now on looks for the shortest route whose objective is below this. */
  void lowerCeiling(double lower) {
    ceiling = Math.min(ceiling, lower);
    best = NONE;
  }

  /** Returns false if it has {@code labelLimit} labels and no proof yet. It may then go on. */
  boolean run(long labelLimit) {
    // Labels that tie with the best in budget may yet have a lower objective.
    while (!open.isEmpty()
        && (best == NONE || !Route.isBelow(labels.budget[best], open.minKey()))) {
      if (count() > labelLimit) {
        return false;
      }
      int label = open.pop();
      limits.step(STEPS_PER_LABEL);
      if (labels.tieBreak[label] < ceiling) {
        settle(label);
      }
    }
    return true;
  }

  private void settle(int label) {
    int node = label == START ? query.source() : corridor.graph.head(labels.edge[label]);
    if (node == query.target() && labels.covered[label] == query.allKeywords()) {
      if (labels.budget[label] <= query.budgetLimit()) {
        best = label;
        ceiling = labels.objective[label] * (1 - Route.TIE);
      }
      return;
    }
    long state = Branch.state(node, labels.covered[label]);
    if (isDominated(state, labels.objective[label], labels.budget[label])) {
      return;
    }
    double key =
        sameKeywords
            .after(labels.covered[label])
            .budgetLowerBound(node, labels.objective[label], labels.budget[label], ceiling);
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
    double[] objective = labels.objective;
    int[] nextOfState = labels.nextOfState;
    int next = labels.firstOfState.get(state);
    for (; next != NONE && objective[next] < objective[label]; next = nextOfState[next]) {
      previous = next;
    }
    labels.link(state, previous, label, next);
  }

  private boolean isDominated(long state, double cost, double spent) {
    double[] objective = labels.objective;
    double[] budget = labels.budget;
    int[] nextOfState = labels.nextOfState;
    int other = labels.firstOfState.get(state);
    for (; other != NONE && objective[other] <= cost; other = nextOfState[other]) {
      if (budget[other] <= spent) {
        return true;
      }
    }
    return false;
  }

  private void expand(int label, int node) {
    Adjacency arcs = corridor.graph.forward();
    int before = labels.covered[label];
    int end = arcs.first[node + 1];
    limits.step(end - arcs.first[node]);
    for (int arc = arcs.first[node]; arc < end; arc++) {
      int head = arcs.neighbour[arc];
      int after = query.cover(before, corridor.keywordsAt[head]);
      CurveTables.View view = (after == before ? sameKeywords : moreKeywords).after(after);
      double cost = labels.objective[label] + arcs.objective[arc];
      double lowerBound = view.objectiveLowerBound(head, cost);
      if (lowerBound >= ceiling) {
        continue;
      }
      double spent = labels.budget[label] + arcs.budget[arc];
      double key = view.budgetLowerBound(head, cost, spent, ceiling);
      if (key <= budgetCeiling && !isDominated(Branch.state(head, after), cost, spent)) {
        open.push(labels.add(label, arc, after, cost, spent, lowerBound), key);
      }
    }
  }

  @Nullable Route best() {
    return best == NONE ? null : Route.along(corridor.graph, query.source(), labels.edgesTo(best));
  }

  private int compareTied(int one, int other) {
    int order = Double.compare(labels.tieBreak[one], labels.tieBreak[other]);
    return order != 0 ? order : other - one;
  }

  /** Gives the labels' memory back. */
  @Override
  public void close() {
    limits.release(labels.sizeInBytes());
  }
}
