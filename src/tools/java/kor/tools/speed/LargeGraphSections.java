package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.ShortTrips;
import kor.tools.data.Tiling;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.speed.Track.Timing;

/** What only matters on a large road graph: the index, and growth. */
final class LargeGraphSections {
  private static final int COPIES = 10;
  private static final int SHORT_TRIPS = 200;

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
      List<Query> trips =
          ShortTrips.draw(small.data, SHORT_TRIPS).stream().map(track.data::query).toList();
      Sample millis = track.time(trips, trip -> track.plan(trip, Selection.BEST)).millis();
      table.row(track.data.name(), track.data.graph().edgeCount(), millis.median(), millis.mean());
    }
  }
}
