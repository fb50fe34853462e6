package kor.procedure;

import org.neo4j.driver.Record;

/**
 * Four places, with minutes on the streets. B is a shop and a pub with a stay of 60, open on
 * weekdays from 10 to 18. M is a shop with a stay of 30, and Z a pub that opens at night.
 *
 * <pre>
 *   A -1- B -1- Z
 *          \\1   /5
 *            M              I (a place without streets, if a test adds it)
 * </pre>
 */
final class Shops {
  static final String MATCH =
      "MATCH (a {name: 'A'}), (b {name: 'B'}), (m {name: 'M'}), (z {name: 'Z'}) ";
  static final String CONFIG =
      "orientation: 'UNDIRECTED', objectiveProperty: 'minutes', budgetProperty: 'minutes'";

  private Shops() {}

  /** Has the snapshots 'day', with stays, hours and a unit, and 'bare', without. */
  static TestDatabase database() {
    TestDatabase db = TestDatabase.empty();
    db.run(
        """
        CREATE (a:Place {name: 'A'}),
          (b:Place {name: 'B', keywords: 'shop, pub', stay: 60, hours: 'Mo-Fr 10:00-18:00; PH off'}),
          (m:Place {name: 'M', keywords: 'shop, market', stay: 30}),
          (z:Place {name: 'Z', keywords: 'pub, club', hours: '22:00-04:00'}),
          (a)-[:WAY {minutes: 1}]->(b), (b)-[:WAY {minutes: 1}]->(z),
          (b)-[:WAY {minutes: 1}]->(m), (m)-[:WAY {minutes: 5}]->(z)
        """);
    db.run("CALL kor.preprocess('bare', {" + CONFIG + "})");
    db.run(
        "CALL kor.preprocess('day', {"
            + CONFIG
            + ", budgetUnit: 'minutes', stayProperty: 'stay', openingHoursProperty: 'hours'})");
    return db;
  }

  static String route(String arguments) {
    return MATCH
        + "CALL kor.optimalRoute("
        + arguments
        + ") YIELD path, objectiveScore, budgetScore, stops, feasible,"
        + " missingKeywords, optimal, lowerBound, warnings, reward, finishAt RETURN *";
  }

  static String explain(String arguments) {
    return MATCH
        + "CALL kor.explain("
        + arguments
        + ") YIELD feasible, reason, message, minimumBudget, warnings, stale RETURN *";
  }

  static String places(Record row) {
    return String.join(
        "", row.get("stops").asList(stop -> stop.get("node").get("name").asString()));
  }
}
