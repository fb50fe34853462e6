package kor.tools.osm;

import kor.graph.GraphBuilder;
import kor.tools.data.DataSet;
import kor.tools.data.PostingsBuilder;

/** A city for the benchmarks: the graph that an import stores, with whole weights. */
public final class CityGraph {
  /** Tenths of a second, so that sums are exact and equal routes have equal scores. */
  private static final double UNITS_IN_A_MINUTE = 600;

  private CityGraph() {}

  /** The junctions come first, and then the places. */
  public static DataSet of(City city) {
    GraphBuilder builder = new GraphBuilder();
    for (City.Street street : city.streets) {
      addEdge(builder, street.from(), street.to(), street.weights());
      if (!street.way().isOneWay()) {
        addEdge(builder, street.to(), street.from(), street.weights());
      }
    }
    PostingsBuilder postings = new PostingsBuilder();
    int node = city.junctions.size();
    for (City.Place place : city.places) {
      addEdge(builder, place.junction(), node, place.spur());
      addEdge(builder, node, place.junction(), place.spur());
      postings.add(node, place.listing().kinds());
      node++;
    }
    return new DataSet(city.title, builder.build(node), postings.build());
  }

  private static void addEdge(GraphBuilder builder, int from, int to, City.Weights weights) {
    builder.addEdge(from, to, whole(weights.unpleasantness()), whole(weights.minutes()));
  }

  private static double whole(double minutes) {
    return Math.ceil(minutes * UNITS_IN_A_MINUTE);
  }
}
