package kor.tools.soak;

import java.time.LocalDateTime;
import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The route row of an itinerary. */
record ItineraryRow(RouteRow row, List<Stop> stops, double reward, LocalDateTime finishAt) {

  /** A stop, with its times in minutes since the start and by the clock. */
  record Stop(
      int item,
      String nodeId,
      int position,
      double arrival,
      double waited,
      double stay,
      boolean hoursKnown,
      List<LocalDateTime> arrivalAndDeparture) {}

  static ItineraryRow of(Record row) {
    return new ItineraryRow(
        RouteRow.of(row),
        row.get("stops").asList(ItineraryRow::stop),
        row.get("reward").asDouble(),
        row.get("finishAt").asLocalDateTime());
  }

  private static Stop stop(Value stop) {
    return new Stop(
        stop.get("item").asInt(),
        stop.get("node").asNode().elementId(),
        stop.get("position").asInt(),
        stop.get("budgetScore").asDouble(),
        stop.get("wait").asDouble(),
        stop.get("stay").asDouble(),
        stop.get("hoursKnown").asBoolean(),
        List.of(stop.get("arrival").asLocalDateTime(), stop.get("departure").asLocalDateTime()));
  }
}
