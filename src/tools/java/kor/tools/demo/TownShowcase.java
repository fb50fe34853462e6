package kor.tools.demo;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kor.tools.planner.Town;
import kor.tools.server.CypherScript;
import kor.tools.server.Neo4jServer;
import org.neo4j.driver.Record;

/** A round trip in the sample town, the same trip in a hurry, the top three, and a day. */
final class TownShowcase implements Showcase {
  private static final String TOP_ROUTES =
      """
      MATCH (hotel:Place {name: 'Harbour Hotel'})
      CALL kor.topKRoutes('city', hotel, hotel, ['museum', 'café', 'pub'], $minutes, $k, $config)
      YIELD index, objectiveScore, budgetScore, stops, optimal
      RETURN *
      """;

  private static final String DAY =
      """
      MATCH (hotel:Place {name: 'Harbour Hotel'})
      CALL kor.optimalRoute(
        {relationshipTypes: 'STREET', orientation: 'UNDIRECTED', objectiveProperty: 'noise',
         budgetProperty: 'minutes', budgetUnit: 'minutes', keywordProperties: 'tags',
         stayProperty: 'stay', openingHoursProperty: 'hours'},
        hotel, hotel,
        ['museum',
         {at: ['café', 'restaurant'], name: 'lunch', stay: 45, earliest: '12:00', latest: '13:30'},
         {at: 'pub', after: 'lunch'}],
        duration('PT4H30M'), {startAt: '2026-03-07T10:00'})
      YIELD stops, finishAt
      RETURN *
      """;

  @Override
  public String show(Neo4jServer server, PrintWriter out) {
    CypherScript.read(Path.of("cypher/town.cypher")).runOn(server);
    List<String> roundTrip = CypherScript.read(Path.of("cypher/round-trip.cypher")).statements();
    Record town = server.run(roundTrip.get(0)).get(0);
    out.printf("Loaded Saltmere, a fictional town of %s places.%n", town.get("nodeCount"));

    RoutePrinter printer = new RoutePrinter(out, "noise", "minutes");
    out.printf(
        "%nThe quietest round trip from Harbour Hotel past a museum, a café and a pub,"
            + " within 90 minutes:%n");
    printer.printStops(server.run(roundTrip.get(1)).get(0));
    out.printf("%nThe same within 50 minutes:%n");
    printer.printStops(
        server.run(TOP_ROUTES, Map.of("minutes", 50, "k", 1, "config", Map.of())).get(0));
    out.printf("%nThe top three within 90 minutes that share at most 60%% of their way:%n");
    printer.printRanking(
        server.run(TOP_ROUTES, Map.of("minutes", 90, "k", 3, "config", Map.of("maxOverlap", 0.6))));
    out.printf("%nA Saturday from ten, with stays and opening hours, and the pub after lunch:%n");
    printer.printTimetable(server.run(DAY).get(0));
    return roundTrip.get(1);
  }

  @Override
  public Optional<Town> town() {
    return Optional.of(Town.sample());
  }
}
