package kor.tools.demo;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;

/** Prints route rows, with the two scores under the names that the graph gives them. */
record RoutePrinter(PrintWriter out, String objective, String budget, MathContext digits) {
  private static final MathContext ALL_BUT_NOISE = new MathContext(12);

  RoutePrinter(PrintWriter out, String objective, String budget) {
    this(out, objective, budget, ALL_BUT_NOISE);
  }

  void printStops(Record route) {
    out.printf(
        "  %s%s%n", scores(route), route.get("optimal").asBoolean() ? ", proven optimal" : "");
    for (Value stop : route.get("stops").values()) {
      out.printf(
          "    %-8s %-20s at %s %s%n",
          stop.get("keyword").asString(),
          nameOf(stop),
          number(stop.get("budgetScore").asDouble(), digits),
          budget);
    }
  }

  void printTimetable(Record route) {
    for (Value stop : route.get("stops").values()) {
      out.printf(
          "    %tR to %tR  %-8s %s%n",
          stop.get("arrival").asLocalDateTime(),
          stop.get("departure").asLocalDateTime(),
          stop.get("name").asString(),
          nameOf(stop));
    }
    out.printf("    %tR back%n", route.get("finishAt").asLocalDateTime());
  }

  void printRanking(List<Record> routes) {
    for (Record route : routes) {
      out.printf(
          "  %d. %s: %s%n",
          route.get("index").asInt() + 1,
          scores(route),
          String.join(", ", new LinkedHashSet<>(route.get("stops").asList(RoutePrinter::nameOf))));
    }
  }

  static String number(double value) {
    return number(value, ALL_BUT_NOISE);
  }

  /** A query is printed for pasting, so its values cannot be parameters. */
  static String literal(Object value) {
    return value instanceof String text
        ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
        : value.toString();
  }

  private static String number(double value, MathContext digits) {
    return new BigDecimal(value, digits).stripTrailingZeros().toPlainString();
  }

  private String scores(Record route) {
    return "%s %s, %s %s"
        .formatted(
            objective,
            number(route.get("objectiveScore").asDouble(), digits),
            budget,
            number(route.get("budgetScore").asDouble(), digits));
  }

  private static String nameOf(Value stop) {
    Node node = stop.get("node").asNode();
    return node.get("name")
        .asString(node.get("osmId").asString("node " + node.get("id").asObject()));
  }
}
