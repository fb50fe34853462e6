package kor.snapshot.config;

/** When the all-pairs matrices are computed. */
public enum MatrixMode {
  AUTO,
  FULL,
  LAZY;

  private static final int MOST_NODES_FOR_AUTO = 500;

  public boolean prefersFull(int nodeCount) {
    return this == FULL || (this == AUTO && nodeCount <= MOST_NODES_FOR_AUTO);
  }
}
