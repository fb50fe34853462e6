package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.input.BudgetUnit;
import kor.input.Options;
import org.jspecify.annotations.Nullable;

/** The part of the graph config that does not depend on how the data is found. */
public record SnapshotOptions(
    KeywordFormat keywordFormat,
    MatrixMode matrices,
    boolean shared,
    BudgetUnit budgetUnit,
    PlaceRules places,
    List<String> relationshipKeywordProperties) {
  static final String RELATIONSHIP_KEYWORDS_KEY = "relationshipKeywordProperties";

  public static final List<String> KEYS =
      List.of(
          "keywordSeparators",
          "keywordMatch",
          "matrices",
          "shared",
          BudgetUnit.KEY,
          PlaceRules.STAY_KEY,
          PlaceRules.HOURS_KEY,
          LocationRules.POINT_KEY,
          LocationRules.LATITUDE_KEY,
          LocationRules.LONGITUDE_KEY,
          AttachRule.KEY,
          RELATIONSHIP_KEYWORDS_KEY);

  public static SnapshotOptions parse(Options options) {
    return new SnapshotOptions(
        KeywordFormat.parse(options),
        options.choice("matrices", MatrixMode.AUTO),
        options.flag("shared"),
        BudgetUnit.parse(options.get(BudgetUnit.KEY)),
        PlaceRules.parse(options),
        options.names(RELATIONSHIP_KEYWORDS_KEY, List.of()));
  }

  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> config = new TreeMap<>();
    keywordFormat.describeIn(config);
    config.put("matrices", Options.lowerCase(matrices));
    config.put("shared", shared);
    config.put(BudgetUnit.KEY, budgetUnit.describe());
    places.describeIn(config);
    config.put(RELATIONSHIP_KEYWORDS_KEY, relationshipKeywordProperties);
    return config;
  }
}
