package kor.tools.demo;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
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
    List<Value> stops = route.get("stops").asList(stop -> stop);
    int keywordWidth = widest(stops, RoutePrinter::keywordOf, 8);
    int nameWidth = widest(stops, RoutePrinter::nameOf, 20);
    for (Value stop : stops) {
      out.printf(
          "    %s %s at %s %s%n",
          StringUtils.rightPad(keywordOf(stop), keywordWidth),
          StringUtils.rightPad(nameOf(stop), nameWidth),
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

  /** Anyone can name a place, and a terminal would obey the control characters in a name. */
  static String printable(Object data) {
    return data.toString().replaceAll("\\p{Cc}", " ");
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

  private static int widest(List<Value> stops, Function<Value, String> column, int least) {
    return stops.stream().map(column).mapToInt(String::length).reduce(least, Math::max);
  }

  private static String keywordOf(Value stop) {
    return printable(stop.get("keyword").asString());
  }

  private static String nameOf(Value stop) {
    Node node = stop.get("node").asNode();
    return printable(
        node.get("name").asString(node.get("osmId").asString("node " + node.get("id").asObject())));
  }
}
