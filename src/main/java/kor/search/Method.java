package kor.search;

/**
 * An algorithm with the paper's parameters.
 *
 * @param epsilon OSScaling's and BucketBound's scaling, in (0, 1)
 * @param beta BucketBound's bucket growth, above 1
 * @param alpha the greedy weight of objective against budget, in [0, 1]
 * @param keep the constraint that greedy guarantees
 */
public record Method(Algorithm algorithm, double epsilon, double beta, double alpha, Keep keep) {

  public Method {
    if (!(epsilon > 0 && epsilon < 1 && beta > 1 && alpha >= 0 && alpha <= 1)) {
      throw new IllegalArgumentException(
          "epsilon " + epsilon + ", beta " + beta + ", alpha " + alpha);
    }
  }

  /** The constraint that a greedy route always meets. */
  public enum Keep {
    KEYWORDS,
    BUDGET
  }

  /** The algorithm with the paper's default parameters. */
  public static Method of(Algorithm algorithm) {
    return new Method(algorithm, 0.5, 1.2, 0.5, Keep.KEYWORDS);
  }
}
