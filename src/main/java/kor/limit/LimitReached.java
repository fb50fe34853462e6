package kor.limit;

/** Unwinds work that has run out of time or memory. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;

  public LimitReached(Limit limit) {
    super(limit + " limit reached", null, false, false);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}
