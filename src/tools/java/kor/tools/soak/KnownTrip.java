package kor.tools.soak;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kor.distance.Matrices;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.Planner;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.LeastBudget;

/**
 * A question with its answer, worked out beforehand on one thread, with no database and no index.
 *
 * @param best the objective scores of the {@link #RANKS} best routes, or of as many as exist
 */
record KnownTrip(
    int source,
    int target,
    List<String> keywords,
    double budget,
    Option option,
    double leastBudget,
    List<Double> best) {

  static final int RANKS = 3;

  /** The key of the query config that a trip sets. */
  enum Option {
    NONE,
    ORDERED,
    AVOID,
    END_ANYWHERE,
    LOOPS;

    Map<String, Object> config() {
      return switch (this) {
        case NONE -> Map.of();
        case ORDERED -> Map.of("ordered", true);
        case AVOID -> Map.of("avoid", List.of(District.CLOSED));
        case END_ANYWHERE -> Map.of("endAnywhere", true);
        case LOOPS -> Map.of("loops", true);
      };
    }
  }

  /** Budgets run from just too small, through just enough, to ample. */
  static KnownTrip draw(District district, Option option, Random random) {
    int source = random.nextInt(district.graph.nodeCount());
    int target = random.nextInt(5) == 0 ? source : random.nextInt(district.graph.nodeCount());
    List<String> words = new ArrayList<>(District.COMMON);
    Collections.shuffle(words, random);
    List<String> keywords = words.subList(0, random.nextInt(option == Option.NONE ? 0 : 1, 5));
    List<int[]> nodes = keywords.stream().map(district::nodesWith).toList();
    List<int[]> avoid =
        option == Option.AVOID ? List.of(district.nodesWith(District.CLOSED)) : List.of();
    Query query = new Query(source, target, nodes, 0, option == Option.ORDERED);
    boolean endAnywhere = option == Option.END_ANYWHERE;

    Planner planner =
        new Planner(district.graph, Matrices.lazy(district.graph, 0, MemoryAccount.UNLIMITED));
    double least = LeastBudget.of(planner, query.withOptions(avoid, endAnywhere));
    double[] budgets = {Math.max(0, least - 1), least, 1.05 * least, 1.2 * least, 2 * least};
    double budget = Double.isFinite(least) ? Math.floor(budgets[random.nextInt(5)]) : 10_000;
    List<Double> best =
        planner
            .plan(
                query.withBudget(budget).withOptions(avoid, endAnywhere),
                Selection.top(RANKS, option == Option.LOOPS),
                Method.of(Algorithm.EXACT),
                Limits.none())
            .routes()
            .stream()
            .map(row -> row.route().objective())
            .toList();
    return new KnownTrip(source, target, keywords, budget, option, least, best);
  }
}
