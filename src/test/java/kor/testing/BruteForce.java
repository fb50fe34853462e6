package kor.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import kor.graph.Graph;
import kor.search.Order;
import kor.search.Query;

/** Reference answers by plain enumeration of walks: no bounds, and no code of the engine's. */
public final class BruteForce {
  private record Walk(Walk before, int node, int covered, double objective, double budget) {
    boolean repeatsState() {
      for (Walk earlier = before; earlier != null; earlier = earlier.before) {
        if (earlier.node == node && earlier.covered == covered) {
          return true;
        }
      }
      return false;
    }
  }

  private BruteForce() {}

  /** The least objective score; infinite if there is no route. Fit for a few hundred nodes. */
  public static double optimum(Graph graph, Query query) {
    List<Double> best = topObjectives(graph, query, 1, true);
    return best.isEmpty() ? Double.POSITIVE_INFINITY : best.get(0);
  }

  public static double leastBudget(Graph graph, Query query) {
    return optimum(graph.withBudgetAsObjective(), query.withoutBudget());
  }

  /** The objective scores of the k best routes. Without loops it tries every route. */
  public static List<Double> topObjectives(Graph graph, Query query, int k, boolean loops) {

    PriorityQueue<Walk> open = new PriorityQueue<>(Comparator.comparingDouble(Walk::objective));
    open.add(new Walk(null, query.source(), cover(query, 0, query.source()), 0, 0));
    Map<List<Integer>, List<Double>> budgetsSeen = new HashMap<>();
    List<Double> found = new ArrayList<>();
    while (!open.isEmpty() && found.size() < k) {
      Walk walk = open.poll();
      if (walk.budget > query.budget() * (1 + 1e-9) || avoids(query, walk.node)) {
        continue;
      }
      if (loops ? hasBetterWalks(budgetsSeen, walk, k) : walk.repeatsState()) {
        continue;
      }
      if (Integer.bitCount(walk.covered) == query.keywords().size()) {
        if (query.endAnywhere() || walk.node == query.target()) {
          found.add(walk.objective);
        }
        if (query.endAnywhere()) {
          continue;
        }
      }
      int[] first = graph.forward().first;
      for (int edge = first[walk.node]; edge < first[walk.node + 1]; edge++) {
        int head = graph.head(edge);
        open.add(
            new Walk(
                walk,
                head,
                cover(query, walk.covered, head),
                walk.objective + graph.objective(edge),
                walk.budget + graph.budget(edge)));
      }
    }
    return found;
  }

  /** Walks are endless with zero-weight cycles; k better ones in a state make another useless. */
  private static boolean hasBetterWalks(Map<List<Integer>, List<Double>> seen, Walk walk, int k) {
    List<Double> budgets =
        seen.computeIfAbsent(List.of(walk.node, walk.covered), unused -> new ArrayList<>());
    if (budgets.stream().filter(budget -> budget <= walk.budget).count() >= k) {
      return true;
    }
    budgets.add(walk.budget);
    return false;
  }

  static boolean avoids(Query query, int node) {
    return query.avoid().stream().flatMapToInt(Arrays::stream).anyMatch(other -> other == node);
  }

  static int cover(Query query, int covered, int node) {
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      boolean due = query.order() == Order.ANY || Integer.bitCount(covered) == keyword;
      if (due && Arrays.binarySearch(query.keywords().get(keyword), node) >= 0) {
        covered |= 1 << keyword;
      }
    }
    return covered;
  }
}
