package kor.tools.soak;

import java.time.LocalDateTime;
import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The route row of an itinerary. */
record Schedule(Row row, List<Halt> halts, double reward, LocalDateTime finishAt) {

  /** A stop, with its times in minutes since the start and by the clock. */
  record Halt(
      int item,
      String nodeId,
      int position,
      double arrival,
      double waited,
      double stay,
      boolean hoursKnown,
      List<LocalDateTime> arrivalAndDeparture) {}

  static Schedule of(Record row) {
    return new Schedule(
        Row.of(row),
        row.get("stops").asList(Schedule::halt),
        row.get("reward").asDouble(),
        row.get("finishAt").asLocalDateTime());
  }

  private static Halt halt(Value stop) {
    return new Halt(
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
