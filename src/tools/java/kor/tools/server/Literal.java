package kor.tools.server;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.neo4j.driver.types.Point;

/** Writes a value as Cypher, for a query that is shown to be pasted and so has no parameters. */
public final class Literal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private Literal() {}

  /** A map's keys are written as they are, so they must not come from data. */
  public static String of(Object value) {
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
      return "point(" + of(Map.of("latitude", point.y(), "longitude", point.x())) + ")";
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Literal::of).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<Object, Object>(map)
          .entrySet().stream()
              .map(entry -> entry.getKey() + ": " + of(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    }
    return value.toString();
  }
}
