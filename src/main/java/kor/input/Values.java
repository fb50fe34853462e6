package kor.input;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Cypher values and stored properties as numbers and lists. */
public final class Values {
  // Narrower than Double.parseDouble, which would read '5d' and '0x1p3'.
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private static final int DEEPEST = 32;

  private Values() {}

  /** A number, or a string that holds just one; NaN for anything else. */
  public static double toNumber(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof String || value instanceof Character) {
      String text = value.toString().strip();
      return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
    return Double.NaN;
  }

  /** The items of a Cypher list or of a stored array; null for any other value. */
  public static @Nullable List<?> asList(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** The items of a list, a single value as the only item, and null as none. */
  public static List<?> items(@Nullable Object value) {
    List<?> list = asList(value);
    if (list != null) {
      return list;
    }
    return value == null ? List.of() : Collections.singletonList(value);
  }

  /** Comparing, printing or copying a deeper value could overflow the stack. */
  public static void requireShallow(String name, @Nullable Object value) {
    if (isDeeperThan(DEEPEST, value)) {
      throw UserError.argument(
          "%s has lists or maps nested more than %d deep. Flatten it.".formatted(name, DEEPEST));
    }
  }

  private static boolean isDeeperThan(int depth, @Nullable Object value) {
    // Asking a value for an interface that it lacks is slow, and most values are of these kinds.
    if (value instanceof Number || value instanceof String || value instanceof Node) {
      return false;
    }
    Object members = value instanceof Map<?, ?> map ? map.values() : value;
    if (!(members instanceof Collection<?> inner)) {
      return false;
    }
    if (depth == 0) {
      return true;
    }
    for (Object member : inner) {
      if (isDeeperThan(depth - 1, member)) {
        return true;
      }
    }
    return false;
  }
}
