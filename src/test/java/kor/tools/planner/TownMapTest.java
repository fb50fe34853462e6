package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import kor.procedure.TestDatabase;
import kor.testing.FullRun;
import org.junit.jupiter.api.Test;

@FullRun.Only
class TownMapTest {
  private final TestDatabase database = TestDatabase.empty();

  private TownMap map(boolean rated) {
    Town sample = Town.sample();
    return new TownMap(
        new ReadOnlyDatabase(database.driver(), Optional.empty()),
        new Town(
            "Bay",
            sample.graph(),
            sample.streets(),
            new Town.Places("KorPlace", "kinds", rated),
            List.of(),
            sample.objective(),
            sample.credit()));
  }

  private static JsonElement json(Reply reply) {
    return JsonParser.parseString(new String(reply.body(), UTF_8));
  }

  @Test
  void sendsSceneryAndRatingsOnlyOfACityThatHasThem() {
    database.run(
        """
        WITH [east IN [25.0, 25.001, 25.002, 25.004] | point({latitude: 60.0, longitude: east})] AS points
        CREATE (:KorScenery {layer: 'river', points: points, parts: [2, 2]}),
          (:KorPlace {name: 'Dom', kinds: ['church'], location: points[0], names: ['Duomo'], worth: 0.9})
        """);

    assertThat(json(map(true).scenery()))
        .isEqualTo(
            JsonParser.parseString(
                "[{layer: river, lines: [[60000000, 25000000, 0, 1000], [60000000, 25002000, 0, 2000]]}]"));
    JsonObject place = json(map(true).places()).getAsJsonArray().get(0).getAsJsonObject();
    assertThat(place.remove("id")).isNotNull();
    assertThat(place)
        .isEqualTo(
            JsonParser.parseString(
                "{name: Dom, kinds: [church], lat: 60, lng: 25, names: [Duomo], worth: 0.9}"));

    assertThat(json(map(false).scenery()).getAsJsonArray()).isEmpty();
    assertThat(json(map(false).places()).getAsJsonArray().get(0).getAsJsonObject().keySet())
        .containsExactlyInAnyOrder("id", "name", "kinds", "lat", "lng");
  }
}
