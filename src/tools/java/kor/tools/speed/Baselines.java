package kor.tools.speed;

import java.util.List;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.limit.Limits;
import kor.plan.Planner;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** The paper's two guaranteed algorithms at their best: full matrices, built beforehand. */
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
      int cores = Runtime.getRuntime().availableProcessors();
      Matrices matrices = Matrices.full(track.data.graph(), cores, () -> {}, rows -> {});
      Planner planner = new Planner(track.data.graph(), matrices);
      List<Query> trips = queries.stream().map(track.data::query).toList();
      for (Algorithm algorithm : List.of(Algorithm.BUCKET_BOUND, Algorithm.OS_SCALING)) {
        trips.forEach(trip -> millisOf(planner, trip, algorithm, WARM_UP_MILLIS));
        double[] ratios =
            IntStream.range(0, trips.size())
                .mapToDouble(
                    i -> millisOf(planner, trips.get(i), algorithm, CUT_OFF_MILLIS) / exact.get(i))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean noneFinished = ratios.length == 0;
        Sample finished = new Sample(noneFinished ? new double[] {Double.NaN} : ratios);
        table.row(
            track.data.name(),
            trips.size(),
            algorithm.key(),
            100.0 * (trips.size() - ratios.length) / trips.size(),
            finished.median(),
            noneFinished ? Double.NaN : ratios[0],
            finished.worst());
      }
    }
  }

  /** Infinite if it is cut off. */
  private static double millisOf(Planner planner, Query trip, Algorithm algorithm, long cutOff) {
    long start = System.nanoTime();
    Answer answer =
        planner.plan(trip, Selection.BEST, Method.of(algorithm), Limits.ofMillis(cutOff));
    return answer.stoppedBy() == null
        ? (System.nanoTime() - start) / 1e6
        : Double.POSITIVE_INFINITY;
  }
}
