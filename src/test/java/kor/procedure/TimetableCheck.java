package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import kor.tools.data.KnownItinerary;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Relationship;

/**
 * Replays a row of a reference itinerary from the path and the listed data alone. Opening hours are
 * those that the reference evaluator read, and the budget is in seconds.
 */
final class TimetableCheck {
  private static final LocalDateTime FIRST_MONDAY = LocalDateTime.of(2026, 3, 2, 0, 0);

  private final KnownItinerary trip;
  private final Map<String, String> openMinutes;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Relationship> roads = new ArrayList<>();
  private final List<Set<Integer>> used = new ArrayList<>();
  private int position;
  private double time;
  private double cost;

  /** {@code openMinutes} has the spans of each value of hours that can be read. */
  TimetableCheck(KnownItinerary trip, Map<String, String> openMinutes) {
    this.trip = trip;
    this.openMinutes = openMinutes;
    trip.items().forEach(item -> used.add(new HashSet<>()));
  }

  void replay(Record row) {
    row.get("path").asPath().nodes().forEach(nodes::add);
    row.get("path").asPath().relationships().forEach(roads::add);
    assertThat(StoredGraph.walkOf(row).source()).isEqualTo(trip.source());
    assertThat(nodes.get(roads.size()).get("id").asInt()).isEqualTo(trip.target());
    row.get("stops").values().forEach(this::stop);
    walkTo(roads.size());
    assertThat(row.get("budgetScore").asDouble())
        .isEqualTo(time)
        .isLessThanOrEqualTo(trip.budgetOrInfinity());
    double objective = roads.stream().mapToDouble(road -> road.get("objective").asDouble()).sum();
    assertThat(row.get("objectiveScore").asDouble()).isEqualTo(objective);
    assertThat(row.get("score").asDouble())
        .isEqualTo(
            trip.minimizesBudget()
                ? time
                : objective + cost + number(trip.config(), "budgetPrice", 0) * time);
    assertThat(row.get("finishAt").asObject()).isEqualTo(clockAt(time));

    double reward = 0;
    int skipped = 0;
    for (int index = 0; index < used.size(); index++) {
      Map<String, Object> item = trip.items().get(index);
      double count = number(item, "count", 1);
      assertThat((double) used.get(index).size())
          .isBetween(item.containsKey("reward") ? 0 : count, count);
      reward += number(item, "reward", 0) * used.get(index).size();
      skipped += used.get(index).size() < count ? 1 : 0;
    }
    assertThat(row.get("reward").asDouble()).isEqualTo(reward);
    assertThat(row.get("missingKeywords").size()).isEqualTo(skipped);
    assertThat(row.get("feasible").asBoolean()).isTrue();
  }

  private void walkTo(int end) {
    assertThat(end).isGreaterThanOrEqualTo(position);
    for (; position < end; position++) {
      time += roads.get(position).get("budget").asDouble();
    }
  }

  private void stop(Value stop) {
    walkTo(stop.get("position").asInt());
    Node place = nodes.get(position);
    List<Object> offers = new ArrayList<>(place.get("keywords").asList(List.of()));
    offers.add(place.get("id").asLong());
    assertThat(stop.get("node").asNode()).isEqualTo(place);
    Map<String, Object> item =
        KnownItinerary.choicesOf(trip.items().get(stop.get("item").asInt())).stream()
            .filter(choice -> !Collections.disjoint(offers, (List<?>) choice.get("at")))
            .findFirst()
            .orElseThrow();
    cost += number(item, "cost", 0);
    assertThat(used.get(stop.get("item").asInt()).add(place.get("id").asInt())).isTrue();
    for (int other = 0; other < used.size(); other++) {
      if (trip.items().get(other).get("after") instanceof List<?> names
          && names.contains(item.get("name"))) {
        assertThat(used.get(other)).as("comes after " + item).isEmpty();
      }
    }

    double stay = number(item, "stay", place.get("stay").asDouble(0));
    double begin = time + stop.get("wait").asDouble();
    assertThat(stop.get("budgetScore").asDouble()).isEqualTo(time);
    assertThat(stop.get("stay").asDouble()).isEqualTo(stay);
    assertThat(begin)
        .isBetween(
            Math.max(time, number(item, "earliest", 0)), number(item, "latest", Double.MAX_VALUE));
    if (clockAt(0) != null) {
      String spans = openMinutes.get(place.get("hours").asString(""));
      assertThat(stop.get("hoursKnown").asBoolean()).isEqualTo(spans != null);
      assertThat(
              spans == null
                  ? !"closed".equals(trip.config().get("unknownHours"))
                  : isOpen(spans, begin, begin + stay))
          .as("open")
          .isTrue();
      assertThat(stop.get("arrival").asObject()).isEqualTo(clockAt(time));
      assertThat(stop.get("departure").asObject()).isEqualTo(clockAt(begin + stay));
    }
    time = begin + stay;
  }

  private boolean isOpen(String spans, double from, double to) {
    long offset = Duration.between(FIRST_MONDAY, clockAt(0)).toSeconds();
    return Pattern.compile("(\\d+)-(\\d+)")
        .matcher(spans)
        .results()
        .anyMatch(
            span ->
                60 * Long.parseLong(span.group(1)) <= offset + from
                    && offset + to <= 60 * Long.parseLong(span.group(2)));
  }

  private LocalDateTime clockAt(double seconds) {
    return trip.config().get("startAt") instanceof String start
        ? LocalDateTime.parse(start).plusSeconds((long) seconds)
        : null;
  }

  private static double number(Map<String, Object> item, String key, double fallback) {
    return item.get(key) instanceof Number number ? number.doubleValue() : fallback;
  }
}
