package kor.tools.osm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is usual for a kind of place in most countries: its hours, and the length of a visit. */
final class Usual {
  private static final String ALWAYS = "";
  private static final String SHOP = "Mo-Sa 10:00-19:00";
  private static final String OFFICE = "Mo-Fr 09:00-17:00; PH off";
  private static final String VISITS = "10:00-18:00";

  private static final Map<String, String> HOURS = new HashMap<>();
  private static final Map<String, Integer> STAYS = new HashMap<>();

  static {
    put(HOURS, "10:00-17:00", "museum, castle, palace, fort, manor");
    put(HOURS, VISITS, "gallery, arts centre, zoo, aquarium, theme park, planetarium");
    put(HOURS, "09:00-18:00", "place of worship, monastery");
    put(HOURS, "08:00-18:00", "cafe, grave yard");
    put(HOURS, "11:30-22:30", "restaurant");
    put(HOURS, "11:00-22:00", "fast food, food court, biergarten");
    put(HOURS, "11:00-20:00", "ice cream");
    put(HOURS, "17:00-01:00", "bar, hookah lounge");
    put(HOURS, "12:00-24:00", "pub");
    put(HOURS, "22:00-04:00", "nightclub, stripclub");
    put(HOURS, "14:00-02:00", "casino");
    put(HOURS, "14:00-23:00", "cinema, bowling alley");
    put(HOURS, "18:00-23:00", "theatre, concert hall, music venue");
    put(HOURS, "07:00-18:00", "bakery, pastry");
    put(HOURS, "08:00-20:00", "supermarket, convenience, kiosk, newsagent");
    put(HOURS, "Mo-Sa 08:00-18:00", "marketplace");
    put(HOURS, "Mo-Sa 09:00-19:00", "pharmacy, chemist");
    put(HOURS, "Mo-Sa 10:00-18:00; PH off", "library");
    put(HOURS, "Mo-Fr 09:00-16:00; PH off", "bank, townhall, courthouse, embassy");
    put(HOURS, OFFICE, "post office, doctors, dentist, clinic, veterinary, social facility");
    put(HOURS, "Mo-Fr 08:00-17:00; PH off", "school, kindergarten, childcare, college");
    put(HOURS, "Mo-Fr 08:00-20:00; PH off", "university, coworking space");
    put(HOURS, "Mo-Sa 09:00-20:00", "driving school, language school, music school, car wash");
    put(HOURS, "09:00-22:00", "community centre, events venue, internet cafe, dance, gambling");
    put(HOURS, "09:00-19:00", "bureau de change, car rental, mall, gift");
    put(HOURS, "09:00-21:00", "fitness centre, sports centre, swimming pool, water park, sauna");
    put(HOURS, ALWAYS, "atm, toilets, fuel, hospital, hotel, hostel, guest house, motel");
    put(HOURS, ALWAYS, "vending machine, parcel locker, charging station, station, park, square");

    put(STAYS, 120, "zoo, theme park");
    put(STAYS, 60, "museum, aquarium");
    put(STAYS, 45, "castle, palace, fort");
    put(STAYS, 30, "gallery, arts centre");
    put(STAYS, 20, "park, garden, nature reserve, beach, marketplace, monastery");
    put(STAYS, 15, "place of worship, church, ruins, archaeological site");
    put(STAYS, 10, "viewpoint, square");
    put(STAYS, 5, "artwork, memorial, monument, fountain, city gate, landmark, bridge, obelisk");
  }

  private Usual() {}

  /** In the syntax of opening_hours. Empty for a kind that is always open. */
  static String hours(Set<String> kinds, Tags tags) {
    if (tags.is("ruins", "yes") && !tags.is("fee", "yes") && !kinds.contains("museum")) {
      return ALWAYS;
    }
    // A hotel or a filling station never closes, but its restaurant or shop does.
    for (String kind : kinds) {
      String hours = HOURS.getOrDefault(kind, ALWAYS);
      if (!hours.isEmpty()) {
        return hours;
      }
    }
    if (kinds.stream().anyMatch(HOURS::containsKey)) {
      return ALWAYS;
    }
    if (tags.has("shop")) {
      return SHOP;
    }
    if (tags.has("craft") || tags.has("healthcare")) {
      return OFFICE;
    }
    boolean hasADoor =
        tags.is("information", "office", "visitor_centre")
            || (tags.is("fee", "yes") && Kinds.anyOf(kinds, Set.of("attraction", "garden")));
    return hasADoor ? VISITS : ALWAYS;
  }

  static Set<String> allHours() {
    Set<String> all = new HashSet<>(List.of(SHOP, OFFICE, VISITS));
    all.addAll(HOURS.values());
    all.remove(ALWAYS);
    return all;
  }

  /** In minutes, at a sight. */
  static int stay(Set<String> kinds) {
    return kinds.stream()
        .mapToInt(kind -> STAYS.getOrDefault(kind, 0))
        .filter(minutes -> minutes > 0)
        .max()
        .orElse(10);
  }

  private static <T> void put(Map<String, T> table, T value, String kinds) {
    Kinds.words(kinds).forEach(kind -> table.put(kind, value));
  }
}
