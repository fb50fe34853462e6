package kor.tools.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** House numbers, packed by street and town so that a city needs no node for each house. */
final class Addresses {
  /** The shops of one building repeat its address. */
  private static final double SAME_HOUSE_METRES = 150;

  /** Houses of one street name that lie further apart are in different villages. */
  private static final double LONGEST_GAP_METRES = 1000;

  private static final Pattern LIST = Pattern.compile("\\s*[;,]\\s*");

  private record Tagged(String numbers, String town, Whereabouts where) {}

  private record House(String number, String town, Spot spot) {}

  /** By street, and then by OpenStreetMap's id. */
  private final Map<String, Map<String, Tagged>> streets = new TreeMap<>();

  void add(String osmId, Tags tags, Whereabouts where) {
    String numbers = tags.get("addr:housenumber");
    String street = tags.get(tags.has("addr:street") ? "addr:street" : "addr:place");
    if (!numbers.isEmpty() && !street.isEmpty()) {
      streets
          .computeIfAbsent(street, name -> new TreeMap<>())
          .put(osmId, new Tagged(numbers, tags.get("addr:city"), where));
    }
  }

  List<Map<String, Object>> rows(Extract extract) {
    List<Map<String, Object>> rows = new ArrayList<>();
    streets.forEach(
        (street, tagged) -> {
          List<House> houses = new ArrayList<>();
          for (Tagged each : tagged.values()) {
            each.where().locate(extract).ifPresent(spot -> houses.addAll(housesAt(spot, each)));
          }
          byTown(withoutRepeats(houses)).forEach(group -> rows.add(row(street, group)));
        });
    return rows;
  }

  private static List<House> housesAt(Spot spot, Tagged tagged) {
    return LIST.splitAsStream(tagged.numbers())
        .filter(number -> !number.isEmpty())
        .map(number -> new House(number, tagged.town(), spot))
        .toList();
  }

  /** Those that name their town come first. */
  private static List<House> withoutRepeats(List<House> houses) {
    houses.sort(Comparator.comparing(house -> house.town().isEmpty()));
    Map<String, List<Spot>> seen = new HashMap<>();
    List<House> kept = new ArrayList<>();
    for (House house : houses) {
      List<Spot> namesakes = seen.computeIfAbsent(house.number(), number -> new ArrayList<>());
      if (namesakes.stream().allMatch(spot -> spot.metresTo(house.spot()) > SAME_HOUSE_METRES)) {
        namesakes.add(house.spot());
        kept.add(house);
      }
    }
    return kept;
  }

  /** A house that names no town joins a neighbour, and so may be found by that one's town. */
  private static List<List<House>> byTown(List<House> houses) {
    List<List<House>> groups = new ArrayList<>();
    for (House house : houses) {
      List<House> group =
          groups.stream().filter(g -> belongs(house, g)).findFirst().orElseGet(ArrayList::new);
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(house);
    }
    return groups;
  }

  private static boolean belongs(House house, List<House> group) {
    if (!house.town().isEmpty()) {
      return house.town().equals(group.get(0).town());
    }
    Spot spot = house.spot();
    return group.stream()
        .map(House::spot)
        .filter(
            other ->
                Math.abs(other.latitude() - spot.latitude()) * Spot.METRES_PER_DEGREE
                    < LONGEST_GAP_METRES)
        .anyMatch(other -> other.metresTo(spot) < LONGEST_GAP_METRES);
  }

  private static Map<String, Object> row(String street, List<House> group) {
    String town = group.get(0).town();
    // Neighbours then follow each other, which makes the steps between them short.
    group.sort(
        Comparator.comparingInt((House house) -> house.number().length())
            .thenComparing(House::number));
    Map<String, Object> row = Layer.ADDRESSES.row(group.stream().map(House::spot).toList());
    row.put("name", street);
    row.put("numbers", group.stream().map(House::number).toList());
    if (!town.isEmpty()) {
      row.put("town", town);
    }
    return row;
  }
}
