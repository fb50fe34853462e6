package kor.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.search.Order;
import kor.search.Query;
import kor.search.Route;

/** Reference answers by plain enumeration of walks: no bounds, and no code of the engine's. */
public final class BruteForce {
  private static final int MOST_STEPS = 30_000;

  private record Walk(
      Walk before, int edge, int node, int covered, double objective, double budget) {
    IntStream edges() {
      return before == null
          ? IntStream.empty()
          : IntStream.concat(before.edges(), IntStream.of(edge));
    }

    List<Walk> extended(Graph graph, Query query) {
      List<Walk> longer = new ArrayList<>();
      for (int out = graph.forward().first[node]; out < graph.forward().first[node + 1]; out++) {
        int head = graph.head(out);
        longer.add(
            new Walk(
                this,
                out,
                head,
                cover(query, covered, head),
                objective + graph.objective(out),
                budget + graph.budget(out)));
      }
      return longer;
    }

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
    return optimum(graph.blended(0, 1), query.withoutBudget());
  }

  /** The objective scores of the k best routes. Without loops it tries every route. */
  public static List<Double> topObjectives(Graph graph, Query query, int k, boolean loops) {

    PriorityQueue<Walk> open = new PriorityQueue<>(Comparator.comparingDouble(Walk::objective));
    open.add(new Walk(null, -1, query.source(), cover(query, 0, query.source()), 0, 0));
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
      open.addAll(walk.extended(graph, query));
    }
    return found;
  }

  /**
   * The k best routes without idle loops, on graphs too large to try every route. Walks are taken
   * in the order of their objective plus the least that is left, found by relaxing edges until
   * nothing changes. Null if ties make too many.
   */
  public static List<Route> topRoutes(Graph graph, Query query, int k) {
    double[][] objectiveLeft = leastLeft(graph, query, graph::objective);
    double[][] budgetLeft = leastLeft(graph, query, graph::budget);
    PriorityQueue<Walk> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                walk -> walk.objective + objectiveLeft[walk.covered][walk.node]));
    open.add(new Walk(null, -1, query.source(), cover(query, 0, query.source()), 0, 0));
    List<Route> found = new ArrayList<>();
    for (int steps = 0; !open.isEmpty() && found.size() < k; steps++) {
      Walk walk = open.poll();
      if (steps > MOST_STEPS) {
        return null;
      }
      if (walk.budget + budgetLeft[walk.covered][walk.node] > query.budget() * (1 + 1e-9)
          || avoids(query, walk.node)
          || walk.repeatsState()) {
        continue;
      }
      if (isEnd(query, walk.node, walk.covered)) {
        found.add(Route.along(graph, query.source(), walk.edges().toArray()));
      } else {
        open.addAll(walk.extended(graph, query));
      }
    }
    return found;
  }

  private static boolean isEnd(Query query, int node, int covered) {
    return covered == query.allKeywords() && (query.endAnywhere() || node == query.target());
  }

  private static double[][] leastLeft(Graph graph, Query query, IntToDoubleFunction weight) {
    double[][] left = new double[query.allKeywords() + 1][graph.nodeCount()];
    int[] first = graph.forward().first;
    for (int covered = query.allKeywords(); covered >= 0; covered--) {
      int[] next = new int[graph.nodeCount()];
      for (int node = 0; node < next.length; node++) {
        next[node] = cover(query, covered, node);
        left[covered][node] = isEnd(query, node, covered) ? 0 : Double.POSITIVE_INFINITY;
      }
      for (boolean fell = true; fell; ) {
        fell = false;
        for (int node = 0; node < next.length; node++) {
          for (int edge = first[node]; edge < first[node + 1]; edge++) {
            double via =
                weight.applyAsDouble(edge) + left[next[graph.head(edge)]][graph.head(edge)];
            fell |= via < left[covered][node];
            left[covered][node] = Math.min(left[covered][node], via);
          }
        }
      }
    }
    return left;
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
    return query.restrictions().avoid().stream()
        .flatMapToInt(Arrays::stream)
        .anyMatch(other -> other == node);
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
