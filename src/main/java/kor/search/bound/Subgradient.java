package kor.search.bound;

import java.util.Arrays;

/**
 * Raises a Lagrangian lower bound by subgradient steps, as for Held and Karp's bound on tours. The
 * caller works out the bound and its gradient for the present multipliers, {@link #record}s the one
 * and {@link #step}s along the other. Multipliers come in groups.
 */
public final class Subgradient {
  /** How much of its last direction a step keeps, which damps zigzags. */
  private static final double INERTIA = 0.5;

  private final int roundsBeforeHalving;
  private final double[][] direction;
  private double[][] multipliers;
  private double[][] bestMultipliers;
  private double best = Double.NEGATIVE_INFINITY;
  private double last;
  private double pace = 1;
  private int idleRounds;

  /** Steps are halved after each {@code roundsBeforeHalving} rounds without a higher bound. */
  public Subgradient(int roundsBeforeHalving, double[]... start) {
    this.roundsBeforeHalving = roundsBeforeHalving;
    multipliers = start;
    bestMultipliers = start;
    direction = new double[start.length][];
    Arrays.setAll(direction, group -> new double[start[group].length]);
  }

  public double[][] multipliers() {
    return multipliers;
  }

  public double best() {
    return best;
  }

  public double[][] bestMultipliers() {
    return bestMultipliers;
  }

  public void record(double lowerBound) {
    last = lowerBound;
    if (lowerBound > best) {
      best = lowerBound;
      bestMultipliers = multipliers;
      idleRounds = 0;
    } else if (++idleRounds % roundsBeforeHalving == 0) {
      pace /= 2;
    }
  }

  /** Moves the multipliers towards a bound of {@code aim}; false if the gradient is zero. */
  public boolean step(double aim, double[]... gradient) {
    double norm = 0;
    boolean isFlat = true;
    for (int group = 0; group < gradient.length; group++) {
      double[] slope = gradient[group];
      double[] heading = direction[group];
      for (int i = 0; i < slope.length; i++) {
        heading[i] = INERTIA * heading[i] + slope[i];
        norm += Math.max(heading[i] * heading[i], slope[i] * slope[i]);
        isFlat &= slope[i] == 0;
      }
    }
    if (isFlat) {
      return false;
    }
    double length = pace * (aim - last) / norm;
    double[][] next = new double[gradient.length][];
    for (int group = 0; group < next.length; group++) {
      next[group] = multipliers[group].clone();
      for (int i = 0; i < next[group].length; i++) {
        next[group][i] += length * direction[group][i];
      }
    }
    multipliers = next;
    return true;
  }
}
