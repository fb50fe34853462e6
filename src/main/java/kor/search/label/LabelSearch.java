package kor.search.label;

import static kor.search.label.LabelStore.DOMINATED;
import static kor.search.label.LabelStore.NONE;

import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.bound.Guide;
import kor.search.bound.LowerBounds;
import kor.search.corridor.Corridor;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search of a branch over labels (node, covered, objective, budget), ordered by the
 * lower bound that its guide gives.
 *
 * <p>Where the guide ignores the budget it does too, and so keeps one label for each state.
 */
public final class LabelSearch extends BestFirstSearch {
  /** The store, a heap entry and a hash slot, with room to double. */
  private static final long BYTES_PER_LABEL = 100;

  private static final int START = 0;

  private final Corridor corridor;
  private final Query query;
  private final Branch branch;
  private final boolean budgeted;
  private final Limits limits;

  private final LowerBounds sameKeywords;
  private final LowerBounds moreKeywords;

  private int best = NONE;

  /** Looks for routes whose objective is below {@code ceiling}. */
  public LabelSearch(Corridor corridor, Branch branch, Guide guide, double ceiling, Limits limits) {
    super(new LabelStore(BYTES_PER_LABEL, limits), ceiling);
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
    labels.add(
        NONE, NONE, branch.covered(), branch.prefix().objective(), branch.prefix().budget(), 0);
    if (!branch.mustMove() && isGoal(branch.node(), branch.covered())) {
      best = START;
    } else {
      expand(START, branch.node());
    }
  }

  @Override
  void expand(int label) {
    expand(label, corridor.graph.head(labels.edge[label]));
  }

  private void expand(int label, int node) {
    Adjacency arcs = corridor.graph.forward();
    int before = labels.covered[label];
    double objectiveBefore = labels.objective[label];
    double budgetBefore = labels.budget[label];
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
        best = labels.add(label, arc, after, objectiveAfter, budgetAfter, 0);
        ceiling = objectiveAfter * (1 - Route.ROUNDING);
      }
    }
  }

  @Override
  public @Nullable Route best() {
    return best == NONE ? null : branch.completedBy(corridor.graph, labels.edgesTo(best));
  }

  private boolean isGoal(int node, int keywords) {
    return node == query.target() && keywords == query.allKeywords();
  }

  /** A state's labels are listed by falling objective, and so by rising budget. */
  private void offer(int arc, int from, int keywords, double cost, double spent, double key) {
    int head = corridor.graph.head(arc);
    long state = Branch.state(head, keywords);
    int previous = NONE;
    int first = labels.firstOfState.get(state);
    int other = first;
    int steps = 0;
    for (;
        other != NONE && labels.objective[other] > cost;
        other = labels.nextOfState[other], steps++) {
      if (budgeted && labels.budget[other] < spent) {
        previous = other;
      }
    }
    limits.step(steps);
    if (other != NONE && (!budgeted || labels.budget[other] <= spent)) {
      return;
    }
    if (other != NONE && labels.objective[other] == cost) {
      other = labels.nextOfState[other];
    }
    int label = labels.add(from, arc, keywords, cost, spent, spent + corridor.budgetToTarget[head]);
    int dominated = previous == NONE ? first : labels.nextOfState[previous];
    labels.link(state, previous, label, other);
    while (dominated != other) {
      int next = labels.nextOfState[dominated];
      labels.nextOfState[dominated] = DOMINATED;
      dominated = next;
    }

    open.push(label, key);
  }
}
