package kor.snapshot.read;

/**
 * Takes what is read: a {@link CountingSink} all of a graph, a {@link ContentsEditor} a change to
 * it.
 */
interface Sink {
  /** The number of a node, or {@link Contents#ABSENT}. */
  int numberOf(long nodeId);

  /** False for a node that is held only to be attached. */
  boolean mayTravel(int node);

  /** Parses each distinct text once. */
  boolean canRead(String hours);

  /** Returns the node's number. */
  int addNode(NodeFacts node);

  void addEdge(int tail, int head, WeighedRelationship relationship);
}
