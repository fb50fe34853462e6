package kor.tools.demo;

import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.util.Optional;
import kor.tools.planner.PlannerServer;
import kor.tools.planner.Tiles;
import kor.tools.planner.Town;
import kor.tools.server.Database;
import kor.tools.server.PortTakenException;
import kor.tools.server.Ports;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Where the trip planner is served, and on what base map. */
final class MapOptions {
  private static final int USUAL_PORT = 7480;

  @Option(
      names = "--map-port",
      paramLabel = "PORT",
      description =
          "The trip planner's: " + USUAL_PORT + " if that is free. 0 takes any free port.")
  private Optional<Integer> port = Optional.empty();

  @Option(
      names = "--map-host",
      paramLabel = "ADDRESS",
      showDefaultValue = Visibility.ALWAYS,
      description = "Where the trip planner listens. In a container, 0.0.0.0.")
  private String host = Ports.HOST;

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description = "A base map, such as https://tile.example.org/{z}/{x}/{y}.png.")
  private Optional<String> tiles = Optional.empty();

  /** So that a mistake does not show only after a long import. */
  void check() {
    tiles.ifPresent(Tiles::new);
    MapHost on = MapHost.of(host);
    port.ifPresent(wanted -> Ports.requireFree("map", on.address(), wanted));
  }

  /** Serves the planner, and prints its address, until the wait is over. */
  void serve(Database database, Town town, PrintWriter out, Runnable wait) {
    try (PlannerServer planner = start(database, town)) {
      MapHost on = MapHost.of(host);
      on.warning().ifPresent(out::println);
      if (!on.coversLoopback()) {
        out.printf(
            "The planner listens on %s but answers only as 127.0.0.1 or localhost, so forward its port from there.%n",
            host);
      }
      out.printf("%nPlan a trip at %s%n", planner.uri());
      wait.run();
    }
  }

  private PlannerServer start(Database database, Town town) {
    try {
      return start(database, town, port.orElse(USUAL_PORT));
    } catch (PortTakenException e) {
      if (port.isPresent()) {
        throw e;
      }
      return start(database, town, 0);
    }
  }

  private PlannerServer start(Database database, Town town, int on) {
    InetSocketAddress address = Ports.address("map", MapHost.of(host).address(), on);
    return PlannerServer.start(
        database.driver(), database.name(), town, address, tiles.map(Tiles::new));
  }
}
