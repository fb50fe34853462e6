package kor.tools.bolt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kor.tools.bolt.Edits.Edit;
import kor.tools.bolt.LiveGraph.Reply;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.ShortTrips;
import kor.tools.data.Tiling;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;

/** What a commit costs the query that follows it, and what a snapshot costs the writer. */
public final class WritesBenchmark {
  private static final int COPIES = 10;
  private static final int SHORT_TRIPS = 100;
  private static final int WARM_UP_COMMITS = 500;
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 5;

  /** With 100 weights each, still few enough for the snapshot to keep track of them all. */
  private static final int COMMITS_IN_A_ROUND = 60;

  private final Random random = new Random(1);
  private final List<KnownQuery> trips;
  private final Map<KnownQuery, Double> firstOptima = new HashMap<>();
  private final Mirror mirror;
  private final Edits edits;
  private final LiveGraph quiet;
  private final LiveGraph written;

  private WritesBenchmark(Neo4jServer server, DataSet data, List<KnownQuery> trips) {
    this.trips = trips;
    mirror = new Mirror(data);
    edits = new Edits(server, mirror, random);
    quiet = LiveGraph.quiet(server, new Mirror(data));
    written = LiveGraph.written(server, mirror);
    ToDoubleFunction<KnownQuery> optima = mirror.optima();
    for (KnownQuery trip : trips) {
      boolean isKnown = !Double.isNaN(trip.optimum());
      firstOptima.put(trip, isKnown ? trip.optimum() : optima.applyAsDouble(trip));
    }
    quiet.read();
    written.read();
  }

  /** Prints Markdown tables. */
  public static void run(DataSet data) {
    Table table =
        new Table(
            "One commit before every query",
            "Queries",
            "The commit changes",
            "No writes, median ms",
            "With writes",
            "Ratio",
            "Target",
            "Ratio of means",
            "Full readings",
            "Rounds with the index",
            "Optima changed so far");
    List<Object[]> commitRows = measureLongTrips(data, table);
    measureShortTrips(data, table);
    Table commits =
        new Table(
            "The writer's own commit, on " + data.name(),
            "The commit changes",
            "No snapshot, median ms",
            "With a snapshot",
            "Ratio",
            "Target");
    commitRows.forEach(commits::row);
  }

  private static List<Object[]> measureLongTrips(DataSet data, Table table) {
    try (ImportedGraph graph = serve(data)) {
      List<KnownQuery> trips =
          data.queries().stream().filter(query -> query.keywords().size() == 4).toList();
      WritesBenchmark bench = new WritesBenchmark(graph.server(), data, trips);
      Edits edits = bench.edits;
      List<Edit> light = List.of(edits.keyword(), edits.hours());
      List<Edit> heavy =
          List.of(edits.spur(), edits.weights(1), edits.weights(10), edits.weights(100));
      bench.warmUp(List.of(edits.keyword(), edits.hours(), edits.spur(), edits.weights(1)));
      bench.quiet.awaitIndex(trips);
      String title = data.name() + ", 4 keywords";
      for (Edit edit : Stream.concat(light.stream(), heavy.stream()).toList()) {
        bench.written.awaitIndex(trips);
        bench.timeQueries(table, title, edit, light.contains(edit) ? 1.2 : 1.5);
      }
      bench.quiet.drop();
      bench.written.drop();
      return Stream.of(edits.keyword(), edits.spur(), edits.weights(1), edits.weights(100))
          .map(bench::timeCommits)
          .toList();
    }
  }

  private static void measureShortTrips(DataSet original, Table table) {
    DataSet data = Tiling.of(original, COPIES);
    try (ImportedGraph graph = serve(data)) {
      WritesBenchmark bench =
          new WritesBenchmark(graph.server(), data, ShortTrips.draw(original, SHORT_TRIPS));
      List<Edit> edits = List.of(bench.edits.keyword(), bench.edits.weights(1));
      bench.warmUp(edits);
      edits.forEach(edit -> bench.timeQueries(table, data.name() + ", short trips", edit, 2));
    }
  }

  private static ImportedGraph serve(DataSet data) {
    return ImportedGraph.serveWithCopies(
        data,
        new ServerOptions(Release.V5)
            .heap("4g")
            .jvmFlags("-Xms4g")
            .setting("server.memory.pagecache.size", "1500m")
            .setting("dbms.kor.snapshots.max_memory", "2500m"));
  }

  /** A server that is written all day has compiled the code for it. These trips go nowhere. */
  private void warmUp(List<Edit> kinds) {
    for (int i = 0; i < WARM_UP_COMMITS; i++) {
      for (Edit edit : kinds) {
        commitAnywhere(edit, trips.get(i % trips.size()));
        int node = edits.anyNode();
        written.ask(new KnownQuery("nowhere", node, node, 0, List.of(), 0));
      }
    }
  }

  private void timeQueries(Table table, String title, Edit edit, double target) {
    long readingsBefore = written.fullReadings();
    Map<KnownQuery, Timings> without = new HashMap<>();
    Map<KnownQuery, Timings> with = new HashMap<>();
    int roundsWithIndex = 0;
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      if (round == 0) {
        without.clear();
        with.clear();
      }
      List<KnownQuery> order = new ArrayList<>(trips);
      Collections.shuffle(order, random);
      boolean hadIndex = written.hasIndex();
      List<Integer> lastWalk = quietRound(order, without);
      writtenRound(order, edit, lastWalk, with);
      roundsWithIndex += round >= 0 && hadIndex && written.hasIndex() ? 1 : 0;
    }
    if (quiet.fullReadings() != 1) {
      throw new IllegalStateException("The snapshot that no write concerns was read again.");
    }
    Sample before = Sample.of(without.values(), Timings::median);
    Sample after = Sample.of(with.values(), Timings::median);
    table.row(
        title,
        edit.title(),
        before.median(),
        after.median(),
        after.median() / before.median(),
        target,
        Sample.of(with.values(), Timings::mean).mean()
            / Sample.of(without.values(), Timings::mean).mean(),
        written.fullReadings() - readingsBefore,
        roundsWithIndex + " of " + ROUNDS,
        checkAllAndCountChanged() + " of " + trips.size());
  }

  /** Returns the walk of the last trip. */
  private List<Integer> quietRound(List<KnownQuery> order, Map<KnownQuery, Timings> times) {
    List<Integer> walk = List.of();
    for (KnownQuery trip : order) {
      Reply reply = quiet.ask(trip);
      require(firstOptima.get(trip), reply, trip);
      times.computeIfAbsent(trip, unused -> new Timings()).add(reply.millis());
      walk = reply.walk();
    }
    return walk;
  }

  /** A random edit seldom matters, so the last is made on its trip's route, and solved anew. */
  private void writtenRound(
      List<KnownQuery> order, Edit edit, List<Integer> lastWalk, Map<KnownQuery, Timings> times) {
    for (KnownQuery trip : order) {
      boolean isLast = trip.equals(order.get(order.size() - 1));
      edit.commit().make(isLast ? anyOf(lastWalk) : edits.anyNode(), anyOf(trip.keywords()));
      Reply reply = written.ask(trip);
      times.computeIfAbsent(trip, unused -> new Timings()).add(reply.millis());
      if (isLast) {
        require(mirror.optima().applyAsDouble(trip), reply, trip);
      } else if (Double.isInfinite(reply.objective())) {
        // No edit takes a route away.
        require(firstOptima.get(trip), reply, trip);
      }
    }
  }

  private int checkAllAndCountChanged() {
    ToDoubleFunction<KnownQuery> optima = mirror.optima();
    int changed = 0;
    for (KnownQuery trip : trips) {
      double optimum = optima.applyAsDouble(trip);
      require(optimum, written.ask(trip), trip);
      changed += optimum == firstOptima.get(trip) ? 0 : 1;
    }
    return changed;
  }

  private static void require(double optimum, Reply reply, KnownQuery trip) {
    if (reply.objective() != optimum) {
      throw new IllegalStateException(
          "Got %s, not %s, for %s".formatted(reply.objective(), optimum, trip));
    }
  }

  private Object[] timeCommits(Edit edit) {
    Timings without = new Timings();
    Timings with = new Timings();
    for (int round = -1; round < ROUNDS; round++) {
      // Commits with and without follow a reading alike, so that neither finds colder caches.
      written.read();
      commitRound(edit, round < 0 ? new Timings() : with);
      written.read();
      written.drop();
      commitRound(edit, round < 0 ? new Timings() : without);
    }
    return new Object[] {
      edit.title(), without.median(), with.median(), with.median() / without.median(), 1.2
    };
  }

  private void commitRound(Edit edit, Timings times) {
    for (int i = 0; i < COMMITS_IN_A_ROUND; i++) {
      times.add(commitAnywhere(edit, anyOf(trips)));
    }
  }

  private double commitAnywhere(Edit edit, KnownQuery trip) {
    return edit.commit().make(edits.anyNode(), anyOf(trip.keywords()));
  }

  private <T> T anyOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
