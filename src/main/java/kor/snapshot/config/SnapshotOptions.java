package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.input.Options;
import org.jspecify.annotations.Nullable;

/** The part of the graph config that does not depend on how the data is found. */
public record SnapshotOptions(KeywordFormat keywordFormat, MatrixMode matrices, boolean shared) {
  public static final List<String> KEYS =
      List.of("keywordSeparators", "keywordMatch", "matrices", "shared");

  public static SnapshotOptions parse(Options options) {
    return new SnapshotOptions(
        KeywordFormat.parse(options),
        options.choice("matrices", MatrixMode.AUTO),
        options.flag("shared"));
  }

  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> config = new TreeMap<>();
    keywordFormat.describeIn(config);
    config.put("matrices", Options.lowerCase(matrices));
    config.put("shared", shared);
    return config;
  }
}
