package kor.snapshot.config;

/** Which way a relationship may be travelled. */
public enum Orientation {
  NATURAL,
  REVERSE,
  UNDIRECTED;

  public boolean allowsForward() {
    return this != REVERSE;
  }

  /** An undirected self-loop is travelled one way only, or each route over it would count twice. */
  public boolean allowsBackward(boolean selfLoop) {
    return this == REVERSE || (this == UNDIRECTED && !selfLoop);
  }
}
