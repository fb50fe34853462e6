package kor.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.driver.Record;

/**
 * A {@code cypher} block of a Markdown page.
 *
 * @param directive the text of a {@code <!-- test: ... -->} comment just above it, or empty
 * @param table the table just below it, header first, or empty
 */
record Example(int line, String directive, String script, List<List<String>> table) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?:<!-- test: (?<directive>[^\\n]*?) -->\\s*)?^ *```cypher\\n(?<script>.*?)^ *```$"
              + "\\s*(?<table>(?:^\\|[^\\n]*\\n?)*)",
          Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final String ANY_VALUE = "…";

  static List<Example> in(String markdown) {
    String page = markdown.replace("\r\n", "\n");
    List<Example> examples = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      examples.add(
          new Example(
              (int) page.substring(0, block.start("script")).lines().count(),
              block.group("directive") == null ? "" : block.group("directive"),
              block.group("script"),
              block
                  .group("table")
                  .lines()
                  .filter(row -> !row.matches("[-|: ]+"))
                  .map(
                      row ->
                          Arrays.stream(row.substring(1).split("\\|")).map(Example::bare).toList())
                  .toList()));
    }
    return examples;
  }

  /** A number may be shown rounded, and an ellipsis stands for a value that varies. */
  void assertTableShows(List<Record> rows) {
    List<List<String>> actual = new ArrayList<>();
    actual.add(rows.isEmpty() ? List.of() : rows.get(0).keys());
    for (Record row : rows) {
      List<String> shown = actual.size() < table.size() ? table.get(actual.size()) : List.of();
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        cells.add(asShown(row.get(i).asObject(), i < shown.size() ? shown.get(i) : ""));
      }
      actual.add(cells);
    }
    assertThat(actual).as("the table below the block at line %d", line).isEqualTo(table);
  }

  private static String asShown(Object value, String shown) {
    if (shown.equals(ANY_VALUE)) {
      return shown;
    }
    if (value instanceof Double number && NUMBER.matcher(shown).matches()) {
      int decimals = new BigDecimal(shown).scale();
      return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }
    return bare(text(value));
  }

  private static String text(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Example::text).collect(joining(", "));
    }
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<Object, Object>(map)
          .entrySet().stream()
              .map(entry -> entry.getKey() + ": " + text(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    }
    return String.valueOf(value);
  }

  /** Pages are free to quote and bracket their values or not. */
  private static String bare(String cell) {
    return cell.replaceAll("[`'\"\\[\\]]", "").strip();
  }
}
