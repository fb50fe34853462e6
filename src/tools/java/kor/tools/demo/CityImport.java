package kor.tools.demo;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import kor.tools.osm.City;
import kor.tools.osm.Progress;
import kor.tools.osm.StoredCity;
import kor.tools.planner.Town;
import kor.tools.server.Database;
import kor.tools.server.Literal;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * Imports a city and shows a round trip in it, from its liveliest quarter past sights, or what is
 * commonest there.
 */
final class CityImport {
  private static final int MINUTES = 120;

  private static final String LIVELIEST_QUARTER =
      """
      MATCH (place:KorPlace) WHERE place.name IS NOT NULL
      WITH place ORDER BY 'hotel' IN place.kinds DESC, place.osmId
      WITH round(place.location.x, 2) AS x, round(place.location.y, 2) AS y, collect(place) AS places
      ORDER BY size(places) DESC, x, y LIMIT 1
      RETURN places[0].osmId AS osmId, places[0].name AS name, COLLECT {
        UNWIND places AS place
        WITH place.kinds[0] AS kind, count(*) AS count WHERE NOT kind IN places[0].kinds
        RETURN kind ORDER BY kind IN ['museum', 'park', 'cafe', 'pub'] DESC, count DESC, kind LIMIT 3
      } AS kinds
      """;

  private final City city;

  private CityImport(City city) {
    this.city = city;
  }

  static CityImport read(Path extract, PrintWriter out) {
    out.printf("Reading %s...%n", extract);
    City city = City.read(extract, progress(out));
    // Gives back the memory that reading took, before a server needs its own.
    System.gc();
    out.println(city.summary());
    return new CityImport(city);
  }

  private static Progress progress(PrintWriter out) {
    return new Progress(out::println, Duration.ofSeconds(3));
  }

  /** Stores the city, prints the trip, and returns its query for the user to paste. */
  String into(Database database, PrintWriter out) {
    out.println("Importing...");
    new StoredCity(database).write(city, progress(out));
    return firstTrip(database, out);
  }

  Town town() {
    return city.town();
  }

  /** Names no snapshot, since that could replace one of the user's own. */
  private static String firstTrip(Database database, PrintWriter out) {
    // Reads the graph, which a route's timeout may not leave time for.
    database.run("CALL kor.keywords(" + graph() + ")");
    List<Record> quarters = database.run(LIVELIEST_QUARTER);
    if (quarters.isEmpty()) {
      return "MATCH street = (:KorJunction)-->() RETURN street LIMIT 100";
    }
    Record quarter = quarters.get(0);
    List<String> kinds = quarter.get("kinds").asList(Value::asString);
    String query =
        """
        MATCH (start:KorPlace {osmId: %s})
        CALL kor.optimalRoute(
          %s,
          start, start, %s, %d)
        YIELD path, objectiveScore, budgetScore, stops, optimal
        RETURN *"""
            .formatted(
                Literal.of(quarter.get("osmId").asString()), graph(), Literal.of(kinds), MINUTES);
    out.printf(
        "%nThe most pleasant round trip from %s past %s:%n",
        RoutePrinter.printable(quarter.get("name").asString()), RoutePrinter.printable(kinds));
    database.run(query).stream()
        .findFirst()
        .ifPresentOrElse(
            new RoutePrinter(out, "unpleasantness", "minutes", new MathContext(3))::printStops,
            () -> out.printf("  None takes under %d minutes.%n", MINUTES));
    return query;
  }

  private static String graph() {
    return new TreeMap<>(StoredCity.GRAPH)
        .entrySet().stream()
            .map(entry -> entry.getKey() + ": " + Literal.of(entry.getValue()))
            .collect(joining(",\n   ", "{", "}"));
  }
}
