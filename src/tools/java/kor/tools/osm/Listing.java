package kor.tools.osm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the tags say of a place. A name or hours that are not known are empty. */
record Listing(String name, List<String> kinds, String openingHours) {
  private static final List<String> KIND_KEYS =
      List.of("amenity", "shop", "tourism", "leisure", "historic", "craft", "healthcare");

  /** Without a name, these are street furniture or someone's own. */
  private static final Set<String> CLUTTER =
      Set.of(
          "parking",
          "parking space",
          "parking entrance",
          "bicycle parking",
          "motorcycle parking",
          "loading dock",
          "waste basket",
          "waste disposal",
          "grit bin",
          "hunting stand",
          "clock",
          "information",
          "boundary stone",
          "garden",
          "swimming pool",
          "pitch",
          "track",
          "common",
          "slipway",
          "outdoor seating");

  /** Empty if the object is no place to visit. */
  static Optional<Listing> of(Tags tags) {
    Set<String> kinds = kindsOf(tags);
    if (kinds.isEmpty() || isShut(tags)) {
      return Optional.empty();
    }
    String name =
        Stream.of("name", "name:en", "brand")
            .map(tags::get)
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    if (name.isEmpty() && CLUTTER.containsAll(kinds)) {
      return Optional.empty();
    }
    tags.values("cuisine").forEach(cuisine -> kinds.add(readable(cuisine)));
    return Optional.of(new Listing(name, List.copyOf(kinds), tags.get("opening_hours")));
  }

  private static Set<String> kindsOf(Tags tags) {
    Set<String> kinds = new LinkedHashSet<>();
    for (String key : KIND_KEYS) {
      for (String value : tags.values(key)) {
        if (!value.equals("no") && !value.equals("vacant")) {
          kinds.add(readable(value.equals("yes") ? key : value));
        }
      }
    }
    if (tags.is("railway", "station", "halt")) {
      kinds.add("station");
    }
    if (tags.is("railway", "tram_stop")) {
      kinds.add("tram stop");
    }
    if (tags.is("highway", "bus_stop")) {
      kinds.add("bus stop");
    }
    if (tags.is("natural", "peak", "beach")) {
      kinds.add(tags.get("natural"));
    }
    return kinds;
  }

  /** A place for customers is one to visit, though a way for them is no thoroughfare. */
  private static boolean isShut(Tags tags) {
    boolean isPrivate = tags.is("access", "private", "no") && tags.onFoot() != Tags.Access.OPEN;
    boolean isGone = tags.is("disused", "yes") || tags.is("abandoned", "yes");
    return isPrivate || (isGone && !tags.has("historic"));
  }

  private static String readable(String value) {
    return value.replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
