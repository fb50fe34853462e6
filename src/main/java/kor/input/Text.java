package kor.input;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Values as messages show them: much as Cypher writes them, and never very long. */
public final class Text {
  private static final int LONGEST_STRING = 80;
  private static final int LONGEST_LIST = 20;
  private static final int DEEPEST_LIST = 3;
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private Text() {}

  public static String of(@Nullable Object value) {
    return of(value, DEEPEST_LIST);
  }

  private static String of(@Nullable Object value, int depth) {
    if (value instanceof String text) {
      return "'" + shortened(text) + "'";
    }
    if (value instanceof Node node) {
      return "node " + node.getElementId();
    }
    if (value instanceof Relationship relationship) {
      return "relationship " + relationship.getElementId();
    }
    if (value instanceof Map<?, ?>) {
      return "a map";
    }
    List<?> items = Values.asList(value);
    return items == null
        ? shortened(String.valueOf(value))
        : "[" + (depth == 0 ? "..." : list(items, depth - 1)) + "]";
  }

  /** The items with commas between them. */
  public static String list(Collection<?> items) {
    return list(items, DEEPEST_LIST - 1);
  }

  private static String list(Collection<?> items, int depth) {
    String shown =
        items.stream().limit(LONGEST_LIST).map(item -> of(item, depth)).collect(joining(", "));
    return items.size() > LONGEST_LIST ? shown + ", ..." : shown;
  }

  /** The first few of {@code count} things, and how many more there are. */
  public static String examples(Collection<String> shown, long count) {
    String more = count > shown.size() ? "; and " + (count - shown.size()) + " more" : "";
    return String.join("; ", shown) + more;
  }

  /** A finite number without the noise of floating-point sums. */
  public static String number(double value) {
    return BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }

  public static String bytes(long bytes) {
    List<String> units = List.of("bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
    int unit = (Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(bytes, 1))) / 10;
    double amount = (double) bytes / (1L << (10 * unit));
    return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", amount, units.get(unit));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_STRING
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_STRING)) + "...";
  }
}
