package kor.tools.bolt;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kor.plan.PreparedGraph;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.server.Neo4jServer;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A snapshot on the server, whose every answer is checked against a mirror of its data. */
record LiveGraph(Neo4jServer server, String name, Map<String, Object> config, Mirror mirror) {
  private static final Duration PATIENCE_FOR_INDEX = Duration.ofMinutes(5);

  private static final String ROUTE =
      """
      MATCH (source) WHERE id(source) = $source
      MATCH (target) WHERE id(target) = $target
      CALL kor.optimalRoute($graph, source, target, $keywords, $budget)
      YIELD objectiveScore, budgetScore, path, optimal, stale
      RETURN objectiveScore, budgetScore, [node IN nodes(path) | id(node)] AS walk, optimal, stale
      """;

  /** With no route, the objective is infinite and the walk is the source alone. */
  record Reply(double millis, double objective, List<Integer> walk) {}

  /** Reads all that {@link Edits} changes. */
  static LiveGraph written(Neo4jServer server, Mirror mirror) {
    Map<String, Object> config = new HashMap<>(ImportedGraph.CONFIG);
    config.put("openingHoursProperty", "hours");
    return new LiveGraph(server, "written", config, mirror);
  }

  /** Reads the copies of the properties, and so stays as it was read, index and all. */
  static LiveGraph quiet(Neo4jServer server, Mirror mirror) {
    Map<String, Object> config = new HashMap<>(ImportedGraph.CONFIG);
    config.put("nodeLabels", "Place");
    config.put("relationshipTypes", "ROAD");
    config.put("objectiveProperty", "objectiveCopy");
    config.put("budgetProperty", "budgetCopy");
    config.put("keywordProperties", "keywordsCopy");
    config.put("openingHoursProperty", "hoursCopy");
    return new LiveGraph(server, "quiet", config, mirror);
  }

  void read() {
    server.run("CALL kor.preprocess($name, $config)", Map.of("name", name, "config", config));
  }

  void drop() {
    server.run("CALL kor.drop($name)", Map.of("name", name));
  }

  /** Only the call is timed. */
  Reply ask(KnownQuery trip) {
    Map<String, Object> parameters =
        Map.of(
            "graph", name,
            "source", trip.source(),
            "target", trip.target(),
            "keywords", trip.keywords(),
            "budget", trip.budget());
    long start = System.nanoTime();
    List<Record> rows = server.run(ROUTE, parameters);
    double millis = (System.nanoTime() - start) / 1e6;
    if (rows.isEmpty()) {
      return new Reply(millis, Double.POSITIVE_INFINITY, List.of(trip.source()));
    }
    Record row = rows.get(0);
    Reply reply =
        new Reply(
            millis, row.get("objectiveScore").asDouble(), row.get("walk").asList(Value::asInt));
    if (row.get("stale").asBoolean()
        || !row.get("optimal").asBoolean()
        || !mirror.bearsOut(trip, reply.walk, reply.objective, row.get("budgetScore").asDouble())) {
      throw new IllegalStateException("'%s' gave %s for %s".formatted(name, row, trip));
    }
    return reply;
  }

  boolean hasIndex() {
    Record listed = server.run("CALL kor.list($name)", Map.of("name", name)).get(0);
    return listed.get("index").asString().equals("ready");
  }

  /** Asks for it as users do, with long trips. A small graph gets none. */
  void awaitIndex(List<KnownQuery> trips) {
    var graph = mirror.original.graph();
    Instant deadline = Instant.now().plus(PATIENCE_FOR_INDEX);
    while (PreparedGraph.indexBuildBytes(graph.nodeCount(), graph.edgeCount()) > 0 && !hasIndex()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IllegalStateException("'%s' got no index:%n%s".formatted(name, server.log()));
      }
      trips.forEach(this::ask);
    }
  }

  long fullReadings() {
    return server.fullReadingsOf(name);
  }
}
