package kor.snapshot.read;

import java.util.List;
import kor.hours.OpeningHours;
import org.jspecify.annotations.Nullable;

/**
 * Takes what is read: a {@link CountingSink} all of a graph, a {@link ContentsEditor} a change to
 * it.
 */
interface Sink {
  /** The number of a node, or {@link Contents#ABSENT}. */
  int numberOf(long nodeId);

  /** False for a node that is held only to be attached. */
  boolean mayTravel(int node);

  /** Null if they cannot be read. Parses each distinct value once. */
  @Nullable OpeningHours readHours(List<String> texts);

  /** Returns the node's number. */
  int addNode(NodeFacts node);

  void addEdge(int tail, int head, WeighedRelationship relationship);
}
