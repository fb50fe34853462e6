package kor.search.scaling;

import java.util.List;
import kor.distance.Least;
import kor.distance.PathTree;

/** Jumps looked up in full matrices. What a scan of a keyword's stops finds is kept by node. */
final class MatrixJumps extends Jumps {
  // Three numbers for each keyword.
  private static final int NEAREST = 0;
  private static final int DISTANCE = 1;
  private static final int LEAST_DETOUR = 2;
  private static final int STRIDE = 3;

  private final double[][] known;
  private final int[] knownKeywords;
  private final double[][][] distancesToStops;

  MatrixJumps(Problem problem, List<int[]> stops) {
    super(problem, stops);
    int nodes = problem.graph.nodeCount();
    problem.limits.reserve((24 + (long) STRIDE * Double.BYTES * stops.size()) * nodes);
    known = new double[nodes][];
    knownKeywords = new int[nodes];
    distancesToStops = new double[stops.size()][][];
    for (int wanted = 0; wanted < stops.size(); wanted++) {
      int[] nodesOfKeyword = stops.get(wanted);
      distancesToStops[wanted] = new double[nodesOfKeyword.length][];
      for (int i = 0; i < nodesOfKeyword.length; i++) {
        distancesToStops[wanted][i] = paths(wanted, nodesOfKeyword[i]).budget;
      }
    }
  }

  @Override
  void tryKeyword(int wanted, int node, double spare) {
    if ((knownKeywords[node] & 1 << wanted) == 0) {
      learn(wanted, node);
    }
    double[] facts = known[node];
    int at = STRIDE * wanted;
    if (facts[at + LEAST_DETOUR] > spare
        || !isNearer(facts[at + DISTANCE])
        || offer(wanted, (int) facts[at + NEAREST], facts[at + DISTANCE], spare)) {
      return;
    }
    int[] candidates = stops.get(wanted);
    problem.limits.step(candidates.length);
    for (int i = 0; i < candidates.length; i++) {
      offer(wanted, candidates[i], distancesToStops[wanted][i][node], spare);
    }
  }

  private void learn(int wanted, int node) {
    if (knownKeywords[node] == 0) {
      known[node] = new double[STRIDE * stops.size()];
    }
    knownKeywords[node] |= 1 << wanted;
    int[] candidates = stops.get(wanted);
    problem.limits.step(candidates.length);
    int nearest = NONE;
    double leastDistance = Double.POSITIVE_INFINITY;
    double leastDetour = Double.POSITIVE_INFINITY;
    for (int i = 0; i < candidates.length; i++) {
      double toStop = distancesToStops[wanted][i][node];
      if (toStop < leastDistance) {
        leastDistance = toStop;
        nearest = candidates[i];
      }
      leastDetour = Math.min(leastDetour, toStop + problem.shortest.budget[candidates[i]]);
    }
    known[node][STRIDE * wanted + NEAREST] = nearest;
    known[node][STRIDE * wanted + DISTANCE] = leastDistance;
    known[node][STRIDE * wanted + LEAST_DETOUR] = leastDetour;
  }

  @Override
  PathTree paths(int ofKeyword, int toGoal) {
    return problem.matrices.column(Least.BUDGET, toGoal, problem.limits);
  }
}
