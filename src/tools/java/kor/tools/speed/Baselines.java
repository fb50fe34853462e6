package kor.tools.speed;

import java.util.List;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.limit.Limits;
import kor.plan.Planner;
import kor.search.Algorithm;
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
            "Exact, total s",
            "Algorithm",
            "Total s",
            "Cut off",
            "Times exact");
    for (Track track : tracks) {
      List<KnownQuery> queries =
          IntStream.iterate(0, i -> i < track.queries.size(), i -> i + stride)
              .mapToObj(track.queries::get)
              .toList();
      double exact = track.time(queries, Selection.BEST).millis().sum();
      int cores = Runtime.getRuntime().availableProcessors();
      Matrices matrices = Matrices.full(track.data.graph(), cores, () -> {}, rows -> {});
      Planner planner = new Planner(track.data.graph(), matrices);
      for (Algorithm algorithm : List.of(Algorithm.BUCKET_BOUND, Algorithm.OS_SCALING)) {
        List<Query> trips = queries.stream().map(track.data::query).toList();
        countCutOffs(planner, trips, algorithm, WARM_UP_MILLIS);
        long[] cutOff = {0};
        double total =
            Sample.millisOf(
                () -> cutOff[0] = countCutOffs(planner, trips, algorithm, CUT_OFF_MILLIS));
        table.row(
            track.data.name(),
            queries.size(),
            exact / 1000,
            algorithm.key(),
            total / 1000,
            cutOff[0],
            total / exact);
      }
    }
  }

  private static long countCutOffs(
      Planner planner, List<Query> trips, Algorithm algorithm, long millis) {
    Method method = Method.of(algorithm);
    return trips.stream()
        .map(trip -> planner.plan(trip, Selection.BEST, method, Limits.ofMillis(millis)))
        .filter(answer -> answer.stoppedBy() != null)
        .count();
  }
}
