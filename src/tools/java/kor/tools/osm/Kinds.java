package kor.tools.osm;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words under which a place is found. */
final class Kinds {
  static final String SIGHT = "sight";

  /** A building that other sources write about, and that has no other kind. */
  static final String LANDMARK = "landmark";

  static final Set<String> GREEN = words("park, garden, nature reserve");
  static final Set<String> TO_EAT_AT =
      words("restaurant, cafe, fast food, food court, pub, bar, biergarten, ice cream");

  /** One of these serves as well as the next. */
  static final Set<String> UTILITIES =
      words(
          """
          atm, bank, bureau de change, toilets, pharmacy, bench, drinking water, post box,
          post office, parking, parking entrance, fuel, charging station, vending machine,
          recycling, telephone, shelter, police, hospital, clinic, doctors, dentist,
          bicycle rental, car sharing, information, parcel locker, supermarket, convenience,
          chemist, kiosk, station, tram stop, bus stop, bus station, ferry terminal, taxi""");

  private static final List<String> KEYS =
      List.of("amenity", "shop", "tourism", "leisure", "historic", "craft", "healthcare");

  /** Values that would otherwise be taken for something else. */
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          Map.entry("shop=coffee", "coffee beans"),
          Map.entry("shop=tea", "tea shop"),
          Map.entry("shop=wine", "wine shop"),
          Map.entry("shop=seafood", "fishmonger"),
          Map.entry("shop=fish", "fishmonger"),
          Map.entry("shop=pasta", "pasta shop"),
          Map.entry("shop=beer", "beer shop"),
          Map.entry("shop=garden", "garden centre"),
          Map.entry("shop=swimming_pool", "pool supplies"),
          Map.entry("shop=water", "water shop"),
          Map.entry("historic=hospital", "historic"),
          Map.entry("historic=hotel", "historic"),
          Map.entry("historic=pub", "historic"),
          Map.entry("historic=bank", "historic"),
          Map.entry("historic=station", "historic"));

  private static final Map<String, String> HOUSES_OF_WORSHIP =
      Map.of(
          "christian", "church",
          "muslim", "mosque",
          "jewish", "synagogue",
          "buddhist", "temple",
          "hindu", "temple",
          "sikh", "temple",
          "jain", "temple",
          "taoist", "temple",
          "shinto", "temple");

  private Kinds() {}

  static Set<String> words(String list) {
    return Set.of(list.strip().split(",\\s*"));
  }

  static boolean anyOf(Collection<String> kinds, Set<String> wanted) {
    return kinds.stream().anyMatch(wanted::contains);
  }

  /** What the object is, the main kind first. */
  static Set<String> of(Tags tags) {
    Set<String> kinds = new LinkedHashSet<>();
    for (String key : KEYS) {
      for (String value : tags.values(key)) {
        if (!value.equals("no") && !value.equals("vacant")) {
          String word = readable(value.equals("yes") ? key : value);
          kinds.add(RENAMED.getOrDefault(key + "=" + value, word));
        }
      }
    }
    addIf(tags.is("railway", "station", "halt"), "station", kinds);
    addIf(tags.is("railway", "tram_stop"), "tram stop", kinds);
    addIf(tags.is("highway", "bus_stop"), "bus stop", kinds);
    addIf(tags.is("natural", "peak", "beach"), tags.get("natural"), kinds);
    if (tags.has("name")) {
      boolean isPaved =
          tags.is("highway", "pedestrian")
              && (tags.is("area", "yes") || tags.is("type", "multipolygon"));
      addIf(tags.is("place", "square") || (isPaved && Fame.isLinked(tags)), "square", kinds);
      if (kinds.isEmpty() && Fame.isLinked(tags)) {
        addIf(
            tags.is("man_made", "tower", "lighthouse", "bridge", "obelisk", "windmill"),
            tags.get("man_made"),
            kinds);
        addIf(kinds.isEmpty() && tags.has("building"), LANDMARK, kinds);
      }
    }
    return kinds;
  }

  /** What a place of these kinds offers, and other words for it. */
  static Set<String> offered(Set<String> kinds, Tags tags) {
    Set<String> more = new LinkedHashSet<>();
    tags.values("cuisine").forEach(cuisine -> more.add(readable(cuisine)));
    if (kinds.contains("cafe")) {
      more.add("coffee");
    } else {
      more.remove("coffee");
    }
    boolean isVegan = more.remove("vegan") || tags.is("diet:vegan", "yes", "only");
    boolean isVegetarian = more.remove("vegetarian") || tags.is("diet:vegetarian", "yes", "only");
    if (anyOf(kinds, TO_EAT_AT)) {
      addIf(isVegetarian || isVegan, "vegetarian", more);
      addIf(isVegan, "vegan", more);
    }
    if (kinds.contains("place of worship")) {
      String house = houseOfWorship(tags);
      addIf(!house.isEmpty(), house, more);
    }
    addIf(kinds.contains("atm") || tags.is("atm", "yes"), "cash", more);
    addIf(
        kinds.contains("biergarten")
            || tags.is("beer_garden", "yes")
            || tags.is("biergarten", "yes"),
        "beer garden",
        more);
    return more;
  }

  private static String houseOfWorship(Tags tags) {
    if (tags.has("religion")) {
      return HOUSES_OF_WORSHIP.getOrDefault(tags.get("religion"), "");
    }
    if (tags.is("building", "church", "cathedral", "chapel", "basilica")) {
      return "church";
    }
    return tags.is("building", "mosque", "synagogue", "temple") ? tags.get("building") : "";
  }

  private static void addIf(boolean applies, String kind, Set<String> kinds) {
    if (applies) {
      kinds.add(kind);
    }
  }

  private static String readable(String value) {
    return value.replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
