package kor.tools.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A trip's stops as kor's {@code keywords} argument.
 *
 * @param clause Cypher to put before the call
 * @param argument the expression to pass
 */
record TripItems(String clause, String argument, Map<String, Object> parameters) {
  /**
   * Turns each kind into a choice among its places. A word that no place has stays a word, for
   * which kor suggests others.
   */
  private static final String RATED =
      """
      WITH *, COLLECT {
        UNWIND $keywords AS item
        RETURN item {.*, at: COLLECT {
          UNWIND item.at AS wanted
          OPTIONAL MATCH (place:KorPlace) WHERE wanted IN place.kinds OR wanted = elementId(place)
          WITH wanted, place
          WHERE NOT coalesce($stepFree AND place.wheelchair = 'no' AND wanted IN place.kinds, false)
          RETURN {at: coalesce(place, wanted), unknownHours: place.usual_hours,
            cost: $costOfPoorest * (1 - coalesce(place.worth, 1))}
        }}
      } AS items
      """;

  /**
   * Rewards come in a few steps, so that no route crosses town for a hair's difference. They grow
   * with the stay, or statues would crowd out every museum. A place that may serve a stop is no
   * sight as well, since kor would visit it twice over.
   */
  private static final String RATED_SIGHTS =
      """
      WITH *, {name: 'sight', count: $mostSights, reward: 1, at: COLLECT {
        MATCH (place:KorPlace)
        WHERE 'sight' IN place.kinds AND NOT coalesce($stepFree AND place.wheelchair = 'no', false)
          AND none(item IN $keywords WHERE
            any(wanted IN item.at WHERE wanted IN place.kinds OR wanted = elementId(place)))
        RETURN {at: place, unknownHours: place.usual_hours, stay: place.usual_stay,
          reward: (1 + floor(4.99 * place.worth)) ^ 3 * round(sqrt(place.usual_stay / 5))}
      }} AS best
      """;

  /** Where places are not rated, all of these are sights alike. */
  private static final List<String> SIGHTS =
      List.of("museum", "gallery", "attraction", "viewpoint", "castle", "monument", "park");

  /** Nobody takes in more than a sight every so many minutes, nor more than so many in a day. */
  private static final int MINUTES_A_SIGHT = 25;

  private static final int MOST_SIGHTS = 12;
  private static final int USUAL_STAY = 20;

  /** The reward of an optional stop among sights. What the walker asked for comes first. */
  private static final int MORE_THAN_ALL_SIGHTS = 20_000;

  static TripItems of(Trip trip, Town town) {
    List<Map<String, Object>> items = new ArrayList<>();
    int reward = trip.sights() ? MORE_THAN_ALL_SIGHTS : 1;
    trip.stops().forEach(stop -> items.add(stop.item(reward)));
    Map<String, Object> parameters = new HashMap<>(Map.of("keywords", items));
    if (!town.places().rated()) {
      if (trip.sights()) {
        items.add(plainSights(trip, town));
      }
      return new TripItems("", "$keywords", parameters);
    }
    parameters.put("stepFree", trip.noStairs());
    parameters.put("costOfPoorest", Pace.named(trip.pace()).costOfPoorest(town));
    if (!trip.sights()) {
      return new TripItems(RATED, "items", parameters);
    }
    parameters.put("mostSights", mostSights(trip));
    return new TripItems(RATED + RATED_SIGHTS, "items + [best]", parameters);
  }

  private static Map<String, Object> plainSights(Trip trip, Town town) {
    Map<String, Object> item =
        new HashMap<>(
            Map.of("at", SIGHTS, "name", "sight", "count", mostSights(trip), "reward", 1));
    if (town.setting("stayProperty").isEmpty()) {
      item.put("stay", USUAL_STAY);
    }
    return item;
  }

  private static int mostSights(Trip trip) {
    double minutes = Objects.requireNonNullElse(trip.budget(), Double.POSITIVE_INFINITY);
    return (int) Math.max(1, Math.min(MOST_SIGHTS, Math.ceil(minutes / MINUTES_A_SIGHT)));
  }
}
