package kor.tools.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Towns, villages and quarters, with the names that they have in any language. */
final class Settlements {
  private static final String[] RANKS = {
    "city", "town", "village", "hamlet", "borough", "suburb", "quarter", "neighbourhood"
  };

  /** An outline that lies this near to a node of its name is the same settlement. */
  private static final double SAME_METRES = 5000;

  private record Settlement(String name, List<String> otherNames, String rank, Whereabouts where) {}

  /** By OpenStreetMap's id, which puts nodes first. */
  private final Map<String, Settlement> all = new TreeMap<>();

  void add(String osmId, Tags tags, Whereabouts where) {
    String name = tags.get("name");
    if (name.isEmpty() || !tags.is("place", RANKS)) {
      return;
    }
    List<String> otherNames =
        Names.all(tags).stream().filter(other -> !other.equals(name)).toList();
    all.put(osmId, new Settlement(name, otherNames, tags.get("place"), where));
  }

  List<Map<String, Object>> rows(Extract extract) {
    List<Map<String, Object>> rows = new ArrayList<>();
    Map<String, List<Spot>> byName = new HashMap<>();
    for (Settlement each : all.values()) {
      List<Spot> namesakes = byName.computeIfAbsent(each.name(), name -> new ArrayList<>());
      boolean isNode = each.where().ways().isEmpty();
      each.where()
          .locate(extract)
          .filter(at -> isNode || namesakes.stream().allMatch(n -> n.metresTo(at) > SAME_METRES))
          .ifPresent(
              at -> {
                namesakes.add(at);
                Map<String, Object> row = Layer.SETTLEMENT.row(List.of(at));
                row.put("name", each.name());
                row.put("rank", each.rank());
                if (!each.otherNames().isEmpty()) {
                  row.put("names", each.otherNames());
                }
                rows.add(row);
              });
    }
    return rows;
  }
}
