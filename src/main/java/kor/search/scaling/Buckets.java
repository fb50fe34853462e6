package kor.search.scaling;

/**
 * Definition 9: scores within a factor of β share a bucket. Zero has a bucket of its own, since no
 * factor reaches from it to a positive score.
 */
final class Buckets {
  /** OSScaling keeps all labels together. */
  static final Buckets SINGLE = new Buckets(0, 0);

  /** Finer buckets would differ by rounding alone, and their numbers could overflow. */
  private static final double LEAST_LOG_BETA = 1e-12;

  private final double logBase;
  private final double perLog;

  private Buckets(double logBase, double perLog) {
    this.logBase = logBase;
    this.perLog = perLog;
  }

  /** {@code base} is positive, and no positive score is below it. */
  static Buckets growing(double base, double beta) {
    return new Buckets(Math.log(base), 1 / Math.max(Math.log(beta), LEAST_LOG_BETA));
  }

  long of(double score) {
    if (this == SINGLE || score == 0) {
      return 0;
    }
    return 1 + Math.max(0, (long) ((Math.log(score) - logBase) * perLog));
  }

  /** The last bucket that can hold a route much better than {@code bound}. */
  long lastBelow(double bound) {
    return this == SINGLE || Double.isInfinite(bound) ? Long.MAX_VALUE : of(bound) - 1;
  }
}
