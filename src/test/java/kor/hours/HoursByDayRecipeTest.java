package kor.hours;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kor.procedure.TestDatabase;
import kor.tools.server.CypherScript;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Value;

class HoursByDayRecipeTest {
  private static final LocalDate FRIDAY = LocalDate.of(2026, 3, 6);

  private final TestDatabase database = TestDatabase.empty();

  @Test
  void eachDayKeepsItsHours() {
    Path recipe = Path.of("cypher/recipes/hours-by-day.cypher");
    CypherScript.read(recipe).statements().forEach(database::run);

    assertThat(fridayToMonday("Early Loaf"))
        .containsExactly("closed", "09:05-12:00", "closed", "08:00-18:30");
    assertThat(fridayToMonday("Night Owl"))
        .containsExactly("11:00-24:00", "00:00-02:00 17:00-24:00", "00:00-03:30", "closed");
    assertThat(fridayToMonday("Fuel Stop"))
        .containsExactly("closed", "00:00-24:00", "00:00-24:00", "06:00-24:00");
    assertThat(hoursOf("Page One").isNull()).isTrue();
  }

  private List<String> fridayToMonday(String name) {
    String value = hoursOf(name).asString();
    return IntStream.range(0, 4)
        .mapToObj(day -> OpenTimes.on(FRIDAY.plusDays(day), value, Set.of()))
        .toList();
  }

  private Value hoursOf(String name) {
    return database.one("MATCH (b:Business {name: '" + name + "'}) RETURN b.opening_hours").get(0);
  }
}
