package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.DataSet;
import kor.tools.data.Tiling;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.speed.Track.Timing;

/** What only matters on a large road graph: the index, and growth. */
final class LargeGraphSections {
  private static final int COPIES = 10;
  private static final int SHORT_TRIPS = 200;
  private static final int COMMON_KEYWORDS = 30;
  private static final int KEYWORDS_OF_A_SHORT_TRIP = 3;

  /** In mean edges. */
  private static final int SHORT_BUDGET = 60;

  private LargeGraphSections() {}

  /** Asks for the index as users do, by querying, and waits for it. */
  static void awaitIndex(Track track) {
    track.queries.forEach(query -> track.solve(query, Selection.BEST));
    for (int waited = 0; track.planner.indexSizeInBytes() == 0; waited++) {
      if (waited > 120) {
        throw new IllegalStateException("No index was built for " + track.data.name());
      }
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }
  }

  static void index(Track indexed) {
    Graph graph = indexed.data.graph();
    double build = Sample.millisOf(() -> Hierarchy.build(graph, Limits.none()));
    Table table =
        new Table(
            "%s before its index, which takes %s ms (D) and %s bytes an edge"
                .formatted(
                    indexed.data.name(),
                    inD(build, indexed.dijkstraMillis()),
                    Table.text((double) indexed.planner.indexSizeInBytes() / graph.edgeCount())),
            "Keywords",
            "Median",
            "Mean");
    Track plain = new Track(indexed.data, indexed.queries, false);
    for (int count : plain.keywordCounts()) {
      Timing timing = plain.time(plain.withKeywords(count), Selection.BEST);
      double d = timing.dijkstraMillis();
      table.row(count, inD(timing.millis().median(), d), inD(timing.millis().mean(), d));
    }
  }

  static void growth(Track small) {
    Track large = new Track(Tiling.of(small.data, COPIES), List.of(), true);
    Table table =
        new Table("Short round trips as the graph grows", "Graph", "Edges", "Median ms", "Mean ms");
    for (Track track : List.of(small, large)) {
      List<Query> trips = shortTrips(small.data, track.data);
      Sample millis = track.time(trips, trip -> track.plan(trip, Selection.BEST)).millis();
      table.row(track.data.name(), track.data.graph().edgeCount(), millis.median(), millis.mean());
    }
  }

  /** The same trips, drawn from the original, with the keyword nodes of {@code on}. */
  private static List<Query> shortTrips(DataSet original, DataSet on) {
    Graph graph = original.graph();
    Map<String, int[]> postings = original.postings();
    List<String> common =
        postings.keySet().stream()
            .sorted()
            .sorted((a, b) -> postings.get(b).length - postings.get(a).length)
            .limit(COMMON_KEYWORDS)
            .toList();
    double budget = SHORT_BUDGET * new Sample(graph.forward().budget).mean();
    SplittableRandom random = new SplittableRandom(1);
    List<Query> trips = new ArrayList<>();
    while (trips.size() < SHORT_TRIPS) {
      int home = random.nextInt(graph.nodeCount());
      List<int[]> keywords =
          random
              .ints(KEYWORDS_OF_A_SHORT_TRIP, 0, common.size())
              .mapToObj(i -> on.postings().get(common.get(i)))
              .toList();
      trips.add(new Query(home, home, keywords, budget, false));
    }
    return trips;
  }
}
