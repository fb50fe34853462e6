package kor.tools.soak;

import static java.util.stream.IntStream.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.tools.server.Batches;
import kor.tools.server.Neo4jServer;

/**
 * A generated grid of two-way roads with keywords. Writers change only its venues' stays and hours.
 * In the database its nodes have the label {@code name} and its roads the type {@code name_ROAD}.
 */
final class District {
  static final List<String> COMMON = range(0, 8).mapToObj(i -> "common" + i).toList();
  static final List<String> RARE = range(0, 32).mapToObj(i -> "rare" + i).toList();
  static final String CLOSED = "closed";

  private static final int BLOCKS_BETWEEN_HIGHWAYS = 12;
  private static final int NODES_PER_RARE_KEYWORD = 3;
  private static final int VENUES_PER_WORD = 3;
  private static final int HOTELS = 3;
  private static final int BATCH = 10_000;

  final String name;
  final Graph graph;
  final List<Integer> hotels;
  final List<Venue> firstVenues = new ArrayList<>();
  private final List<List<String>> keywords = new ArrayList<>();
  private final List<List<Integer>> roads = new ArrayList<>();

  District(String name, int side, Random random) {
    this.name = name;
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < side * side; node++) {
      keywords.add(new ArrayList<>());
      int row = node / side;
      int column = node % side;
      if (column > 0) {
        addRoad(builder, node - 1, node, isHighway(row), random);
      }
      if (row > 0 && (isHighway(column) || random.nextInt(4) == 0)) {
        addRoad(builder, node - side, node, isHighway(column), random);
      }
    }
    graph = builder.build(side * side);
    COMMON.forEach(word -> scatter(word, side / 2, random));
    RARE.forEach(word -> scatter(word, NODES_PER_RARE_KEYWORD, random));
    scatter(CLOSED, side / 2, random);
    ItineraryRequest.WORDS.forEach(word -> openVenues(word, random));
    hotels = random.ints(0, side * side).distinct().limit(HOTELS).boxed().toList();
  }

  /** They have no other keyword, so their stays and hours concern itineraries alone. */
  private void openVenues(String word, Random random) {
    for (int opened = 0; opened < VENUES_PER_WORD; ) {
      int node = random.nextInt(keywords.size());
      if (keywords.get(node).isEmpty()) {
        keywords.get(node).add(word);
        firstVenues.add(Venue.draw(node, word, random));
        opened++;
      }
    }
  }

  private static boolean isHighway(int line) {
    return line % BLOCKS_BETWEEN_HIGHWAYS == 0;
  }

  private void addRoad(GraphBuilder builder, int one, int other, boolean highway, Random random) {
    int objective = random.nextInt(20, 60);
    int budget = objective * random.nextInt(8, 12) / (highway ? 20 : 10);
    roads.add(List.of(one, other, objective, budget));
    builder.addEdge(one, other, objective, budget);
    builder.addEdge(other, one, objective, budget);
  }

  private void scatter(String word, int count, Random random) {
    random.ints(0, keywords.size()).distinct().limit(count).forEach(i -> keywords.get(i).add(word));
  }

  int[] nodesWith(String word) {
    return range(0, keywords.size()).filter(node -> keywords.get(node).contains(word)).toArray();
  }

  /** Fills in {@code <D>}, with which the district's labels and types begin. */
  String cypher(String template) {
    return template.replace("<D>", name);
  }

  /** Returns the element id of each node. */
  List<String> store(Neo4jServer server) {
    List<String> ids = new ArrayList<>();
    for (List<List<String>> batch : Batches.of(keywords, BATCH)) {
      server
          .run(
              cypher("UNWIND $rows AS row CREATE (n:<D> {keywords: row}) RETURN elementId(n)"),
              Map.of("rows", batch))
          .forEach(row -> ids.add(row.get(0).asString()));
    }
    for (List<List<Integer>> batch : Batches.of(roads, BATCH)) {
      List<List<Object>> rows =
          batch.stream()
              .map(r -> List.<Object>of(ids.get(r.get(0)), ids.get(r.get(1)), r.get(2), r.get(3)))
              .toList();
      server.run(
          cypher(
              """
              UNWIND $rows AS row
              MATCH (one) WHERE elementId(one) = row[0]
              MATCH (other) WHERE elementId(other) = row[1]
              CREATE (one)-[:<D>_ROAD {objective: row[2], budget: row[3]}]->(other)
              """),
          Map.of("rows", rows));
    }
    return ids;
  }
}
