package kor.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import kor.procedure.TestDatabase;
import kor.testing.FullRun;
import kor.tools.server.Database;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Values;

@FullRun.Only
class StoredCityTest {
  private final Database database = new Database(TestDatabase.empty().driver(), Optional.empty());
  private final StoredCity stored = new StoredCity(database);

  /** From node 2 to node 1: 1 km of street, or 100 m more by way of stairs that lead only there. */
  private final City city =
      Sketch.street()
          .node(3, 1000, 50)
          .node(4, 0, 50)
          .way(2, "2 3", "highway=steps", "conveying=forward")
          .way(3, "3 4 1", "highway=footway", "surface=gravel", "name=Lovers' Lane")
          .node(5, 0, -8, "amenity=cafe", "name=West", "opening_hours=24/7")
          .node(6, 1000, -8, "amenity=pub", "name=East")
          .city();

  private double minutes(String from, String to, List<String> avoided) {
    return database
        .run(
            """
            MATCH (a:KorPlace {name: $from}), (b:KorPlace {name: $to})
            CALL kor.optimalRoute($graph, a, b, ['café'], 99, {avoidRelationships: $avoided})
            YIELD budgetScore RETURN budgetScore
            """,
            Map.of("graph", StoredCity.GRAPH, "from", from, "to", to, "avoided", avoided))
        .get(0)
        .get(0)
        .asDouble();
  }

  private List<?> everything() {
    return database.run("MATCH (n) OPTIONAL MATCH (n)-[r]->() RETURN n, properties(n), r");
  }

  @Test
  void storesACityThatRoutes() {
    assertThat(stored.town()).isEmpty();

    stored.write(city, Progress.silent());

    assertThat(stored.town()).contains(city.town());
    assertThat(minutes("East", "West", List.of())).isCloseTo(14.575, within(0.01));
    assertThat(minutes("East", "West", List.of("steps"))).isCloseTo(12.7, within(0.01));
    assertThat(minutes("West", "East", List.of())).isCloseTo(12.7, within(0.01));
    assertThat(database.run("MATCH ()-[r {surface: 'gravel'}]->() RETURN r").get(0).get(0).keys())
        .containsExactlyInAnyOrder(
            "metres", "minutes", "unpleasantness", "highway", "surface", "name", "geometry");
    assertThat(database.run("MATCH (p {osmId: 'node/5'}) RETURN p.opening_hours").get(0).get(0))
        .isEqualTo(Values.value("24/7"));
  }

  @Test
  void storesWhatThePlannerJudgesBy() {
    stored.write(
        Sketch.street()
            .node(3, 1000, 100)
            .way(2, "2 3", "highway=footway", "wheelchair=no", "tunnel=yes")
            .node(
                4, 0, 8, "tourism=museum", "name=A", "alt_name=B", "wheelchair=no", "addr:street=C")
            .city(),
        Progress.silent());

    assertThat(database.run("MATCH (p:KorPlace) RETURN p").get(0).get(0).asMap())
        .containsAllEntriesOf(
            Map.of(
                "worth",
                0.35,
                "names",
                List.of("B"),
                "address",
                "C",
                "wheelchair",
                "no",
                "usual_hours",
                "10:00-17:00",
                "usual_stay",
                60L));
    assertThat(
            database
                .run("MATCH ()-[r:KOR_WALK]->() RETURN collect(r.cautions)")
                .get(0)
                .get(0)
                .asList())
        .containsExactly(List.of("tunnel", "no wheelchair"));
  }

  @Test
  void refusesToImportTwice() {
    stored.write(city, Progress.silent());
    List<?> before = everything();

    assertThatIllegalStateException()
        .isThrownBy(() -> stored.write(city, Progress.silent()))
        .withMessageStartingWith("Little Town was imported into this database before");
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void withdrawsIfAnotherImportBeginsAfterItHasLooked() {
    AtomicInteger sessions = new AtomicInteger();
    InvocationHandler overtaken =
        (proxy, method, arguments) -> {
          // The first session is the one that finds the database empty.
          if (method.getName().equals("session") && sessions.incrementAndGet() == 2) {
            stored.write(city, Progress.silent());
          }
          return method.invoke(database.driver(), arguments);
        };
    Driver slow =
        (Driver)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Driver.class}, overtaken);
    StoredCity second = new StoredCity(new Database(slow, Optional.empty()));

    assertThatIllegalStateException()
        .isThrownBy(() -> second.write(city, Progress.silent()))
        .withMessageStartingWith("Another import");
    assertThat(database.run("MATCH (mark:KorImport) RETURN mark")).hasSize(1);
    assertThat(database.run("MATCH (place:KorPlace) RETURN place")).hasSize(2);
    assertThat(stored.town()).contains(city.town());
  }

  @Test
  void saysHowToClearUpAnInterruptedImportAndNothingElse() {
    database.run("CREATE (:Place {name: 'West'})-[:WALK]->(:Junction)");
    List<?> usersOwn = everything();
    database.run("CREATE CONSTRAINT one FOR (p:KorPlace) REQUIRE p.kinds IS UNIQUE");
    try {
      City twins = Sketch.street().node(3, 5, 5, "shop=toys").node(4, 50, 5, "shop=toys").city();
      assertThatIllegalStateException()
          .isThrownBy(() -> stored.write(twins, Progress.silent()))
          .withMessageStartingWith("The import was interrupted");
    } finally {
      database.run("DROP CONSTRAINT one");
    }

    assertThatThrownBy(stored::town).hasMessageContaining("interrupted");
    assertThatIllegalStateException()
        .isThrownBy(() -> stored.write(city, Progress.silent()))
        .satisfies(refusal -> database.run(refusal.getMessage().split("\n", 2)[1]));
    assertThat(everything()).isEqualTo(usersOwn);
    stored.write(city, Progress.silent());
    assertThat(stored.town()).isPresent();
  }

  @Test
  void clearingUpKeepsARelationshipOfTheUsers() {
    stored.write(city, Progress.silent());
    database.run("MATCH (p:KorPlace {name: 'West'}) CREATE (:Person)-[:LIKES]->(p)");

    assertThatThrownBy(() -> database.run(StoredCity.CLEAR_UP))
        .hasMessageContaining("still has relationships");
    assertThat(database.run("MATCH (:Person)-[:LIKES]->(p:KorPlace) RETURN p")).hasSize(1);
  }
}
