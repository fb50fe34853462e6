package kor.procedure.path;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.kernel.impl.core.NodeEntity;
import org.neo4j.values.virtual.PathValue;

/** Turns a walk into a value of Cypher's type PATH. */
public final class Walks {
  private Walks() {}

  /** There is one more node than relationships. The lists are not kept. */
  public static PathValue path(List<Node> nodes, List<Relationship> relationships) {
    WalkIds ids = WalkIds.of(nodes, relationships);
    // The parallel runtime's entities belong to one thread, so they cannot be read later. Its
    // queries write nothing, so a copy stays right.
    return new WalkValue(
        ids,
        nodes.get(0) instanceof NodeEntity stored
            ? new StoredWalk(ids, stored.getTransaction())
            : CopiedWalk.of(nodes, relationships));
  }
}
