package kor.tools.soak;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kor.search.Algorithm;
import kor.tools.server.Neo4jServer;
import kor.tools.soak.View.Kind;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;

/** Makes, remakes and drops the snapshots. */
final class SnapshotAdmin {
  private static final Duration LONGEST_WAIT_FOR_INDEX = Duration.ofMinutes(2);
  private static final int ROUNDS_BETWEEN_DROPS_OF_CONFIG_MAPS = 50;

  private final Neo4jServer server;
  private final Caller caller;
  private final World world;
  private final Random random;

  SnapshotAdmin(Neo4jServer server, Caller caller, World world, Random random) {
    this.server = server;
    this.caller = caller;
    this.world = world;
    this.random = random;
  }

  void readAll() {
    world.namedViews().forEach(this::read);
  }

  /** Under load the index is slow to come, so a short soak would otherwise never meet it. */
  void queryUntilIndexed() {
    Site site = world.region;
    Instant deadline = Instant.now().plus(LONGEST_WAIT_FOR_INDEX);
    for (int i = 0; !indexState().equals("ready"); i++) {
      Fault.unless(Instant.now().isBefore(deadline), "The region got no speed-up index.");
      KnownTrip trip = site.trips.get(i % site.trips.size());
      String source = site.nodeIds.get(trip.source());
      String target = site.nodeIds.get(trip.target());
      RouteRequest request =
          new RouteRequest(trip, source, target, false, Algorithm.EXACT, 1, Map.of());
      server.run(request.statement(), request.parameters(world.indexed.graph(), Map.of()));
    }
  }

  /** A reading that is cancelled must leave the old snapshot, which the clients go on using. */
  void dropOrReadOne() {
    caller.tally().count("polls of the index: " + indexState());
    if (random.nextInt(ROUNDS_BETWEEN_DROPS_OF_CONFIG_MAPS) == 0) {
      dropThoseNamed("config:");
    }
    List<View> views = world.namedViews();
    View view = views.get(random.nextInt(views.size()));
    boolean keepsItsIndex = view.equals(world.indexed) && !world.isOverfilled();
    if (keepsItsIndex || (view.site() == world.region && random.nextInt(4) > 0)) {
      return;
    }
    if (view.kind() == Kind.DROPPED_AT_TIMES) {
      drop(view.graph());
    }
    Cancellation cancellation =
        random.nextInt(3) == 0 ? Cancellation.within(100, random) : Cancellation.USUAL;
    if (caller
        .history()
        .read(
            view.graph(),
            () ->
                caller
                    .send(view.reading(), new Call(view, false, false, cancellation))
                    .isPresent())) {
      caller.tally().count("snapshots preprocessed again");
    }
  }

  void dropAll() {
    dropThoseNamed("");
  }

  private void dropThoseNamed(String prefix) {
    for (Record snapshot : server.run("CALL kor.list()")) {
      String name = snapshot.get("graphName").asString();
      if (name.startsWith(prefix)) {
        drop(name);
      }
    }
  }

  private void read(View view) {
    Query reading = view.reading();
    caller
        .history()
        .read(
            view.graph(),
            () -> !server.run(reading.text(), reading.parameters().asMap()).isEmpty());
  }

  private void drop(Object name) {
    server.run("CALL kor.drop($name, false)", Map.of("name", name));
    caller.tally().count("snapshots dropped");
  }

  private String indexState() {
    return server
        .run("CALL kor.list($name)", Map.of("name", world.indexed.graph()))
        .get(0)
        .get("index")
        .asString();
  }
}
