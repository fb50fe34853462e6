package kor.tools.speed;

import java.util.List;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.plan.Planner;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.Answers;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.PaperMatrices;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** The paper's two guaranteed algorithms at their best: full matrices, if those fit the heap. */
final class Baselines {
  private static final long CUT_OFF_MILLIS = 2000;
  private static final long WARM_UP_MILLIS = 20;

  private Baselines() {}

  static void compare(List<Track> tracks, int stride) {
    Table table =
        new Table(
            "Against the paper's algorithms, cut off at 2 s",
            "Graph",
            "Queries",
            "Algorithm",
            "Not finished, %",
            "Times exact where it finishes, median",
            "Lowest",
            "Highest");
    for (Track track : tracks) {
      List<KnownQuery> queries =
          IntStream.iterate(0, i -> i < track.queries.size(), i -> i + stride)
              .mapToObj(track.queries::get)
              .toList();
      List<Double> exact = track.time(queries, Selection.BEST).millisByQuery();
      Graph graph = track.data.graph();
      Planner planner = new Planner(graph, matrices(graph));
      for (Algorithm algorithm : List.of(Algorithm.BUCKET_BOUND, Algorithm.OS_SCALING)) {
        queries.forEach(query -> millisOf(planner, track.data, query, algorithm, WARM_UP_MILLIS));
        double[] ratios =
            IntStream.range(0, queries.size())
                .mapToDouble(
                    i ->
                        millisOf(planner, track.data, queries.get(i), algorithm, CUT_OFF_MILLIS)
                            / exact.get(i))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean noneFinished = ratios.length == 0;
        Sample finished = new Sample(noneFinished ? new double[] {Double.NaN} : ratios);
        table.row(
            track.data.name() + (fitsInFull(graph) ? "" : ", lazy matrices"),
            queries.size(),
            algorithm.key(),
            100.0 * (queries.size() - ratios.length) / queries.size(),
            finished.median(),
            noneFinished ? Double.NaN : ratios[0],
            finished.worst());
      }
    }
  }

  private static boolean fitsInFull(Graph graph) {
    return Matrices.fullSizeInBytes(graph.nodeCount()) < Runtime.getRuntime().maxMemory() / 2;
  }

  private static Matrices matrices(Graph graph) {
    return fitsInFull(graph) ? PaperMatrices.full(graph) : PaperMatrices.lazy(graph);
  }

  /** Infinite if it is cut off. A route below the optimum shows one of the two to be wrong. */
  private static double millisOf(
      Planner planner, DataSet data, KnownQuery known, Algorithm algorithm, long cutOff) {
    Query trip = data.query(known);
    long start = System.nanoTime();
    Answer answer =
        planner.plan(trip, Selection.BEST, Method.of(algorithm), Limits.ofMillis(cutOff));
    double millis = (System.nanoTime() - start) / 1e6;
    if (Answers.bestObjective(answer) < known.optimum()) {
      throw new IllegalStateException(algorithm.key() + " beats the optimum of " + known);
    }
    return answer.stoppedBy() == null ? millis : Double.POSITIVE_INFINITY;
  }
}
