package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.graph.Location;
import kor.graph.Locations;
import kor.graph.Snapper;
import kor.limit.Limits;
import kor.plan.index.IndexState;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.DataSet;
import kor.tools.data.ShortTrips;
import kor.tools.data.Tiling;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.speed.Track.Timing;

/** What only matters on a large road graph: the index, growth, and finding a point. */
final class LargeGraphSections {
  private static final int COPIES = 10;
  private static final int SHORT_TRIPS = 200;
  private static final double DEGREES_OFF = 0.0001;
  private static final double USUAL_SNAP_METRES = 500;

  private LargeGraphSections() {}

  /** Asks for the index as users do, by querying, and waits for it. False if none is built. */
  static boolean awaitIndex(Track track) {
    track.queries.forEach(query -> track.solve(query, Selection.BEST));
    while (track.prepared.indexState() == IndexState.BUILDING) {
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }
    return track.prepared.indexState() == IndexState.READY;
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
                    Table.text((double) indexed.prepared.indexSizeInBytes() / graph.edgeCount())),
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

  /** Each point lies a few metres from the node that its trip starts at. */
  static void pointAsSource(Track track) {
    Graph graph = track.data.graph();
    Location[] ofNode = new Location[graph.nodeCount()];
    Location[] beside = new Location[graph.nodeCount()];
    DataSet.forEachRow(
        track.data.name(),
        "nodes.csv.gz",
        row -> {
          int node = Integer.parseInt(row.get("id"));
          double latitude = Double.parseDouble(row.get("lat"));
          double longitude = Double.parseDouble(row.get("lon"));
          ofNode[node] = Location.ofDegrees(latitude, longitude);
          beside[node] = Location.ofDegrees(latitude + DEGREES_OFF, longitude + DEGREES_OFF);
        });
    Locations locations =
        Locations.NONE.with(IntStream.range(0, ofNode.length), node -> ofNode[node], Limits.none());
    List<Query> trips =
        ShortTrips.draw(track.data, SHORT_TRIPS).stream().map(track.data::query).toList();
    // Timed before each trip, since on its own it would always find its memory in the cache.
    List<Double> finding = new ArrayList<>();
    Sample whole =
        track
            .time(
                trips,
                trip -> {
                  long start = System.nanoTime();
                  int source =
                      new Snapper(graph, locations, node -> node, Limits.none())
                          .snap(beside[trip.source()], USUAL_SNAP_METRES);
                  finding.add((System.nanoTime() - start) / 1e6);
                  track.plan(
                      new Query(source, trip.target(), trip.keywords(), trip.budget(), false),
                      Selection.BEST);
                })
            .millis();
    double point = Sample.of(finding, millis -> millis).median();
    new Table(
            "A point as the source of short trips",
            "Graph",
            "Median ms",
            "Of it, finding the node",
            "Share added")
        .row(track.data.name(), whole.median(), point, point / (whole.median() - point));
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
