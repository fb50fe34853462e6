package kor.distance;

/** The best paths from one node to every node. Scores are infinite where there is none. */
public interface Row {
  double objective(int to);

  double budget(int to);

  /** The edges of the path to a reachable node, in walking order. */
  int[] edges(int to);
}
