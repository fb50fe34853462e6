package kor.procedure.path;

import java.util.List;
import org.neo4j.values.virtual.NodeValue;

/** Where a walk's labels, types and properties come from. */
interface WalkContents {
  /** The nodes, for Cypher's {@code nodes()}. Asking for them reads nothing. */
  List<NodeValue> nodes();

  /** Everything on the walk, as it is now. */
  CopiedWalk copy();

  /** Whether the {@link #nodes} can no longer be read outside Cypher. */
  boolean hasOutlivedItsTransaction();

  long sizeInBytes();
}
