package kor.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A config map whose keys and option values ignore case. An unknown key is refused, and a null
 * value stands for the default.
 */
public final class Options {
  private final Map<?, ?> values;

  /** {@code what} names the map in messages. */
  public Options(String what, @Nullable Object map, List<String> keys) {
    if (map != null && !(map instanceof Map<?, ?>)) {
      throw UserError.expected("The " + what, "a map", map);
    }
    Map<?, ?> given = map == null ? Map.of() : (Map<?, ?>) map;
    this.values = keys.containsAll(given.keySet()) ? given : respelled(what, given, keys);
    values.forEach((key, value) -> Values.requireShallow(String.valueOf(key), value));
  }

  private Options(Map<?, ?> values) {
    this.values = values;
  }

  /** For one of many maps within a value whose depth has been checked. */
  public static Options ofPart(Supplier<String> what, Map<?, ?> map, List<String> keys) {
    return new Options(keys.containsAll(map.keySet()) ? map : respelled(what.get(), map, keys));
  }

  private static Map<?, ?> respelled(String what, Map<?, ?> given, List<String> keys) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (Map.Entry<?, ?> entry : given.entrySet()) {
      String typed = String.valueOf(entry.getKey());
      String key =
          keys.stream()
              .filter(typed::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> unknownKey(what, typed, keys));
      if (values.containsKey(key)) {
        throw UserError.argument("The " + what + " has the key " + key + " twice. Remove one.");
      }
      values.put(key, entry.getValue());
    }
    return values;
  }

  private static UserError unknownKey(String what, String typed, List<String> keys) {
    return UserError.argument(
        "Unknown key %s in the %s.%s The keys are %s."
            .formatted(
                Text.of(typed), what, Spelling.didYouMean(typed, keys), String.join(", ", keys)));
  }

  /** Whether the key is there, even with a null value. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  public @Nullable Object get(String key) {
    return values.get(key);
  }

  public boolean flag(String key) {
    Object value = get(key);
    if (value != null && !(value instanceof Boolean)) {
      throw UserError.expected(key, "true or false", value);
    }
    return value != null && (Boolean) value;
  }

  public double number(String key, double fallback, DoublePredicate valid, String expectation) {
    Object value = get(key);
    if (value == null) {
      return fallback;
    }
    if (value instanceof Number number && valid.test(number.doubleValue())) {
      return number.doubleValue();
    }
    throw UserError.expected(key, expectation, value);
  }

  public long millis(String key, long fallback, long least) {
    String expectation = "a whole number of milliseconds, at least " + least;
    return (long) number(key, (double) fallback, n -> n >= least && n == Math.rint(n), expectation);
  }

  public String text(String key, String fallback) {
    Object value = get(key);
    if (value != null && !(value instanceof String)) {
      throw UserError.expected(key, "a string", value);
    }
    return value == null ? fallback : (String) value;
  }

  /** A name or a list of names, sorted and without repeats. */
  public List<String> names(String key, List<String> fallback) {
    Object value = get(key);
    return value == null ? fallback : namesIn(key, value);
  }

  /** The {@link #names} in a value, which {@code subject} names in the error. */
  public static List<String> namesIn(String subject, @Nullable Object value) {
    List<?> items = Values.items(value);
    if (!items.stream().allMatch(item -> item instanceof String name && !name.isEmpty())) {
      throw UserError.expected(subject, "a name or a list of names", value);
    }
    return items.stream().map(String.class::cast).sorted().distinct().toList();
  }

  /** One of an enum's constants, which users write in lower case. */
  public <T extends Enum<T>> T choice(String key, T fallback) {
    return choice(key, fallback, Options::lowerCase);
  }

  public <T extends Enum<T>> T choice(String key, T fallback, Function<T, String> nameOf) {
    Object value = get(key);
    if (value == null) {
      return fallback;
    }
    List<T> choices = Arrays.asList(fallback.getDeclaringClass().getEnumConstants());
    for (T choice : choices) {
      if (value instanceof String typed && typed.equalsIgnoreCase(nameOf.apply(choice))) {
        return choice;
      }
    }
    List<String> names = choices.stream().map(nameOf).toList();
    String hint = value instanceof String typed ? Spelling.didYouMean(typed, names) : "";
    throw UserError.argument(
        "%s must be one of %s, but is %s.%s"
            .formatted(key, Text.list(names), Text.of(value), hint));
  }

  public static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
