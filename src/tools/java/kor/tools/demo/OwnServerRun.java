package kor.tools.demo;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import kor.tools.osm.StoredCity;
import kor.tools.planner.Town;
import kor.tools.server.Database;
import kor.tools.server.OwnServer;
import picocli.CommandLine;

/** What {@code --connect} does, in the demo and in the planner's jar: import, and then serve. */
record OwnServerRun(String address, Optional<Path> osm, MapOptions map, boolean exit) {
  static final String CONNECT_HELP =
      "Use your own server, with NEO4J_USERNAME, NEO4J_PASSWORD and NEO4J_DATABASE from the environment.";

  void run(CommandLine command, Map<String, String> environment) {
    PrintWriter out = command.getOut();
    Stream.of("--bolt-port", "--http-port", "--heap", "--encoding")
        .filter(command.getParseResult()::hasMatchedOption)
        .forEach(option -> out.println(option + " has no effect with --connect."));
    try (OwnServer server = OwnServer.connect(address, environment)) {
      Database database = server.database();
      if (osm.isPresent()) {
        new StoredCity(database).requireNone();
        String query = CityImport.read(osm.get(), out).into(database, out);
        out.printf("%nIn Cypher:%n%n%s%n", query.indent(2));
      }
      Town town = townIn(database);
      out.printf("%s is in Neo4j at %s.%n", town.title(), server.uri());
      if (!exit) {
        out.println("Ctrl-C stops the planner and leaves the data as it is.");
        map.serve(database, town, out, new CompletableFuture<Void>()::join);
      }
    }
  }

  private static Town townIn(Database database) {
    Town town =
        new StoredCity(database)
            .town()
            .or(() -> sampleIn(database))
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "This database holds no city to map, so import one with --osm FILE."));
    // Reads the graph now, which the first trip's timeout may not leave time for.
    database.run("CALL kor.keywords($graph)", Map.of("graph", town.graph()));
    return town;
  }

  private static Optional<Town> sampleIn(Database database) {
    return database
        .run("MATCH (:Place:Sight {name: 'Harbour Hotel'})-[:STREET]-() RETURN 1 LIMIT 1")
        .stream()
        .findAny()
        .map(hotel -> Town.sample());
  }
}
