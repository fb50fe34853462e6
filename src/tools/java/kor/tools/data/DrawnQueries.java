package kor.tools.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kor.distance.Matrices;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.Planner;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Selection;
import kor.tools.data.DataSet.KnownQuery;

/**
 * Seeded queries for a graph that comes without any, shaped like those of the reference graphs:
 * every fifth with keywords is a round trip, and every tenth is one unit of budget short.
 */
public final class DrawnQueries {
  static final List<Integer> KEYWORD_COUNTS = List.of(0, 2, 4, 6, 8, 10);
  static final int FOR_EACH_COUNT = 20;
  private static final int COMMON_KEYWORDS = 100;
  private static final int MOST_DRAWS = 1000;
  private static final double[] SLACKS = {1.1, 1.5, 2};

  private final DataSet data;
  private final List<String> keywords;
  private final Planner planner;
  private final SplittableRandom random = new SplittableRandom(1);

  private DrawnQueries(DataSet data) {
    this.data = data;
    keywords = data.commonestKeywords(COMMON_KEYWORDS);
    planner = new Planner(data.graph(), Matrices.lazy(data.graph(), 0, MemoryAccount.UNLIMITED));
  }

  /**
   * The optima are the exact search's own, without its index. The weights must be whole.
   *
   * @throws IllegalArgumentException if the graph has too few keywords or routes
   */
  public static DataSet addTo(DataSet data) {
    DrawnQueries drawn = new DrawnQueries(data);
    int most = KEYWORD_COUNTS.get(KEYWORD_COUNTS.size() - 1);
    if (drawn.keywords.size() < most) {
      throw new IllegalArgumentException(
          "%s has %d kinds of place, and the queries need %d."
              .formatted(data.name(), drawn.keywords.size(), most));
    }
    List<KnownQuery> queries = new ArrayList<>();
    for (int count : KEYWORD_COUNTS) {
      for (int i = 0; i < FOR_EACH_COUNT; i++) {
        queries.add(drawn.draw(count, i));
      }
    }
    return new DataSet(data.name(), data.graph(), data.postings(), List.copyOf(queries));
  }

  private KnownQuery draw(int count, int index) {
    String id = count + " keywords, " + index;
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      int source = random.nextInt(data.graph().nodeCount());
      int target = count > 0 && index % 5 == 0 ? source : random.nextInt(data.graph().nodeCount());
      List<String> words =
          random.ints(0, keywords.size()).distinct().limit(count).mapToObj(keywords::get).toList();
      KnownQuery trip = new KnownQuery(id, source, target, 0, words, Double.NaN);
      double least = LeastBudget.of(planner, data.query(trip));
      if (least > 0 && Double.isFinite(least)) {
        double budget =
            index % 10 == 9 ? least - 1 : Math.ceil(least * SLACKS[index % SLACKS.length]);
        return new KnownQuery(id, source, target, budget, words, optimum(trip, budget));
      }
    }
    throw new IllegalArgumentException(
        "%s has hardly any route past %d kinds of place.".formatted(data.name(), count));
  }

  private double optimum(KnownQuery trip, double budget) {
    return Answers.bestObjective(
        planner.plan(
            data.query(trip).withBudget(budget),
            Selection.BEST,
            Method.of(Algorithm.EXACT),
            Limits.none()));
  }
}
