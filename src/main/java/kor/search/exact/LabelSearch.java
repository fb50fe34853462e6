package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search of a branch over labels (node, covered, objective, budget), ordered by the
 * lower bound that its guide gives.
 *
 * <p>Where the guide ignores the budget it does too, and so keeps one label for each state.
 */
final class LabelSearch extends BestFirstSearch {
  /** The arrays here, a heap entry and a hash slot, with room to double. */
  private static final long BYTES_PER_LABEL = 100;

  private static final int START = 0;
  private static final int NONE = 0;

  private final Corridor corridor;
  private final Query query;
  private final Branch branch;
  private final boolean budgeted;
  private final Limits limits;

  private final Long2IntOpenHashMap firstOfState = new Long2IntOpenHashMap();
  private int[] edge = {};
  private int[] parent = {};
  private int[] covered = {};
  private int[] nextOfState = {};
  private double[] objective = {};
  private double[] budget = {};
  private float[] leastBudgetVia = {};

  private final LowerBounds sameKeywords;
  private final LowerBounds moreKeywords;

  private int best = -1;

  /** Looks for routes whose objective is below {@code ceiling}. */
  LabelSearch(Corridor corridor, Branch branch, Guide guide, double ceiling, Limits limits) {
    super(ceiling);
    this.corridor = corridor;
    this.query = corridor.query;
    this.branch = branch;
    this.budgeted = guide.mindsBudget();

    this.limits = limits;
    sameKeywords = guide.lowerBounds();
    moreKeywords = guide.lowerBounds();
  }

  @Override
  void start() {
    add(-1, START, branch.covered(), branch.prefix().objective(), branch.prefix().budget());
    if (!branch.mustMove() && isGoal(branch.node(), branch.covered())) {
      best = START;
    } else {
      expand(START, branch.node());
    }
  }

  @Override
  void expand(int label) {
    expand(label, corridor.graph.head(edge[label]));
  }

  private void expand(int label, int node) {
    Adjacency arcs = corridor.graph.forward();
    int before = covered[label];
    double objectiveBefore = objective[label];
    double budgetBefore = budget[label];
    int end = arcs.first[node + 1];
    limits.step(end - arcs.first[node]);
    for (int arc = arcs.first[node]; arc < end; arc++) {
      int head = arcs.neighbour[arc];
      int after = query.cover(before, corridor.keywordsAt[head]);
      double objectiveAfter = objectiveBefore + arcs.objective[arc];
      double budgetAfter = budgetBefore + arcs.budget[arc];
      LowerBounds lowerBounds = after == before ? sameKeywords : moreKeywords;
      double key = lowerBounds.at(head, after, objectiveAfter, budgetAfter);
      if (key >= ceiling
          || (label == START && branch.bannedEdges().contains(arc))
          || branch.isClosed(head, after)) {
        continue;
      }
      if (!isGoal(head, after)) {
        offer(arc, label, after, objectiveAfter, budgetAfter, key);
      } else if (!budgeted || budgetAfter <= query.budgetLimit()) {
        best = add(arc, label, after, objectiveAfter, budgetAfter);
        ceiling = objectiveAfter * (1 - Route.ROUNDING);
      }
    }
  }

  @Override
  boolean isDominated(int label) {
    return nextOfState[label] == DOMINATED;
  }

  @Override
  int covered(int label) {
    return covered[label];
  }

  @Override
  float leastBudgetVia(int label) {
    return leastBudgetVia[label];
  }

  @Override
  @Nullable Route best() {
    if (best < 0) {
      return null;
    }
    IntArrayList edges = new IntArrayList();
    for (int label = best; label != START; label = parent[label]) {
      edges.add(edge[label]);
    }
    return branch.completedBy(corridor.graph, IntArrays.reverse(edges.toIntArray()));
  }

  private boolean isGoal(int node, int keywords) {
    return node == query.target() && keywords == query.allKeywords();
  }

  /** A state's labels are listed by falling objective, and so by rising budget. */
  private void offer(int arc, int from, int keywords, double cost, double spent, double key) {
    int head = corridor.graph.head(arc);
    long state = Branch.state(head, keywords);
    int previous = NONE;
    int other = firstOfState.get(state);
    int steps = 0;
    for (; other != NONE && objective[other] > cost; other = nextOfState[other], steps++) {
      if (budgeted && budget[other] < spent) {
        previous = other;
      }
    }
    limits.step(steps);
    if (other != NONE && (!budgeted || budget[other] <= spent)) {
      return;
    }
    if (other != NONE && objective[other] == cost) {
      other = nextOfState[other];
    }
    int label = add(arc, from, keywords, cost, spent);
    int dominated = previous == NONE ? firstOfState.put(state, label) : nextOfState[previous];
    if (previous != NONE) {
      nextOfState[previous] = label;
    }
    nextOfState[label] = other;
    while (dominated != other) {
      int next = nextOfState[dominated];
      nextOfState[dominated] = DOMINATED;
      dominated = next;
    }
    leastBudgetVia[label] = (float) (spent + corridor.budgetToTarget[head]);
    open.push(label, key);
  }

  private int add(int arc, int from, int keywords, double cost, double spent) {
    if (count == edge.length) {
      grow();
    }
    edge[count] = arc;
    parent[count] = from;
    covered[count] = keywords;
    objective[count] = cost;
    budget[count] = spent;
    return count++;
  }

  private void grow() {
    int capacity = grownCapacity(count, BYTES_PER_LABEL, limits);
    edge = Arrays.copyOf(edge, capacity);
    parent = Arrays.copyOf(parent, capacity);
    covered = Arrays.copyOf(covered, capacity);
    nextOfState = Arrays.copyOf(nextOfState, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
    leastBudgetVia = Arrays.copyOf(leastBudgetVia, capacity);
  }
}
