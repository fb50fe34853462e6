package kor.procedure;

import java.util.List;
import java.util.stream.StreamSupport;
import org.neo4j.driver.Record;

/**
 * A fictional graph small enough to solve by eye. Streets show (objective, budget).
 *
 * <pre>
 *   home --(1,5)-- park --(1,5)-- work        home --(5,1)-- pub --(5,1)-- work
 *                   |(2,2)
 *                  cafe                       island
 * </pre>
 */
final class Village {
  static final String CREATE =
      """
      CREATE (home:Place {name: 'home'}), (work:Place {name: 'work'}),
        (park:Place {name: 'park', keywords: ['Park', 'outdoors']}),
        (pub:Place {name: 'pub', keywords: 'pub, food'}),
        (cafe:Place {name: 'cafe', keywords: ['Café', 'food']}),
        (:Place {name: 'island', keywords: ['beach', 'outdoors']}),
        (home)-[:STREET {objective: 1, budget: 5}]->(park),
        (park)-[:STREET {objective: 1, budget: 5}]->(work),
        (home)-[:STREET {objective: 5, budget: 1}]->(pub),
        (pub)-[:STREET {objective: 5, budget: 1}]->(work),
        (park)-[:STREET {objective: 2, budget: 2}]->(cafe)
      """;

  static final String CONFIG = "{relationshipTypes: 'STREET', orientation: 'UNDIRECTED'}";

  /** Binds the places to variables of their names. */
  static final String MATCH =
      "MATCH (home {name: 'home'}), (work {name: 'work'}), (park {name: 'park'}),"
          + " (pub {name: 'pub'}), (cafe {name: 'cafe'}), (island {name: 'island'}) ";

  private Village() {}

  /** The shared database, holding the village and its snapshot 'v'. */
  static TestDatabase database() {
    TestDatabase database = TestDatabase.empty();
    database.run(CREATE);
    database.run("CALL kor.preprocess('v', " + CONFIG + ")");
    return database;
  }

  static String route(String arguments) {
    return routeRows("optimalRoute(" + arguments + ")");
  }

  static String topK(String arguments) {
    return routeRows("topKRoutes(" + arguments + ")");
  }

  private static String routeRows(String call) {
    return MATCH
        + "CALL kor."
        + call
        + " YIELD index, path, relationships, objectiveScore, budgetScore, stops, feasible,"
        + " missingKeywords, optimal, lowerBound, stoppedBy, stale, stats RETURN *";
  }

  static List<String> names(Record row) {
    return StreamSupport.stream(row.get("path").asPath().nodes().spliterator(), false)
        .map(node -> node.get("name").asString())
        .toList();
  }

  static double objective(Record row) {
    return row.get("objectiveScore").asDouble();
  }
}
