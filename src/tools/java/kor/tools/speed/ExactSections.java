package kor.tools.speed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.tools.chart.LineChart;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.LeastBudget;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.speed.Track.Timing;

/** The default algorithm on its own. */
final class ExactSections {
  private static final int ALTERNATIVES = 3;
  private static final double MAX_OVERLAP = 0.6;
  private static final int ORDERED_TRIPS = 20;

  private ExactSections() {}

  static void byKeywordCount(List<Track> tracks, Path plot) {
    Table table =
        new Table(
            "The best route: ms (D)",
            "Graph",
            "Keywords",
            "D, ms",
            "Median",
            "Mean",
            "95th",
            "Worst");
    LineChart medians =
        new LineChart("A typical query: the median", "keywords", "ms").logarithmic();
    LineChart slow =
        new LineChart("A hard one: the 95th percentile", "keywords", "ms").logarithmic();
    for (Track track : tracks) {
      for (int count : track.keywordCounts()) {
        Timing timing = track.time(track.withKeywords(count), Selection.BEST);
        Sample millis = timing.millis();
        double d = timing.dijkstraMillis();
        String name = track.data.name();
        table.row(
            name,
            count,
            d,
            inD(millis.median(), d),
            inD(millis.mean(), d),
            inD(millis.percentile95(), d),
            inD(millis.worst(), d));
        if (count > 0 && track.keywordCounts().length > 1) {
          medians.add(name, String.valueOf(count), millis.median());
          slow.add(name, String.valueOf(count), millis.percentile95());
        }
      }
    }
    LineChart.write(plot, List.of(medians, slow));
  }

  static String inD(double millis, double d) {
    return Table.text(millis) + " (" + Table.text(millis / d) + ")";
  }

  static void topTenThroughputAndAllocation(List<Track> tracks) {
    Table table =
        new Table(
            "Top-10, threads and allocation",
            "Graph",
            "Top-10 / top-1, median",
            "Queries a second, 1 thread",
            "2 threads",
            "MB allocated, median",
            "Mean");
    for (Track track : tracks) {
      List<Double> one = track.time(track.queries, Selection.BEST).millisByQuery();
      List<Double> ten = track.time(track.queries, Selection.top(10, false)).millisByQuery();
      Sample megabytes = Sample.of(track.queries, query -> allocatedBytes(track, query) / 1e6);
      table.row(
          track.data.name(),
          ratios(ten, one).median(),
          queriesPerSecond(track, 1),
          queriesPerSecond(track, 2),
          megabytes.median(),
          megabytes.mean());
    }
  }

  private static long allocatedBytes(Track track, KnownQuery query) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    track.solve(query, Selection.BEST);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static double queriesPerSecond(Track track, int threads) {
    int passes = 3;
    Runnable client =
        () -> {
          for (int pass = 0; pass < passes; pass++) {
            track.queries.forEach(query -> track.solve(query, Selection.BEST));
          }
        };
    double millis =
        Sample.millisOf(
            () ->
                Stream.generate(
                        () -> CompletableFuture.runAsync(client, job -> new Thread(job).start()))
                    .limit(threads)
                    .toList()
                    .forEach(CompletableFuture::join));
    return 1000.0 * threads * passes * track.queries.size() / millis;
  }

  static void alternatives(Track track) {
    List<KnownQuery> feasible =
        track.queries.stream().filter(query -> Double.isFinite(query.optimum())).toList();
    Selection distinct = Selection.top(ALTERNATIVES, false, MAX_OVERLAP);
    Sample slowdown =
        ratios(
            track.time(feasible, distinct).millisByQuery(),
            track.time(feasible, Selection.BEST).millisByQuery());
    List<List<RankedRoute>> answers =
        feasible.stream().map(query -> track.solve(query, distinct).routes()).toList();
    Table table =
        new Table(
            "Alternatives on %s: k = %d, maxOverlap %s, median %s times one query"
                .formatted(
                    track.data.name(), ALTERNATIVES, MAX_OVERLAP, Table.text(slowdown.median())),
            "Row",
            "Found, of " + feasible.size(),
            "Objective / best, median",
            "95th");
    for (int rank = 1; rank < ALTERNATIVES; rank++) {
      int row = rank;
      List<List<RankedRoute>> found = answers.stream().filter(rows -> rows.size() > row).toList();
      Sample cost =
          Sample.of(
              found, rows -> rows.get(row).route().objective() / rows.get(0).route().objective());
      table.row(rank + 1, found.size(), cost.median(), cost.percentile95());
    }
  }

  static void orderedStops(Track track) {
    SplittableRandom random = new SplittableRandom(1);
    List<int[]> keywords =
        track.data.postings().keySet().stream().sorted().map(track.data.postings()::get).toList();
    Table table =
        new Table(
            Query.MAX_KEYWORDS + " ordered stops on " + track.data.name() + ": ms (D)",
            "Budget / least budget",
            "Median",
            "Worst");
    for (double slack : new double[] {3, 1.1}) {
      List<Query> trips = new ArrayList<>();
      for (KnownQuery ends : track.queries.subList(0, ORDERED_TRIPS)) {
        List<int[]> stops =
            random.ints(Query.MAX_KEYWORDS, 0, keywords.size()).mapToObj(keywords::get).toList();
        Query query = new Query(ends.source(), ends.target(), stops, 0, true);
        double least = LeastBudget.of(track.planner, query);
        trips.add(query.withBudget(slack * least));
      }
      Timing timing = track.time(trips, trip -> track.plan(trip, Selection.BEST));
      double d = timing.dijkstraMillis();
      table.row(slack, inD(timing.millis().median(), d), inD(timing.millis().worst(), d));
    }
  }

  static Sample ratios(List<Double> over, List<Double> under) {
    return new Sample(
        IntStream.range(0, over.size()).mapToDouble(i -> over.get(i) / under.get(i)).toArray());
  }
}
