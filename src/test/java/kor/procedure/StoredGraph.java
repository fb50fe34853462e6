package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.search.Route;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.Path;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * An engine graph written to the database, as {@code (:Place {id, keywords})-[:ROAD {edge,
 * objective, budget}]->}.
 */
final class StoredGraph {
  private static final int BATCH = 20_000;

  private final TestDatabase db;
  private final String[] elementIds;
  private Transaction transaction;

  private StoredGraph(TestDatabase db, int nodeCount) {
    this.db = db;
    this.elementIds = new String[nodeCount];
  }

  static StoredGraph write(TestDatabase db, Graph graph, Map<String, int[]> postings) {
    return write(db, graph, graph.nodeCount(), postings);
  }

  /** With further nodes that have no relationship, up to {@code nodeCount}. */
  static StoredGraph write(
      TestDatabase db, Graph graph, int nodeCount, Map<String, int[]> postings) {
    StoredGraph stored = new StoredGraph(db, nodeCount);
    List<List<String>> keywords =
        IntStream.range(0, nodeCount).<List<String>>mapToObj(i -> new ArrayList<>()).toList();
    postings.forEach((word, nodes) -> IntStream.of(nodes).forEach(n -> keywords.get(n).add(word)));
    stored.inBatches(number -> stored.createNode(number, keywords.get(number)));
    stored.inBatches(tail -> stored.createRelationships(graph, tail));
    return stored;
  }

  void set(Map<Integer, Map<String, Object>> propertiesByNode) {
    try (Transaction batch = db.embedded().beginTx()) {
      propertiesByNode.forEach(
          (node, properties) ->
              properties.forEach(batch.getNodeByElementId(elementIds[node])::setProperty));
      batch.commit();
    }
  }

  String elementId(int node) {
    return elementIds[node];
  }

  /** The route that a row's path takes, with scores summed from the stored properties. */
  static Route routeOf(Record row) {
    Route walk = walkOf(row);
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(walk.budget());
    return walk;
  }

  /** The same for an itinerary, whose budget score is more than the sum. */
  static Route walkOf(Record row) {
    Path path = row.get("path").asPath();
    IntArrayList edges = new IntArrayList();
    double objective = 0;
    double budget = 0;
    for (Path.Segment step : path) {
      assertThat(step.relationship().startNodeElementId()).isEqualTo(step.start().elementId());
      assertThat(step.relationship().endNodeElementId()).isEqualTo(step.end().elementId());
      edges.add(step.relationship().get("edge").asInt());
      objective += step.relationship().get("objective").asDouble();
      budget += step.relationship().get("budget").asDouble();
    }
    assertThat(row.get("objectiveScore").asDouble()).isEqualTo(objective);
    assertThat(row.get("relationships").asList(road -> road.get("edge").asInt())).isEqualTo(edges);
    return new Route(path.start().get("id").asInt(), edges.toIntArray(), objective, budget);
  }

  private void inBatches(IntConsumer forNode) {
    for (int from = 0; from < elementIds.length; from += BATCH) {
      try (Transaction batch = db.embedded().beginTx()) {
        transaction = batch;
        IntStream.range(from, Math.min(from + BATCH, elementIds.length)).forEach(forNode);
        batch.commit();
      }
    }
  }

  private void createNode(int number, List<String> keywords) {
    Node node = transaction.createNode(Label.label("Place"));
    node.setProperty("id", number);
    if (!keywords.isEmpty()) {
      node.setProperty("keywords", keywords.toArray(String[]::new));
    }
    elementIds[number] = node.getElementId();
  }

  private void createRelationships(Graph graph, int tail) {
    if (tail >= graph.nodeCount()) {
      return;
    }
    Node start = transaction.getNodeByElementId(elementIds[tail]);
    for (int edge = graph.forward().first[tail]; edge < graph.forward().first[tail + 1]; edge++) {
      Node end = transaction.getNodeByElementId(elementIds[graph.head(edge)]);
      Relationship road = start.createRelationshipTo(end, RelationshipType.withName("ROAD"));
      road.setProperty("edge", edge);
      road.setProperty("objective", graph.objective(edge));
      road.setProperty("budget", graph.budget(edge));
    }
  }
}
