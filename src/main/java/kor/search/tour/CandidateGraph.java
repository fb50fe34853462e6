package kor.search.tour;

import static kor.search.tour.Legs.SOURCE;
import static kor.search.tour.Legs.TARGET;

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
import kor.search.Visit;

/**
 * An itinerary as a small graph: its ends, the candidates of its stops, and the legs between them.
 */
final class CandidateGraph {

  final Query query;
  final Legs legs;
  final List<Candidate> all = new ArrayList<>();

  /** For each keyword, indexes into {@link #all}. */
  final int[][] ofKeyword;

  /** Whether something but the budget can rule out a set of stops. */
  final boolean hasWindows;

  /** By place and keyword: the least score for getting to one of its candidates and stopping. */
  final double[][] scoreThrough;

  /** By place and keyword: the least time for getting to one of its candidates and staying. */
  final double[][] timeThrough;

  /** By keyword: when its stay can end at the earliest. */
  final double[] firstDeparture;

  CandidateGraph(Graph graph, Query query, Limits limits) {

    this.query = query;
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    int stops = query.keywords().size();
    double limit = query.budgetLimit();
    List<Visit> visits = new ArrayList<>();
    IntArrayList nodes = new IntArrayList();
    ofKeyword = new int[stops][];
    for (int keyword = 0; keyword < stops; keyword++) {
      int first = visits.size();
      for (int node : query.keywords().get(keyword)) {
        for (Visit visit : itinerary.visitsAt(keyword, node, limit)) {
          limits.reserve(visit.sizeInBytes());
          visits.add(visit);
          nodes.add(node);
        }
      }
      ofKeyword[keyword] = IntStream.range(first, visits.size()).toArray();
    }
    hasWindows = visits.stream().anyMatch(visit -> !visit.isOpenThroughout(0, limit));

    legs = new Legs(graph, query, visits, limits);
    for (int keyword = 0; keyword < stops; keyword++) {
      for (int index : ofKeyword[keyword]) {
        all.add(new Candidate(keyword, legs.add(nodes.getInt(index)), visits.get(index)));
      }
    }
    scoreThrough = new double[legs.placeCount()][];
    timeThrough = new double[legs.placeCount()][];
    firstDeparture = Sweep.unreached(stops);
    for (int place = 0; place < legs.placeCount(); place++) {
      scoreThrough[place] = Sweep.unreached(stops);
      timeThrough[place] = Sweep.unreached(stops);
      for (Candidate candidate : all) {
        double time = legs.leastBudget(place, candidate.place()) + candidate.visit().stay();
        double score =
            legs.leastScore(place, candidate.place()) + candidate.visit().score(query.scoring());
        lower(scoreThrough[place], candidate.keyword(), score);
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
   * the last column to the target. It includes the second stop itself.
   */
  double[][] costs(boolean inTime) {
    int ends = ofKeyword.length;
    double[][] to = inTime ? timeThrough : scoreThrough;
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
    return inTime ? legs.leastBudget(place, TARGET) : legs.leastScore(place, TARGET);
  }
}
