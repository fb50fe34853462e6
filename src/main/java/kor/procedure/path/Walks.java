package kor.procedure.path;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.virtual.PathValue;

/** Turns a walk into a value of Cypher's type PATH. */
public final class Walks {
  private Walks() {}

  /** There is one more node than relationships. Neither list may change afterwards. */
  public static PathValue path(List<Node> nodes, List<Relationship> relationships) {
    return (PathValue)
        ValueUtils.wrapPath(new WalkPath(nodes, RepeatedRelationships.madeSendable(relationships)));
  }
}
