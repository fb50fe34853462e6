package kor.procedure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import kor.procedure.geo.GeoJson;
import kor.procedure.query.CurveConfig;
import kor.procedure.query.Item;
import kor.procedure.query.Request;
import kor.procedure.query.StrollConfig;
import kor.snapshot.config.AttachRule;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.config.TypeRule;
import kor.snapshot.memory.MemorySettings;
import kor.snapshot.read.RowReader;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Users' queries depend on every line of released-api.txt. Add to it, but never change it. */
class ContractTest {
  private final TestDatabase db = TestDatabase.empty();

  @Test
  void signaturesColumnsKeysAndSettingsAreAsReleased() throws IOException {
    List<String> actual = new ArrayList<>();
    for (String kind : List.of("PROCEDURES", "FUNCTIONS")) {
      shown(kind, "signature").forEach(row -> actual.add(row.get(0).asString()));
    }
    actual.add("graph config: " + GraphConfig.KEYS);
    actual.add("type config: " + TypeRule.KEYS);
    actual.add("keywordRelationships: " + KeywordLink.KEYS);
    actual.add("query config: " + Request.KEYS);
    actual.add("item: " + Item.KEYS);
    actual.add("attach: " + AttachRule.KEYS);
    actual.add("kor.tradeOffs config: " + CurveConfig.KEYS);
    actual.add("kor.strolls config: " + StrollConfig.KEYS);
    actual.add("kor.project data: " + RowReader.KEYS);
    actual.add("kor.project config: " + SnapshotOptions.KEYS);
    actual.add("kor.geoJson config: " + GeoJson.KEYS);
    actual.add(
        "settings: " + List.of(MemorySettings.SNAPSHOTS.name(), MemorySettings.QUERIES.name()));

    try (InputStream released = ContractTest.class.getResourceAsStream("released-api.txt")) {
      for (String line : new String(released.readAllBytes(), UTF_8).lines().toList()) {
        assertThat(actual).as(line).anyMatch(present -> keeps(present, line));
      }
    }
  }

  /** New columns may follow the released ones, and new keys may stand anywhere. */
  private static boolean keeps(String present, String released) {
    if (released.endsWith("]")) {
      List<String> words = List.of(present.split("\\[|, |]"));
      return words.containsAll(List.of(released.split("\\[|, |]")));
    }
    return present.equals(released)
        || (released.endsWith(")")
            && present.startsWith(released.substring(0, released.length() - 1) + ", "));
  }

  @Test
  void everyCallIsReadOnlyAndDescribed() {
    assertThat(shown("PROCEDURES", "mode")).map(row -> row.get(0).asString()).containsOnly("READ");
    for (String kind : List.of("PROCEDURES", "FUNCTIONS")) {
      assertThat(shown(kind, "description"))
          .isNotEmpty()
          .noneMatch(row -> row.get(0).asString().isBlank());
    }
  }

  @Test
  void theGraphConfigListsEveryKey() {
    db.run("CALL kor.preprocess('g')");

    assertThat(db.one("CALL kor.list()").get("config").keys())
        .containsExactlyInAnyOrderElementsOf(GraphConfig.KEYS);
  }

  private List<Record> shown(String kind, String column) {
    return db.run(
        "SHOW %s YIELD * WHERE name STARTS WITH 'kor.' RETURN %s ORDER BY name"
            .formatted(kind, column));
  }
}
