package kor.search.topk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import kor.graph.Graph;
import kor.search.Query;
import kor.search.Route;

/** A route with its node, coverage and scores at each position. */
public final class Trace {
  private final Graph graph;
  private final Query query;
  private final Route route;
  private final int[] nodes;
  private final int[] covered;
  private final double[] objective;
  private final double[] budget;

  public Trace(Graph graph, Query query, Route route) {
    this.graph = graph;
    this.query = query;
    this.route = route;
    nodes = route.nodes(graph);
    covered = new int[nodes.length];
    objective = new double[nodes.length];
    budget = new double[nodes.length];
    covered[0] = query.cover(0, query.keywordsAt(nodes[0]));
    for (int i = 1; i < nodes.length; i++) {
      covered[i] = query.cover(covered[i - 1], query.keywordsAt(nodes[i]));
      objective[i] = objective[i - 1] + graph.objective(route.edges()[i - 1]);
      budget[i] = budget[i - 1] + graph.budget(route.edges()[i - 1]);
    }
  }

  int node(int position) {
    return nodes[position];
  }

  int covered(int position) {
    return covered[position];
  }

  double objective(int position) {
    return objective[position];
  }

  double budget(int position) {
    return budget[position];
  }

  long sizeInBytes() {
    return (2L * Integer.BYTES + 2L * Double.BYTES) * nodes.length;
  }

  /** The first position by which the route has covered all that it ever covers. */
  int lastStop() {
    int position = nodes.length - 1;
    while (position > (query.fromOrigin() ? 1 : 0) && covered[position - 1] == covered[position]) {
      position--;
    }
    return position;
  }

  /** Whether going on to {@code head} is a U-turn with nothing gained, the commonest idle loop. */
  boolean stepsBack(int position, int head) {
    return position > 0
        && nodes[position - 1] == head
        && covered[position - 1] == covered[position];
  }

  Branch branchAt(int position, IntSet bannedEdges, boolean mustMove, boolean loops) {
    LongSet closed = new LongOpenHashSet();
    for (int i = position; !loops && i >= 0 && covered[i] == covered[position]; i--) {
      closed.add(state(i));
    }
    return new Branch(
        upTo(position), nodes[position], covered[position], bannedEdges, mustMove, closed);
  }

  /** The route as far as its last stop. */
  public Route toLastStop() {
    return upTo(lastStop());
  }

  /** The route as far as its last stop, and from there the edge to the target. */
  Route toSink() {
    int stop = lastStop();
    int[] edges = Arrays.copyOf(route.edges(), stop + 1);
    edges[stop] = query.edgeToSink(graph, nodes[stop]);
    return Route.along(graph, route.source(), edges);
  }

  /** The route without any part that returns to a node having covered nothing further. */
  public Route withoutIdleLoops() {
    Long2IntOpenHashMap lastVisit = new Long2IntOpenHashMap(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      lastVisit.put(state(i), i);
    }
    IntArrayList edges = new IntArrayList();
    for (int i = lastVisit.get(state(0)); i < nodes.length - 1; i = lastVisit.get(state(i + 1))) {
      edges.add(route.edges()[i]);
    }
    return Route.along(graph, route.source(), edges.toIntArray());
  }

  private Route upTo(int position) {
    int[] edges = Arrays.copyOf(route.edges(), position);
    return new Route(route.source(), edges, objective[position], budget[position]);
  }

  private long state(int position) {
    return Branch.state(nodes[position], covered[position]);
  }
}
