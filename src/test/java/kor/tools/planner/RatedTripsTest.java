package kor.tools.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kor.procedure.TestDatabase;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;

/** What the planner asks of kor in a city whose places are rated. */
@FullRun.Only
class RatedTripsTest {
  private static final String FROM_THE_HOTEL = "'start': {'lat': 49.9998, 'lng': 10.0}";

  private static TestDatabase database;
  private static TripQueries queries;

  @BeforeAll
  static void importTheCity(@TempDir Path folder) throws IOException {
    database = TestDatabase.empty();
    queries = new TripQueries(Gridford.importInto(database.driver(), folder));
  }

  @Test
  void walksOnRatherThanWait() {
    assertThat(places("'stops': [{'keyword': 'bar'}], 'startAt': '2026-03-07T16:00'"))
        .containsExactly("Day Bar");
    assertThat(places("'stops': [{'keyword': 'bar'}], 'startAt': '2026-03-07T17:00'"))
        .containsExactly("Late Bar");
  }

  @Test
  void assumesTheUsualHours() {
    String museum = "'stops': [{'keyword': 'museum', 'stay': 30}], 'budget': 120, 'startAt': ";
    assertThat(places(museum + "'2026-03-07T14:00'")).containsExactly("Town Museum");
    assertThat(run(queries.best(trip(museum + "'2026-03-07T23:00'")))).isEmpty();
  }

  @Test
  void prefersAPlaceThatIsWorthTheVisitUnlessTimeIsShort() {
    assertThat(places("'stops': [{'keyword': 'park'}]")).containsExactly("Royal Garden");
    assertThat(places("'stops': [{'keyword': 'park'}], 'budget': 6"))
        .containsExactly("Pocket Green");
  }

  @Test
  void noStairsLeavesOutInaccessiblePlacesUnlessTheyAreNamed() {
    assertThat(places("'stops': [{'keyword': 'cafe'}]")).containsExactly("Cellar Café");
    assertThat(places("'stops': [{'keyword': 'cafe'}], 'noStairs': true"))
        .containsExactly("Level Café");
    assertThat(
            places("'stops': [{'keyword': '%s'}], 'noStairs': true".formatted(id("Cellar Café"))))
        .containsExactly("Cellar Café");
  }

  @Test
  void aHolidayClosesWhatSaysSo() {
    String meal = "'stops': [{'keyword': 'restaurant'}], 'startAt': '2026-03-07T13:00'";
    assertThat(places(meal)).containsExactly("Golden Goose");
    assertThat(places(meal + ", 'holiday': true")).containsExactly("Großes Brauhaus");
  }

  @Test
  void theQuickPaceTakesTheMainRoad() {
    String across = "'end': {'lat': 50.004, 'lng': 10.006}, 'stops': [], 'pace': ";
    assertThat(streets(across + "'quick'")).contains("Short Cut");
    assertThat(streets(across + "'pleasant'")).isNotEmpty().doesNotContain("Short Cut");
  }

  @Test
  void aChosenPlaceIsTheEndThoughAJunctionLiesThere() {
    String end = "'end': {'lat': 50.004, 'lng': 10.006, 'place': '%s'}, 'stops': []";
    Statement best = queries.best(trip(end.formatted(id("Minster"))));
    String lastNode =
        best.cypher().replace("RETURN objectiveScore,", "RETURN nodes(path)[-1].name,");
    assertThat(database.run(lastNode, best.parameters()).get(0).get(0).asString())
        .isEqualTo("Minster");
  }

  @Test
  void anUnknownKindGetsSuggestions() {
    Record why = run(queries.explain(trip("'stops': [{'keyword': 'musuem'}]"))).get(0);
    assertThat(why.get("suggestions").get("musuem").asList()).contains("museum");
  }

  @Test
  void theCypherThatIsShownGivesTheSameSights() {
    Statement best =
        queries.best(
            trip(
                "'stops': [{'keyword': 'cafe'}], 'sights': true, 'endAnywhere': true, 'budget': 180"));
    assertThat(run(best).get(0).get("geoJson").asString())
        .contains("Town Museum", "Minster", "Café");
    assertThat(database.run(best.script())).isEqualTo(run(best));
  }

  @Test
  void aStopIsNotVisitedAgainAsASight() {
    for (String stop : List.of("museum", id("Minster"))) {
      assertThat(
              places("'stops': [{'keyword': '%s'}], 'sights': true, 'budget': 240".formatted(stop)))
          .contains("Town Museum", "Minster")
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void anOptionalStopComesBeforeTheSights() {
    String bakery = "'stops': [{'keyword': 'bakery', 'stay': 50, 'optional': true}]";
    assertThat(places(bakery + ", 'sights': true, 'budget': 60")).contains("Crust");
  }

  private static List<String> places(String rest) {
    String geoJson = run(queries.best(trip(rest))).get(0).get("geoJson").asString();
    return JsonParser.parseString(geoJson)
        .getAsJsonObject()
        .getAsJsonArray("features")
        .asList()
        .stream()
        .skip(1)
        .map(stop -> stop.getAsJsonObject().getAsJsonObject("properties").get("name").getAsString())
        .toList();
  }

  private static List<String> streets(String rest) {
    return run(queries.best(trip(rest))).get(0).get("ways").asList(way -> way.get("name", ""));
  }

  private static String id(String name) {
    return database
        .run("MATCH (place:KorPlace {name: $name}) RETURN elementId(place)", Map.of("name", name))
        .get(0)
        .get(0)
        .asString();
  }

  private static Trip trip(String rest) {
    return Trip.parse("{%s, %s}".formatted(FROM_THE_HOTEL, rest).replace('\'', '"'));
  }

  private static List<Record> run(Statement statement) {
    return database.run(statement.cypher(), statement.parameters());
  }
}
