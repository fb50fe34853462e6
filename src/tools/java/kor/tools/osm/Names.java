package kor.tools.osm;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an object is called, and its address. What is not known is empty. */
final class Names {
  /** Not such keys as name:etymology or name:left. */
  private static final String LANGUAGE = ":[a-z]{2,3}([-_][A-Za-z]+)*";

  private static final Pattern TRANSLATION = Pattern.compile("name" + LANGUAGE);
  private static final Pattern ANY =
      Pattern.compile("((alt|short|official|old|loc|int)_)?name(" + LANGUAGE + ")?");

  private Names() {}

  static String main(Tags tags) {
    return Stream.of("name", "name:en", "brand")
        .map(tags::get)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  static List<String> all(Tags tags) {
    return under(ANY, tags).toList();
  }

  /** Only those that differ, since a bilingual town repeats each name. */
  static int translations(Tags tags) {
    return (int) under(TRANSLATION, tags).filter(name -> !name.equals(main(tags))).count();
  }

  static String address(Tags tags) {
    String street = tags.get(tags.has("addr:street") ? "addr:street" : "addr:place");
    return street.isEmpty() ? "" : (street + " " + tags.get("addr:housenumber")).strip();
  }

  private static Stream<String> under(Pattern keys, Tags tags) {
    return tags.all().keySet().stream()
        .filter(key -> key.contains("name") && keys.matcher(key).matches())
        .sorted()
        .flatMap(key -> key.equals("name") ? Stream.of(tags.get(key)) : tags.values(key).stream())
        .filter(name -> !name.isEmpty())
        .distinct();
  }
}
