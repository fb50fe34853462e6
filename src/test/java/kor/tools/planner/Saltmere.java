package kor.tools.planner;

import java.nio.file.Path;
import kor.procedure.TestDatabase;
import kor.tools.server.CypherScript;

/** The sample town, with a few names that would be code if they were not kept as text. */
final class Saltmere {
  private Saltmere() {}

  /** It is stored as {@link Town#csv} expects too. */
  static TestDatabase load() {
    TestDatabase database = TestDatabase.empty();
    CypherScript.read(Path.of("cypher/town.cypher")).statements().stream()
        // An index would outlive this test in the shared database.
        .filter(statement -> !statement.startsWith("CREATE INDEX"))
        .forEach(database::run);
    database.run(
        """
        MATCH (place:Place {x: 9, y: 5})
        SET place:Sight, place.name = '<img src=x onerror=alert(1)>',
          place.tags = ['<b>odd</b>; & "more"'], place.hours = '24/7 "<i>always</i>"'
        """);
    database.run("MATCH (place:Sight) SET place.keywords = place.tags");
    database.run(
        """
        MATCH (a)-[street:STREET]-(b)
        CREATE (a)-[:ROAD {objective: street.noise, budget: street.minutes / 100}]->(b)
        """);
    return database;
  }
}
