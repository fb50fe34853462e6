package kor.tools.bolt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import kor.graph.Graph;
import kor.tools.bolt.Mirror.Spur;
import kor.tools.bolt.Mirror.Tag;
import kor.tools.measure.Sample;
import kor.tools.server.Neo4jServer;

/** The kinds of commit that the benchmark makes, each to the database and to its mirror. */
final class Edits {
  private static final double SPUR_WEIGHT = 10;

  /** One commit, at or from a node of the data set. */
  interface Commit {
    /** Returns the milliseconds that the writer waited. */
    double make(int node, String word);
  }

  record Edit(String title, Commit commit) {}

  private final Neo4jServer server;
  private final Mirror mirror;
  private final Random random;
  private final List<Tag> moving = new ArrayList<>();
  private int hoursEdits;

  Edits(Neo4jServer server, Mirror mirror, Random random) {
    this.server = server;
    this.mirror = mirror;
    this.random = random;
  }

  int anyNode() {
    return random.nextInt(mirror.original.graph().nodeCount());
  }

  Edit keyword() {
    return new Edit("a keyword", this::moveKeyword);
  }

  Edit hours() {
    return new Edit("opening hours", (node, word) -> setHours(word));
  }

  Edit weights(int count) {
    return new Edit(
        count == 1 ? "1 weight" : count + " weights", (node, word) -> setWeights(node, count));
  }

  Edit spur() {
    return new Edit(
        "a place added or removed",
        (node, word) ->
            mirror.spurs.size() > random.nextInt(2) ? removeSpur() : addSpur(node, word));
  }

  /** Takes back the last one, or the trips would grow ever easier. */
  private double moveKeyword(int node, String word) {
    List<Integer> last = moving.stream().map(Tag::node).toList();
    moving.forEach(mirror.tags::remove);
    moving.clear();
    moving.add(new Tag(node, word));
    mirror.tags.addAll(moving);
    return commit(
        """
        CALL () { UNWIND $last AS id MATCH (n) WHERE id(n) = id SET n.keywords = n.keywords[..-1] }
        MATCH (n) WHERE id(n) = $node SET n.keywords = coalesce(n.keywords, []) + $word
        """,
        Map.of("last", last, "node", node, "word", word));
  }

  /** Each value is new, so it has to be parsed. */
  private double setHours(String word) {
    int[] places = mirror.originalNodesWith(word);
    int minute = hoursEdits++;
    String hours =
        String.format(
            Locale.ROOT, "Mo-Fr 08:%02d-18:%02d; Sa 10:00-14:00", minute % 60, minute / 60 % 60);
    return commit(
        "MATCH (n) WHERE id(n) = $node SET n.hours = $hours",
        Map.of("node", places[random.nextInt(places.length)], "hours", hours));
  }

  /**
   * An objective becomes half to twice what the data set has. A budget becomes up to a quarter
   * less, since a trip that had lost its route would be answered too easily.
   */
  private double setWeights(int first, int count) {
    Graph graph = mirror.original.graph();
    List<List<Long>> rows = new ArrayList<>();
    for (int from = first; rows.size() < count; from = anyNode()) {
      int[] edges = mirror.edgesFrom(from).toArray();
      if (edges.length > 0) {
        int edge = edges[random.nextInt(edges.length)];
        long objective = Math.round(graph.objective(edge) * Math.pow(2, random.nextDouble(-1, 1)));
        long budget = Math.round(graph.budget(edge) * random.nextDouble(0.75, 1));
        mirror.setWeights(from, graph.head(edge), (double) objective, (double) budget);
        rows.add(List.of((long) from, (long) graph.head(edge), objective, budget));
      }
    }
    return commit(
        """
        UNWIND $rows AS row
        MATCH (from)-[road:ROAD]->(to) WHERE id(from) = row[0] AND id(to) = row[1]
        SET road.objective = row[2], road.budget = row[3]
        """,
        Map.of("rows", rows));
  }

  private double addSpur(int junction, String word) {
    String statement =
        """
        MATCH (junction) WHERE id(junction) = $junction
        CREATE (junction)-[:SPUR $weights]->(place:NewPlace {keywords: [$word]})
          -[:SPUR $weights]->(junction)
        RETURN id(place)
        """;
    Map<String, Object> weights = Map.of("objective", SPUR_WEIGHT, "budget", SPUR_WEIGHT);
    Map<String, Object> parameters = Map.of("junction", junction, "word", word, "weights", weights);
    return Sample.millisOf(
        () -> {
          Tag place = new Tag(server.run(statement, parameters).get(0).get(0).asInt(), word);
          mirror.tags.add(place);
          mirror.spurs.add(new Spur(place, junction, SPUR_WEIGHT));
        });
  }

  private double removeSpur() {
    Tag place = mirror.spurs.remove(0).place();
    mirror.tags.remove(place);
    return commit("MATCH (n) WHERE id(n) = $node DETACH DELETE n", Map.of("node", place.node()));
  }

  private double commit(String statement, Map<String, Object> parameters) {
    return Sample.millisOf(() -> server.run(statement, parameters));
  }
}
