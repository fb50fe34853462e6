package kor.procedure.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.input.Options;
import kor.input.UserError;
import kor.limit.LimitReached;
import kor.plan.UnsupportedOption;
import kor.procedure.path.Walks;
import kor.procedure.query.Item;
import kor.procedure.query.Question;
import kor.procedure.query.Warnings;
import kor.procedure.row.RouteRow;
import kor.search.Answer;
import kor.search.Masks;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Stop;
import kor.search.timetable.Timetable;
import kor.snapshot.RouteEntities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Runs a search and turns its answer into rows. */
public final class RouteSearch {
  /** A node and a relationship in a path, and what a repeated relationship adds. */
  private static final int BYTES_PER_STEP = 16;

  private final Question question;
  private final Graph graph;
  private final Answer answer;
  private final RouteEntities entities;
  private final Map<String, Object> stats;
  private final List<String> warnings;

  private RouteSearch(
      Question question,
      Answer answer,
      RouteEntities entities,
      double millis,
      List<String> warnings) {
    this.warnings = warnings;
    this.question = question;
    this.graph = question.lease().graph();
    this.answer = answer;
    this.entities = entities;
    this.stats = new HashMap<>(answer.counters());
    stats.put("algorithm", question.request().method().algorithm().key());
    stats.put("computeMillis", millis);
    stats.put("plan", answer.plan().lines());
  }

  public static List<RouteRow> rows(Question question, Runnable checkCancelled) {
    return rows(question, () -> plan(question), checkCancelled, (row, route) -> row);
  }

  /** The same for any search, with what {@code finish} makes of each row and its route. */
  static <T> List<T> rows(
      Question question,
      Supplier<Answer> search,
      Runnable checkCancelled,
      BiFunction<RouteRow, Route, T> finish) {
    List<String> warnings = Warnings.of(question);
    long reservedBefore = question.limits().reserved();
    long start = System.nanoTime();
    Answer answer = search.get();
    double millis = (System.nanoTime() - start) / 1e6;
    question.limits().releaseTo(reservedBefore);
    if (answer.routes().isEmpty()) {
      if (answer.stoppedBy() != null) {
        throw new LimitReached(answer.stoppedBy());
      }
      return List.of();
    }
    List<Route> routes = answer.routes().stream().map(RankedRoute::route).toList();
    int[] places =
        routes.stream()
            .flatMap(route -> route.stops().stream())
            .mapToInt(question::placeOf)
            .toArray();
    RouteEntities entities = RouteEntities.of(question.lease(), routes, places, checkCancelled);
    RouteSearch rows = new RouteSearch(question, answer, entities, millis, warnings);
    return IntStream.range(0, routes.size())
        .mapToObj(i -> finish.apply(rows.row(i), routes.get(i)))
        .toList();
  }

  private static Answer plan(Question question) {
    try {
      return question
          .lease()
          .planner()
          .plan(
              question.query(),
              question.request().selection(),
              question.request().method(),
              question.limits());
    } catch (UnsupportedOption e) {
      throw UserError.argument(String.valueOf(e.getMessage()));
    }
  }

  private RouteRow row(int index) {
    RankedRoute ranked = answer.routes().get(index);
    Route route = ranked.route();
    question.limits().reserve((long) BYTES_PER_STEP * route.edges().length);
    int[] numbers = route.nodes(graph);
    List<Node> nodes = new ArrayList<>(numbers.length);
    List<Relationship> relationships = new ArrayList<>(route.edges().length);
    for (int node : numbers) {
      nodes.add(entities.node(node));
    }
    for (int edge : route.edges()) {
      relationships.add(entities.relationship(edge));
    }
    Query query = question.query();
    int skipped = query.allKeywords() & ~route.stopSet();
    Map<Integer, Object> missing = new TreeMap<>();
    for (int keyword : Masks.members(skipped)) {
      Item item = question.items().get(keyword);
      missing.put(item.index(), item.typed());
    }
    return new RouteRow(
        index,
        Walks.path(nodes, relationships),
        relationships,
        Route.along(graph, route.source(), route.edges()).objective(),
        route.budget(),
        stops(route, numbers),
        (skipped & query.required()) == 0 && route.budget() <= query.budgetLimit(),
        List.copyOf(missing.values()),
        ranked.optimal(),
        ranked.lowerBound(),
        answer.stoppedBy() == null ? null : Options.lowerCase(answer.stoppedBy()),
        entities.isStale(),
        stats,
        Warnings.withThoseOf(route, question, warnings),
        query.rewardOf(route),
        question.timeAt(route.budget()),
        query.scoreOf(route),
        answer.rewardBoundAt(index),
        Timetable.startSlack(query, route));
  }

  private List<Map<String, @Nullable Object>> stops(Route route, int[] nodes) {
    List<Map<String, @Nullable Object>> stops = new ArrayList<>();
    int position = 0;
    double objective = 0;
    for (Stop made : route.stops()) {
      for (; position < made.position(); position++) {
        objective += graph.objective(route.edges()[position]);
      }
      stops.add(stop(made, nodes[position], objective));
    }
    return stops;
  }

  private Map<String, @Nullable Object> stop(Stop made, int node, double objective) {
    Item item = question.items().get(made.keyword());
    Map<String, @Nullable Object> stop = new HashMap<>();
    int place = question.placeOf(made);
    stop.put("keyword", question.wordOf(made));
    stop.put("node", entities.node(node));
    stop.put("place", entities.node(place));
    stop.put("position", (long) made.position());
    stop.put("objectiveScore", objective);
    stop.put("budgetScore", made.arrival());
    stop.put("item", (long) item.index());
    stop.put("name", item.name());
    stop.put("wait", made.waited());
    stop.put("stay", made.stay());
    stop.put("cost", made.cost());
    stop.put("reward", made.reward());
    if (question.request().start() != null) {
      stop.put("arrival", question.timeAt(made.arrival()));
      stop.put("departure", question.timeAt(made.departure()));
      stop.put("hoursKnown", question.lease().places().hours(place) != null);
    }
    return stop;
  }
}
