package kor.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.graph.Graph;
import kor.graph.Subgraph;

/**
 * A walk from {@code source} along {@code edges}, with its sums taken in walking order. Routes are
 * equal if their walks are.
 *
 * @param stops in visiting order. A search that covers keywords by passing them leaves these to
 *     {@link #stoppingOnPassing}.
 * @param objective for a route that a search has found, all of its {@link Scoring score}
 */
@SuppressWarnings("ArrayRecordComponent") // Never written; equals and hashCode compare contents.
public record Route(int source, int[] edges, List<Stop> stops, double objective, double budget) {
  /** The share by which a score may differ when the same weights are added in another order. */
  public static final double ROUNDING = 1e-13;

  /** Scores that differ by no more than this share count as equal. */
  public static final double TIE = 10 * ROUNDING;

  public Route(int source, int[] edges, double objective, double budget) {
    this(source, edges, List.of(), objective, budget);
  }

  public static Route along(Graph graph, int source, int[] edges) {
    double objective = 0;
    double budget = 0;
    for (int edge : edges) {
      objective += graph.objective(edge);
      budget += graph.budget(edge);
    }
    return new Route(source, edges, objective, budget);
  }

  /** Whether a score is below another by more than a {@link #TIE}. */
  public static boolean isBelow(double score, double other) {
    return score < other * (1 - TIE);
  }

  public static boolean ties(double score, double other) {
    return !isBelow(score, other) && !isBelow(other, score);
  }

  /** The highest score that ties with this one. */
  public static double highestTie(double score) {
    return score / (1 - TIE);
  }

  /** The nodes in walking order: one more than there are edges. */
  public int[] nodes(Graph graph) {
    int[] nodes = new int[edges.length + 1];
    nodes[0] = source;
    for (int i = 0; i < edges.length; i++) {
      nodes[i + 1] = graph.head(edges[i]);
    }
    return nodes;
  }

  /** The keywords that it stops for. */
  public int stopSet() {
    int set = 0;
    for (Stop stop : stops) {
      set |= 1 << stop.keyword();
    }
    return set;
  }

  /** This walk with a stop for each keyword at the first node that covers it. */
  public Route stoppingOnPassing(Graph graph, Query query) {
    List<Stop> made = new ArrayList<>();
    int[] nodes = nodes(graph);
    int covered = 0;
    double spent = 0;
    for (int position = 0; position < nodes.length && covered != query.allKeywords(); position++) {
      spent += position == 0 ? 0 : graph.budget(edges[position - 1]);
      int next = query.cover(covered, query.keywordsAt(nodes[position]));
      for (int fresh = next & ~covered; fresh != 0; fresh &= fresh - 1) {
        made.add(new Stop(Integer.numberOfTrailingZeros(fresh), nodes[position], position, spent));
      }
      covered = next;
    }
    return new Route(source, edges, made, objective, budget);
  }

  public Route withObjective(double other) {
    return new Route(source, edges, stops, other, budget);
  }

  /** Of its stops together. */
  public double cost() {
    double cost = 0;
    for (Stop stop : stops) {
      cost += stop.cost();
    }
    return cost;
  }

  /** Summed from the least, so that the order of the stops does not change the rounding. */
  public double reward() {
    return stops.stream().mapToDouble(Stop::reward).sorted().sum();
  }

  /** The same route for the query that its own was {@link Query#only} a set of. */
  public Route withStopsIn(int set) {
    int[] keywords = Masks.members(set);
    List<Stop> renumbered = stops.stream().map(stop -> stop.as(keywords[stop.keyword()])).toList();
    return new Route(source, edges, renumbered, objective, budget);
  }

  /** The same route, with the same scores, in the graph that its own was cut from. */
  public Route restored(Subgraph part) {
    IntArrayList whole = new IntArrayList(edges.length);
    List<Stop> moved = new ArrayList<>();
    int position = 0;
    for (Stop stop : stops) {
      for (; position < stop.position(); position++) {
        part.unpack(edges[position], whole);
      }
      moved.add(stop.at(whole.size()));
    }
    for (; position < edges.length; position++) {
      part.unpack(edges[position], whole);
    }
    return new Route(part.wholeStart(source, edges), whole.toIntArray(), moved, objective, budget);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route
        && source == route.source
        && Arrays.equals(edges, route.edges);
  }

  @Override
  public int hashCode() {
    return 31 * source + Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return "Route(%d, %s, %s, %s, %s)"
        .formatted(source, Arrays.toString(edges), stops, objective, budget);
  }
}
