package kor.search.scaling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Objects;
import kor.distance.PathTree;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.search.Route;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * The loop of Algorithms 1 and 2, which differ only in their {@link Buckets}: OSScaling runs until
 * its single bucket is empty, and BucketBound until the k-th best route lies in the first bucket
 * that is not.
 */
final class ScaledLabelSearch {
  private final Problem problem;
  private final Graph graph;
  private final Buckets buckets;
  private final @Nullable Jumps jumps;
  private final RareKeyword rare;
  private final int k;
  private final int allKeywords;
  private final Labels labels;
  private final LabelQueue queue;
  private final Fronts fronts;
  private final BestRoutes best;

  private Branch branch;
  private boolean hasClosedStates;

  /** The paper's U. */
  private double upperBound;

  private long lastBucket;

  /** The LOW of the label in hand, whose children may not all be queued yet. */
  private double lowInHand;

  private long labelCount;

  ScaledLabelSearch(
      Problem problem, Buckets buckets, @Nullable Jumps jumps, RareKeyword rare, int k) {
    this.problem = problem;
    this.graph = problem.graph;
    this.buckets = buckets;
    this.jumps = jumps;
    this.rare = rare;
    this.k = k;
    allKeywords = problem.query.allKeywords();
    labels = new Labels(problem);
    queue = new LabelQueue(labels, problem.limits);
    fronts = new Fronts(labels, k, problem);
    best = new BestRoutes(k, problem.limits);
    branch = Branch.whole(problem.query);
  }

  /** Searches a branch for routes below the ceiling, forgetting any earlier run. */
  void run(Branch searched, double ceiling) {
    branch = searched;
    hasClosedStates = !branch.closedStates().isEmpty();
    queue.clear();
    fronts.clear();
    best.clear();
    setUpperBound(ceiling);
    lowInHand = branch.prefix().objective() + problem.cheapest.objective[branch.node()];
    labels.restart(branch);
    labelCount++;
    // The start stays out of the fronts: it may have fewer edges to choose from than a later label.
    if (isPromising(Labels.START) && !finishes(Labels.START)) {
      expand(Labels.START);
    }
    while (queue.size() > 0 && queue.firstBucket() <= lastBucket) {
      int label = queue.poll();
      lowInHand = labels.low(label);
      problem.limits.step(1);
      if (!fronts.isDominated(label) && isPromising(label)) {
        expand(label);
      }
    }
    lowInHand = Double.POSITIVE_INFINITY;
  }

  /** What the last run found, best first, even if it was interrupted. */
  List<Route> routes() {
    return best.sorted();
  }

  /** The least LOW among the labels that the last run left unexpanded. */
  double leastOpenLow() {
    double least = lowInHand;
    for (int position = 0; position < queue.size(); position++) {
      int label = queue.at(position);
      if (!fronts.isDominated(label)) {
        least = Math.min(least, labels.low(label));
      }
    }
    return least;
  }

  /** The labels that all runs have kept. */
  long labelCount() {
    return labelCount;
  }

  double lowerBound(int node, int covered, double objective, double budget) {
    double spare = problem.budgetLimit - budget;
    return problem.shortest.budget[node] > spare
        ? Double.POSITIVE_INFINITY
        : objective
            + Math.max(problem.cheapest.objective[node], rare.leastObjective(node, covered, spare));
  }

  private void expand(int label) {
    Adjacency out = graph.forward();
    int node = labels.node[label];
    int covered = labels.covered[label];
    double objective = labels.objective[label];
    double budget = labels.budget[label];
    int pointless = pointlessHead(label);
    int end = out.first[node + 1];
    problem.limits.step(end - out.first[node]);
    for (int edge = out.first[node]; edge < end; edge++) {
      int head = out.neighbour[edge];
      int reached = problem.query.cover(covered, problem.keywordsAt[head]);
      if (head != pointless
          && isPromising(head, reached, objective + out.objective[edge], budget + out.budget[edge])
          && !isBanned(label, edge)
          && !isClosed(head, reached)) {
        // Along τ, a label would finish as the same route as its parent.
        boolean finishIsKnown = covered == allKeywords && edge == problem.cheapest.edge[node];
        admit(labels.extend(label, edge), finishIsKnown);
      }
    }
    int wanted = problem.query.order().firstOf(allKeywords & ~covered);
    if (jumps != null && jumps.choose(node, wanted, problem.budgetLimit - budget)) {
      jump(label, jumps.keyword, jumps.goal, jumps.paths(jumps.keyword, jumps.goal));
    }
  }

  /** The node just left, if the label there is sure to dominate a step back; otherwise -1. */
  private int pointlessHead(int label) {
    int parent = labels.parent[label];
    return k == 1 && parent != Labels.START && labels.covered[parent] == labels.covered[label]
        ? labels.node[parent]
        : -1;
  }

  /** Walks the path, so that the label holds what the path truly covers and costs. */
  private void jump(int from, int keyword, int goal, PathTree paths) {
    int node = labels.node[from];
    double low = labels.objective[from] + paths.objective[node] + problem.cheapest.objective[goal];
    if (low >= upperBound || isBanned(from, paths.edge[node])) {
      return;
    }
    int label = labels.copy(from, ~keyword);
    boolean open = true;
    while (open && labels.node[label] != goal) {
      problem.limits.step(1);
      labels.advance(label, paths.edge[labels.node[label]]);
      open = !isClosed(labels.node[label], labels.covered[label]);
    }
    if (open && isPromising(label)) {
      admit(label, false);
    } else {
      labels.dropLast();
    }
  }

  private void admit(int label, boolean finishIsKnown) {
    if ((finishIsKnown || !finishes(label)) && fronts.add(label)) {
      queue.add(label, buckets.of(labels.low(label)));
      labelCount++;
    } else {
      labels.dropLast();
    }
  }

  /** Offers the label's route on along τ if that is feasible; true if no other can be wanted. */
  private boolean finishes(int label) {
    int node = labels.node[label];
    if (labels.covered[label] != allKeywords
        || labels.budget[label] + problem.cheapest.budget[node] > problem.budgetLimit) {
      return false;
    }
    int[] rest = problem.cheapest.edgesFrom(graph, node);
    problem.limits.step(rest.length);
    if (!staysInBranch(label, rest)) {
      return false;
    }
    IntArrayList edges = edgesTo(label);
    edges.addElements(edges.size(), rest);
    Route route = branch.completedBy(graph, edges.toIntArray());
    problem.limits.step(route.edges().length);
    // Summed in walking order, the budget can differ in its last digit.
    if (route.budget() > problem.budgetLimit) {
      return false;
    }
    best.offer(route);
    setUpperBound(Math.min(upperBound, best.bound()));
    return k == 1;
  }

  private boolean staysInBranch(int label, int[] rest) {
    if (rest.length == 0) {
      return label != Labels.START || !branch.mustMove();
    }
    for (int edge : rest) {
      if (isClosed(graph.head(edge), allKeywords)) {
        return false;
      }
    }
    return !isBanned(label, rest[0]);
  }

  private IntArrayList edgesTo(int last) {
    IntArrayList edges = new IntArrayList();
    for (int label = last; label != Labels.START; label = labels.parent[label]) {
      int via = labels.via[label];
      if (via >= 0) {
        edges.add(via);
      } else {
        PathTree paths = Objects.requireNonNull(jumps).paths(~via, labels.node[label]);
        int[] jumped = paths.edgesFrom(graph, labels.node[labels.parent[label]]);
        edges.addElements(edges.size(), IntArrays.reverse(jumped));
      }
    }
    IntArrays.reverse(edges.elements(), 0, edges.size());
    return edges;
  }

  private boolean isPromising(int label) {
    return isPromising(
        labels.node[label], labels.covered[label], labels.objective[label], labels.budget[label]);
  }

  private boolean isPromising(int node, int covered, double objective, double budget) {
    return budget + problem.shortest.budget[node] <= problem.budgetLimit
        && objective + problem.cheapest.objective[node] < upperBound
        && !rare.rulesOut(node, covered, upperBound - objective, problem.budgetLimit - budget);
  }

  private boolean isBanned(int from, int edge) {
    return from == Labels.START && branch.bannedEdges().contains(edge);
  }

  private boolean isClosed(int node, int covered) {
    return hasClosedStates && branch.isClosed(node, covered);
  }

  private void setUpperBound(double bound) {
    upperBound = bound;
    lastBucket = buckets.lastBelow(bound);
  }
}
