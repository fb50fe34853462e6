package kor.tools.planner;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.neo4j.driver.types.Point;

/** A query and its parameters. */
record Statement(String cypher, Map<String, Object> parameters) {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  /**
   * The same as one statement to paste, with each parameter as a variable. After {@code :param}
   * lines, Neo4j Browser would show only that the query ran, and none of its rows.
   */
  String script() {
    String values =
        parameters.keySet().stream()
            .sorted(Comparator.comparingInt(name -> cypher.indexOf("$" + name)))
            .map(name -> "  " + literal(parameters.get(name)) + " AS " + name)
            .collect(joining(",\n"));
    return "// The page sends these values as parameters.\nWITH\n%s\n%s;\n"
        .formatted(values, cypher.strip().replace("$", ""));
  }

  private static String literal(Object value) {
    if (value instanceof String text) {
      String escaped = text.replace("\\", "\\\\").replace("'", "\\'");
      return "'"
          + CONTROL
              .matcher(escaped)
              .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)))
          + "'";
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).toPlainString();
    }
    if (value instanceof Point point) {
      return "point(" + literal(Map.of("latitude", point.y(), "longitude", point.x())) + ")";
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Statement::literal).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<Object, Object>(map)
          .entrySet().stream()
              .map(entry -> entry.getKey() + ": " + literal(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    }
    return value.toString();
  }
}
