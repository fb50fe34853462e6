package kor.tools.paper;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kor.distance.Matrices;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.Planner;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.greedy.GreedySearch;
import kor.search.scaling.ScalingSearch;
import kor.tools.data.DataSet;
import kor.tools.data.LeastBudget;

/** Runs settings on one graph, each only once, timed and capped by the thread's CPU time. */
final class Bench {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** A run shorter than this is repeated, since a cold cache could be most of it. */
  private static final double BRIEF_MILLIS = 20;

  private static final int BRIEF_RUNS = 5;

  /** Queries compare their keyword arrays by identity, which {@link #tightQueries} keeps. */
  private record Question(Query query, Selection selection) {}

  private final DataSet data;
  private final Matrices matrices;
  private final Planner planner;
  private final int queriesPerPoint;
  private final long capNanos;
  private final Map<Integer, List<Query>> tightQueries = new HashMap<>();
  private final Map<Integer, List<Query>> finishingQueries = new HashMap<>();
  private final Map<Question, List<Double>> optima = new HashMap<>();
  private final Map<Setting, List<Outcome>> outcomes = new HashMap<>();

  Bench(DataSet data, Matrices matrices, int queriesPerPoint, long capMillis) {
    this.data = data;
    this.matrices = matrices;
    this.planner = new Planner(data.graph(), matrices);
    this.queriesPerPoint = queriesPerPoint;
    this.capNanos = TimeUnit.MILLISECONDS.toNanos(capMillis);
  }

  String name() {
    return data.name();
  }

  int nodeCount() {
    return data.graph().nodeCount();
  }

  /** Runs a setting for the compiler's sake and forgets the times. */
  void warmUp(Setting setting) {
    outcomes(setting);
    outcomes.clear();
  }

  /** One outcome for each query, in an order that every setting with these keywords shares. */
  List<Outcome> outcomes(Setting setting) {
    return setting.keywordCounts().stream()
        .map(count -> setting.withKeywords(List.of(count)))
        .flatMap(single -> outcomes.computeIfAbsent(single, this::runAll).stream())
        .toList();
  }

  private List<Outcome> runAll(Setting setting) {
    int keywords = setting.keywordCounts().get(0);
    List<Query> queries =
        setting.onlyFinishing()
            ? finishingQueries.computeIfAbsent(keywords, this::drawFinishing)
            : tightQueries.computeIfAbsent(keywords, m -> draw(m).limit(queriesPerPoint).toList());
    return queries.stream().map(tight -> measure(tight, setting)).toList();
  }

  /** The set's queries of this size, then longer ones cut down, each with its least budget. */
  private Stream<Query> draw(int keywords) {
    return data.queries().stream()
        .filter(known -> known.keywords().size() >= keywords)
        .sorted(Comparator.comparingInt(known -> known.keywords().size()))
        .map(data::query)
        .map(
            it -> new Query(it.source(), it.target(), it.keywords().subList(0, keywords), 0, false))
        .map(query -> query.withBudget(LeastBudget.of(planner, query)))
        .filter(query -> Double.isFinite(query.budget()));
  }

  private List<Query> drawFinishing(int keywords) {
    List<Setting> both =
        Stream.of(Algorithm.OS_SCALING, Algorithm.BUCKET_BOUND)
            .map(algorithm -> Setting.of(algorithm, List.of(keywords)))
            .toList();
    return draw(keywords)
        .filter(query -> both.stream().noneMatch(setting -> run(query, setting).cutOff()))
        .limit(queriesPerPoint)
        .toList();
  }

  private Outcome measure(Query tight, Setting setting) {
    List<Outcome> runs = new ArrayList<>(List.of(run(tight, setting)));
    while (runs.get(0).millis() < BRIEF_MILLIS && runs.size() < BRIEF_RUNS) {
      runs.add(run(tight, setting));
    }
    runs.sort(Comparator.comparingDouble(Outcome::millis));
    return runs.get(runs.size() / 2);
  }

  private Outcome run(Query tight, Setting setting) {
    Query query = tight.withBudget(setting.slack() * tight.budget());
    matrices.clearCache();
    long start = THREADS.getCurrentThreadCpuTime();
    Answer answer = search(query, setting, cappedFrom(start));
    double millis = (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
    return new Outcome(
        millis,
        answer.stoppedBy() != null,
        feasibleScores(answer, query),
        () -> optima.computeIfAbsent(new Question(query, setting.selection()), this::solve));
  }

  /** The planner has no switch for the strategies, so the paper's searches are called directly. */
  private Answer search(Query query, Setting setting, Limits limits) {
    Method method = setting.method();
    if (method.algorithm() == Algorithm.EXACT) {
      return planner.plan(query, setting.selection(), method, limits);
    }
    return method.algorithm().isGreedy()
        ? GreedySearch.run(data.graph(), matrices, query, method, limits)
        : ScalingSearch.run(
            data.graph(),
            matrices,
            query,
            setting.selection(),
            method,
            setting.strategies(),
            limits);
  }

  private Limits cappedFrom(long cpuStart) {
    long wallStart = System.nanoTime();
    Runnable cap =
        () -> {
          // The CPU clock is slow to read, and cannot run ahead of the wall clock.
          if (System.nanoTime() - wallStart > capNanos
              && THREADS.getCurrentThreadCpuTime() - cpuStart > capNanos) {
            throw new LimitReached(Limit.TIME);
          }
        };
    return new Limits(Long.MAX_VALUE, cap, MemoryAccount.UNLIMITED);
  }

  private List<Double> solve(Question question) {
    Answer answer =
        planner.plan(question.query, question.selection, Method.of(Algorithm.EXACT), Limits.none());
    return feasibleScores(answer, question.query);
  }

  /** Every algorithm here keeps the keywords, so only the budget is in doubt. */
  private static List<Double> feasibleScores(Answer answer, Query query) {
    return answer.routes().stream()
        .map(RankedRoute::route)
        .filter(route -> route.budget() <= query.budgetLimit())
        .map(route -> route.objective())
        .toList();
  }
}
