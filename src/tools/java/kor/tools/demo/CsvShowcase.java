package kor.tools.demo;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import kor.tools.csv.CsvGraph;
import kor.tools.csv.CsvLoader;
import kor.tools.planner.Town;
import kor.tools.server.Literal;
import kor.tools.server.Neo4jServer;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A round trip in the user's own graph, from its busiest node past its commonest keywords. */
record CsvShowcase(CsvGraph graph) implements Showcase {
  /** Room beyond the least budget, so that the objective has something to choose from. */
  private static final double SLACK = 1.5;

  @Override
  public String show(Neo4jServer server, PrintWriter out) {
    out.printf("Loading %d nodes and %d edges...%n", graph.places().size(), graph.roads().size());
    CsvLoader.load(graph, server);
    server.run("CALL kor.preprocess('city')");

    Value id =
        server
            .run("MATCH (p:Place) RETURN p.id ORDER BY COUNT { (p)-->() } DESC, p.id LIMIT 1")
            .get(0)
            .get(0);
    List<String> keywords =
        server.run("CALL kor.keywords('city', '', 3)").stream()
            .map(row -> row.get("keyword").asString())
            .toList();
    String start = "MATCH (start:Place {id: " + Literal.of(id.asObject()) + "})\n";
    String trip =
        keywords.stream().map(Literal::of).collect(joining(", ", "'city', start, start, [", "]"));

    String explain =
        start + "CALL kor.explain(" + trip + ", 0)\nYIELD message, minimumBudget\nRETURN *";
    Record verdict = server.run(explain).get(0);
    out.printf("%nA round trip from node %s past %s", id.asObject(), keywords);
    if (verdict.get("minimumBudget").isNull()) {
      out.printf(":%n  %s%n", verdict.get("message").asString());
      return explain;
    }
    String budget = RoutePrinter.number(Math.ceil(verdict.get("minimumBudget").asDouble() * SLACK));
    out.printf(", within a budget of %s:%n", budget);
    String columns = "\nYIELD index, path, objectiveScore, budgetScore, stops, optimal\nRETURN *";
    String query = start + "CALL kor.optimalRoute(" + trip + ", " + budget + ")" + columns;
    RoutePrinter printer = new RoutePrinter(out, "objective", "budget");
    printer.printStops(server.run(query).get(0));
    out.printf("%nThe top three:%n");
    printer.printRanking(
        server.run(start + "CALL kor.topKRoutes(" + trip + ", " + budget + ", 3)" + columns));
    return query;
  }

  @Override
  public Optional<Town> town() {
    boolean isLocated = graph.places().stream().allMatch(place -> place.location().isPresent());
    return isLocated ? Optional.of(Town.csv("Your graph")) : Optional.empty();
  }
}
