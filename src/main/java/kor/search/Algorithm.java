package kor.search;

/** The searches that a user can choose from. */
public enum Algorithm {
  EXACT("exact"),
  OS_SCALING("osScaling"),
  BUCKET_BOUND("bucketBound"),
  GREEDY_1("greedy1"),
  GREEDY_2("greedy2");

  private final String key;

  Algorithm(String key) {
    this.key = key;
  }

  /** The name in a query's config. */
  public String key() {
    return key;
  }

  public boolean isGreedy() {
    return this == GREEDY_1 || this == GREEDY_2;
  }
}
