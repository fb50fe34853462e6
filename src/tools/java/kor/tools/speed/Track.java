package kor.tools.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.Planner;
import kor.plan.PreparedGraph;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.Answers;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.measure.Sample;

/** One graph with its planner and queries, and the clock that all sections time them by. */
final class Track {
  static final long DEFAULT_TIMEOUT_MILLIS = 10_000;

  private static final int ROUNDS = 5;
  private static final int NODES_FOR_EACH_D_SAMPLE = 500_000;

  final DataSet data;
  final PreparedGraph prepared;
  final Planner planner;
  final List<KnownQuery> queries;

  private final TextbookDijkstra dijkstra;
  private final SplittableRandom sources = new SplittableRandom(1);

  /** Each query's median time over the rounds, and D as measured between those rounds. */
  record Timing(Sample millis, List<Double> millisByQuery, double dijkstraMillis) {}

  Track(DataSet data, List<KnownQuery> queries, boolean withIndex) {
    this.data = data;
    this.queries = queries;
    Matrices none = Matrices.lazy(data.graph(), 0, MemoryAccount.UNLIMITED);
    prepared = new PreparedGraph(data.graph(), none, MemoryAccount.UNLIMITED, line -> {});
    planner = withIndex ? new Planner(prepared) : new Planner(data.graph(), none);
    dijkstra = new TextbookDijkstra(data.graph());
  }

  List<KnownQuery> withKeywords(int count) {
    return queries.stream().filter(query -> query.keywords().size() == count).toList();
  }

  int[] keywordCounts() {
    return queries.stream()
        .mapToInt(query -> query.keywords().size())
        .sorted()
        .distinct()
        .toArray();
  }

  /** The best route that is found in this time. */
  Answer planWithin(double millis, Query trip) {
    return planner.plan(
        trip, Selection.BEST, Method.of(Algorithm.EXACT), Limits.ofMillis(Math.round(millis)));
  }

  Answer plan(Query trip, Selection selection) {
    return planner.plan(trip, selection, Method.of(Algorithm.EXACT), Limits.none());
  }

  /** Throws unless the first route is the known optimum: a fast wrong answer is no result. */
  Answer solve(KnownQuery query, Selection selection) {
    Answer answer = plan(data.query(query), selection);
    double best = Answers.bestObjective(answer);
    if (best != query.optimum()) {
      throw new IllegalStateException(data.name() + ": got " + best + " for " + query);
    }
    return answer;
  }

  Timing time(List<KnownQuery> some, Selection selection) {
    return time(some, query -> solve(query, selection));
  }

  /** A round runs every query once, so none follows itself into a warm cache. */
  <T> Timing time(List<T> jobs, Consumer<T> work) {
    jobs.forEach(work);
    double[][] millis = new double[jobs.size()][ROUNDS];
    double[] dijkstraMillis = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      dijkstraMillis[round] = dijkstraMillis();
      for (int i = 0; i < jobs.size(); i++) {
        T job = jobs.get(i);
        millis[i][round] = Sample.millisOf(() -> work.accept(job));
      }
    }
    List<Double> medians = new ArrayList<>();
    for (double[] rounds : millis) {
      medians.add(new Sample(rounds).median());
    }
    return new Timing(Sample.of(medians, it -> it), medians, new Sample(dijkstraMillis).median());
  }

  /** The median over random sources, since a few reach only part of a graph. */
  double dijkstraMillis() {
    int nodes = data.graph().nodeCount();
    int runs = Math.max(3, Math.min(100, NODES_FOR_EACH_D_SAMPLE / nodes));
    return new Sample(
            IntStream.range(0, runs)
                .mapToDouble(run -> Sample.millisOf(() -> dijkstra.run(sources.nextInt(nodes))))
                .toArray())
        .median();
  }
}
