package kor.it;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kor.testing.FullRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;

/** Every file of {@code cypher/} runs, and each recipe gives the route that its data implies. */
@FullRun.Only
class RecipesIT extends OnEachRelease {
  private static final Path RECIPES = Path.of("cypher/recipes");

  record Recipe(String name, String route, double objective, double budget) {
    Path file() {
      return RECIPES.resolve(name + ".cypher");
    }
  }

  static List<Recipe> recipes() {
    return List.of(
        new Recipe("openstreetmap", "West Spokes West East Corner Diner East West", 710, 710),
        new Recipe("osmnx", "A B Green Cross B C Early Loaf C A", 400, 400),
        new Recipe("business-directory", "Old Inn Page One Steam Lift", 450, 450),
        new Recipe("metro", "Red Blue", 2, 9),
        new Recipe("changing-lines", "Blue Blue", 11, 11),
        new Recipe("rated-above", "Home Good Bean Work", 300, 300),
        new Recipe("airports", "NRD SUD PLM NRD", 2900, 3),
        new Recipe("check-ins", "Pier Gallery Tower", 2 * Math.log(6.0 / 2), 1308),
        new Recipe("load-csv", "Square Bread, Butter Toy Museum Green Square", 8.25, 1270));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void recipeGivesItsRoute(Recipe recipe) throws IOException {
    for (String file : List.of("nodes.csv", "edges.csv")) {
      Path imports = server.home().resolve("import");
      Files.copy(RECIPES.resolve("csv").resolve(file), imports.resolve(file), REPLACE_EXISTING);
    }

    Record row = single(Files.readString(recipe.file()));

    assertThat(String.join(" ", row.get("route").asList(name -> name.asString())))
        .isEqualTo(recipe.route());
    assertThat(row.get("objectiveScore").asDouble()).isCloseTo(recipe.objective(), within(1e-9));
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(recipe.budget());
    assertThat(single("CALL kor.list()").get("warnings").asList()).isEmpty();
  }

  @Test
  void checkInsDropTagsOfOneUserAndGapsOfADay() throws IOException {
    run(Files.readString(RECIPES.resolve("check-ins.cypher")));

    assertThat(run("CALL kor.keywords('popular')"))
        .extracting(row -> row.get("keyword").asString())
        .containsExactlyInAnyOrder("sea", "art", "view");
    assertThat(run("MATCH (a)-[trip:TRIP]->(b) RETURN a.name + b.name + trip.trips"))
        .extracting(row -> row.get(0).asString())
        .containsExactlyInAnyOrder("PierGallery2", "GalleryTower2", "PierTower1", "TowerGallery1");
  }

  @Test
  void hoursByDayBecomeOneString() throws IOException {
    assertThat(run(Files.readString(RECIPES.resolve("hours-by-day.cypher"))))
        .extracting(row -> row.get("opening_hours").asObject())
        .contains("fr 11:00-02:00, sa 17:00-03:30");
  }

  @Test
  void inTheTownATighterBudgetGivesALouderRoute() throws IOException {
    loadTown();
    String roundTrip = Files.readString(Path.of("cypher/round-trip.cypher"));

    Record relaxed = single(roundTrip);
    Record hurried = single(roundTrip.replace(", 90)", ", 50)"));

    assertThat(relaxed.get("optimal").asBoolean()).isTrue();
    assertThat(relaxed.get("budgetScore").asDouble()).isBetween(60.0, 90.0);
    assertThat(hurried.get("objectiveScore").asDouble())
        .isGreaterThan(1.3 * relaxed.get("objectiveScore").asDouble());
  }

  @Test
  void seedingTheTownTwiceChangesNothing() {
    String census = "RETURN COUNT { (:Place) } AS places, COUNT { ()-[:STREET]->() } AS streets";
    loadTown();
    Map<String, Object> once = single(census).asMap();
    loadTown();

    assertThat(single(census).asMap()).isEqualTo(once).containsEntry("places", 252L);
  }

  @Test
  void noFileIsLeftOut() throws IOException {
    List<Path> tested = new ArrayList<>(recipes().stream().map(Recipe::file).toList());
    tested.addAll(List.of(Path.of("cypher/town.cypher"), Path.of("cypher/round-trip.cypher")));
    tested.add(RECIPES.resolve("hours-by-day.cypher"));

    try (Stream<Path> files = Files.walk(Path.of("cypher"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".cypher")))
          .containsExactlyInAnyOrderElementsOf(tested);
    }
  }
}
