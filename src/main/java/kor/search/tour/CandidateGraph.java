package kor.search.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kor.distance.Sweep;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.Visit;
import kor.search.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * An itinerary as a small graph: its ends, the candidates of its stops, and the legs between them.
 */
final class CandidateGraph {
  static final int SOURCE = 0;
  static final int TARGET = 1;

  final Graph graph;
  final Query query;
  final Legs legs;
  final List<Candidate> all = new ArrayList<>();

  /** For each keyword, indexes into {@link #all}. */
  final int[][] ofKeyword;

  /** False if no route can be too late, so that only the objective tells routes apart. */
  final boolean mindsTime;

  /** Whether something but the budget can rule out a set of stops. */
  final boolean hasWindows;

  /** By place and keyword: the least objective of getting to one of its candidates. */
  final double[][] objectiveTo;

  /** By place and keyword: the least time for getting to one of its candidates and staying. */
  final double[][] timeThrough;

  /** By keyword: when its stay can end at the earliest. */
  final double[] firstDeparture;

  CandidateGraph(Graph graph, Query query, Limits limits) {
    this.graph = graph;
    this.query = query;
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    int stops = query.keywords().size();
    IntArrayList places = IntArrayList.of(query.source(), query.target());
    ofKeyword = new int[stops][];
    for (int keyword = 0; keyword < stops; keyword++) {
      int first = all.size();
      for (int node : query.keywords().get(keyword)) {
        if (!places.contains(node)) {
          places.add(node);
        }
        for (Visit visit : itinerary.visitsAt(keyword, node, query.budgetLimit())) {
          limits.reserve(visit.sizeInBytes());
          all.add(new Candidate(keyword, places.indexOf(node), visit));
        }
      }
      ofKeyword[keyword] = IntStream.range(first, all.size()).toArray();
    }
    double limit = query.budgetLimit();
    hasWindows = all.stream().anyMatch(candidate -> !candidate.visit().isOpenThroughout(0, limit));
    mindsTime =
        query.minimizesBudget()
            || Double.isFinite(limit)
            || all.stream().anyMatch(candidate -> candidate.visit().lastBeginBy(limit) < limit);
    legs = new Legs(graph, places.toIntArray(), query.budgetCeiling(), !mindsTime, limits);

    objectiveTo = new double[places.size()][];
    timeThrough = new double[places.size()][];
    firstDeparture = Sweep.unreached(stops);
    for (int place = 0; place < places.size(); place++) {
      objectiveTo[place] = Sweep.unreached(stops);
      timeThrough[place] = Sweep.unreached(stops);
      for (Candidate candidate : all) {
        double time = legs.leastBudget(place, candidate.place()) + candidate.visit().stay();
        lower(
            objectiveTo[place], candidate.keyword(), legs.leastObjective(place, candidate.place()));
        lower(timeThrough[place], candidate.keyword(), time);
      }
    }
    for (Candidate candidate : all) {
      double arrival = legs.leastBudget(SOURCE, candidate.place()) * (1 - Route.ROUNDING);
      lower(firstDeparture, candidate.keyword(), candidate.visit().departure(arrival));
    }
  }

  private static void lower(double[] values, int index, double value) {
    values[index] = Math.min(values[index], value);
  }

  /**
   * When a stay can end at the latest, for a route that must be at the target by {@code finish}.
   */
  double lastDeparture(int keyword, double finish) {
    double last = Double.NEGATIVE_INFINITY;
    for (int index : ofKeyword[keyword]) {
      Candidate candidate = all.get(index);
      double stay = candidate.visit().stay();
      double begin =
          candidate
              .visit()
              .lastBeginBy(finish - legs.leastBudget(candidate.place(), TARGET) - stay);
      last = Math.max(last, begin + stay);
    }
    return Math.min(last * (1 + Route.ROUNDING), Double.MAX_VALUE);
  }

  /**
   * The least weight from each stop to each other, by keyword. The last row is from the source, and
   * the last column to the target. Time includes the stay at the second stop.
   */
  double[][] costs(boolean inTime) {
    int ends = ofKeyword.length;
    double[][] to = inTime ? timeThrough : objectiveTo;
    double[][] costs = new double[ends + 1][];
    Arrays.setAll(costs, row -> Sweep.unreached(ends + 1));
    System.arraycopy(to[SOURCE], 0, costs[ends], 0, ends);
    for (Candidate candidate : all) {
      for (int next = 0; next < ends; next++) {
        lower(costs[candidate.keyword()], next, to[candidate.place()][next]);
      }
      lower(costs[candidate.keyword()], ends, toTarget(candidate.place(), inTime));
    }
    return costs;
  }

  double toTarget(int place, boolean inTime) {
    return inTime ? legs.leastBudget(place, TARGET) : legs.leastObjective(place, TARGET);
  }

  /**
   * The route that takes each leg and then makes the stop of its candidate, and then the last leg.
   */
  @Nullable Route route(List<Leg> ways, List<Candidate> visited) {
    IntArrayList edges = new IntArrayList();
    List<Stop> stops = new ArrayList<>();
    for (Candidate candidate : visited) {
      edges.addElements(edges.size(), ways.get(stops.size()).edges());
      stops.add(new Stop(candidate.keyword(), candidate.visit().place(), edges.size(), 0));
    }
    if (query.endAnywhere() && !visited.isEmpty()) {
      int last = edges.isEmpty() ? query.source() : graph.head(edges.topInt());
      edges.add(query.edgeToSink(graph, last));
    } else {
      edges.addElements(edges.size(), ways.get(stops.size()).edges());
    }
    return Timetable.of(graph, query, edges.toIntArray(), stops);
  }
}
