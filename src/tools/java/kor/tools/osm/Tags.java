package kor.tools.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of a node, way or relation. A missing one reads as empty. */
record Tags(Map<String, String> all) {
  static final Tags NONE = new Tags(Map.of());

  private static final Set<String> OPEN =
      Set.of("yes", "designated", "official", "permissive", "public", "destination");
  private static final Set<String> CLOSED =
      Set.of(
          "no",
          "private",
          "use_sidepath",
          "permit",
          "customers",
          "delivery",
          "agricultural",
          "forestry",
          "military",
          "emergency",
          "restricted",
          "residents",
          "members",
          "staff",
          "employees",
          "students");

  enum Access {
    OPEN,
    CLOSED,
    UNSAID
  }

  String get(String key) {
    return all.getOrDefault(key, "").strip();
  }

  boolean is(String key, String... values) {
    return Arrays.asList(values).contains(get(key));
  }

  /** Whether the key is there with any value but "no". */
  boolean has(String key) {
    return !is(key, "", "no");
  }

  List<String> values(String key) {
    String value = get(key);
    return value.isEmpty()
        ? List.of()
        : Arrays.stream(value.split(";")).map(String::strip).filter(v -> !v.isEmpty()).toList();
  }

  /** The {@code foot} tag overrides {@code access}. */
  Access onFoot() {
    Access foot = access("foot");
    return foot == Access.UNSAID ? access("access") : foot;
  }

  Access access(String key) {
    List<String> values = values(key);
    if (values.stream().anyMatch(OPEN::contains)) {
      return Access.OPEN;
    }
    return values.stream().anyMatch(CLOSED::contains) ? Access.CLOSED : Access.UNSAID;
  }
}
