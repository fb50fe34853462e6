package kor.search.scaling;

import java.util.List;
import kor.distance.PathTree;

/**
 * Strategy 1: finds the nearest node with a wanted keyword that still leaves a way to the target.
 */
abstract sealed class Jumps permits MatrixJumps, ForestJumps {
  static final int NONE = -1;

  final Problem problem;
  final List<int[]> stops;

  /** The result of {@link #choose}. */
  int keyword;

  int goal;

  private double distance;

  Jumps(Problem problem, List<int[]> stops) {
    this.problem = problem;
    this.stops = stops;
  }

  static Jumps of(Problem problem, List<int[]> stops) {
    return problem.matrices.isFull()
        ? new MatrixJumps(problem, stops)
        : new ForestJumps(problem, stops);
  }

  /** Whether there is a jump from a node with {@code spare} budget left. */
  final boolean choose(int node, int wanted, double spare) {
    goal = NONE;
    distance = Double.POSITIVE_INFINITY;
    for (int rest = wanted; rest != 0; rest &= rest - 1) {
      tryKeyword(Integer.numberOfTrailingZeros(rest), node, spare);
    }
    return goal != NONE;
  }

  final boolean isNearer(double otherDistance) {
    return otherDistance < distance;
  }

  /** Takes the stop if it is the nearest so far and fits the budget. */
  final boolean offer(int ofKeyword, int stop, double toStop, double spare) {
    if (!isNearer(toStop) || toStop + problem.shortest.budget[stop] > spare) {
      return false;
    }
    keyword = ofKeyword;
    goal = stop;
    distance = toStop;
    return true;
  }

  /** Offers the keyword's stops that may be the nearest. */
  abstract void tryKeyword(int wanted, int node, double spare);

  /** The σ paths of jumps that were chosen for this keyword and goal. */
  abstract PathTree paths(int ofKeyword, int toGoal);
}
