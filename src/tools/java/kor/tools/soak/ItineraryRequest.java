package kor.tools.soak;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.neo4j.driver.Query;

/**
 * An itinerary between two hotels. Its budget and windows are minutes since its start.
 *
 * @param start minutes since midnight
 * @param earliestFinish whether the budget is minimised in place of the objective
 */
record ItineraryRequest(
    int source, int target, int start, long budget, List<Item> items, boolean earliestFinish) {
  static final List<String> WORDS = List.of("museum", "cafe", "pub", "viewpoint");

  private static final LocalDateTime MIDNIGHT = LocalDateTime.of(2026, 3, 7, 0, 0);

  /**
   * @param stay null for the venue's own
   * @param after the word of an item that comes first, or null
   * @param reward 0 if it is required
   */
  record Item(
      String word, Integer stay, long earliest, long latest, String after, int count, int reward) {

    int stayAt(Venue venue) {
      return stay == null ? venue.stay() : stay;
    }

    private Map<String, Object> toMap() {
      Map<String, Object> map = new HashMap<>(Map.of("at", word, "count", count));
      map.put("stay", stay);
      map.put("earliest", earliest == 0 ? null : earliest);
      map.put("latest", latest == Long.MAX_VALUE ? null : latest);
      map.put("after", after);
      map.put("reward", reward == 0 ? null : reward);
      return map;
    }
  }

  /** Budgets run from too small to ample. {@code leg} is a usual time between two venues. */
  static ItineraryRequest draw(List<Integer> hotels, long leg, Random random) {
    List<Item> items = new ArrayList<>();
    items.add(new Item("museum", null, 0, Long.MAX_VALUE, null, 1, 0));
    boolean hasLunch = random.nextBoolean();
    if (hasLunch) {
      long earliest = random.nextLong(2 * leg);
      items.add(new Item("cafe", 45, earliest, earliest + random.nextLong(3 * leg), null, 1, 0));
    }
    if (random.nextBoolean()) {
      items.add(new Item("pub", 30, 0, Long.MAX_VALUE, hasLunch ? "cafe" : "museum", 2, 0));
    }
    if (random.nextBoolean()) {
      items.add(new Item("viewpoint", null, 0, Long.MAX_VALUE, null, 1 + random.nextInt(2), 3));
    }
    return new ItineraryRequest(
        hotels.get(random.nextInt(hotels.size())),
        hotels.get(random.nextInt(hotels.size())),
        random.nextInt(Venue.DAY),
        random.nextLong(2 * leg, 6 * leg + Venue.DAY),
        items,
        random.nextBoolean());
  }

  /** When a stay begins, by the venue's hours and the item's {@code earliest}. */
  long begin(Item item, Venue venue, long arrival, long stay) {
    return venue.begin(start + Math.max(arrival, item.earliest), stay) - start;
  }

  LocalDateTime timeAt(long minutes) {
    return MIDNIGHT.plusMinutes(start + minutes);
  }

  Query query(View view, Map<String, Object> limits) {
    Map<String, Object> config = new HashMap<>(limits);
    config.put("startAt", timeAt(0));
    config.put("minimize", earliestFinish ? "budget" : "objective");
    return new Query(
        "CALL kor.optimalRoute($graph, $source, $target, $items, $budget, $config)",
        Map.of(
            "graph", view.graph(),
            "source", view.site().nodeIds.get(source),
            "target", view.site().nodeIds.get(target),
            "items", items.stream().map(Item::toMap).toList(),
            "budget", budget,
            "config", config));
  }
}
