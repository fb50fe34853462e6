package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;

/** A route row: the walk as the database describes it, and what the plugin claims about it. */
record RouteRow(List<Place> places, List<Leg> legs, Claims claims) {

  record Place(String id, List<String> keywords) {}

  /** A ferry that was deleted while the row was on its way has no weights. */
  record Leg(String id, String start, String end, double objective, double budget) {}

  record Claims(
      double objective,
      double budget,
      boolean feasible,
      boolean optimal,
      double lowerBound,
      boolean stopped,
      boolean stale) {}

  static RouteRow of(Record row) {
    Path path = row.get("path").asPath();
    List<Place> places = new ArrayList<>();
    for (Node node : path.nodes()) {
      places.add(
          new Place(node.elementId(), node.get("keywords").asList(Value::asString, List.of())));
    }
    List<Leg> legs = row.get("relationships").asList(value -> leg(value.asRelationship()));
    List<String> inPath = new ArrayList<>();
    path.relationships().forEach(relationship -> inPath.add(relationship.elementId()));
    Fault.unless(
        inPath.equals(legs.stream().map(Leg::id).toList()), "path and relationships differ");
    return new RouteRow(
        places,
        legs,
        new Claims(
            row.get("objectiveScore").asDouble(),
            row.get("budgetScore").asDouble(),
            row.get("feasible").asBoolean(),
            row.get("optimal").asBoolean(),
            row.get("lowerBound").asDouble(0),
            !row.get("stoppedBy").isNull(),
            row.get("stale").asBoolean()));
  }

  String end() {
    return places.get(places.size() - 1).id();
  }

  void checkJoined(String source) {
    Fault.unless(places.get(0).id().equals(source), "wrong source");
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      String from = places.get(i).id();
      String to = places.get(i + 1).id();
      Fault.unless(
          (leg.start().equals(from) && leg.end().equals(to))
              || (leg.start().equals(to) && leg.end().equals(from)),
          "a relationship does not join its neighbours in the path");
    }
  }

  private static Leg leg(Relationship relationship) {
    return new Leg(
        relationship.elementId(),
        relationship.startNodeElementId(),
        relationship.endNodeElementId(),
        relationship.get("objective").asDouble(Double.NaN),
        relationship.get("budget").asDouble(Double.NaN));
  }
}
