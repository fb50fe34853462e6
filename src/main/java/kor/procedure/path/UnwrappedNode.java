package kor.procedure.path;

import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Node;
import org.neo4j.values.AnyValueWriter;
import org.neo4j.values.storable.TextArray;
import org.neo4j.values.virtual.MapValue;
import org.neo4j.values.virtual.NodeValue;

/**
 * A node that other procedures receive in their own transaction. Neo4j's wrapper would hand them
 * the outer one inside {@code CALL (path) {} IN TRANSACTIONS}.
 */
final class UnwrappedNode extends NodeValue {
  private static final int BYTES = 64;

  private final Node node;

  UnwrappedNode(Node node) {
    super(Ids.of(node));
    this.node = node;
  }

  @Override
  public <E extends Exception> void writeTo(AnyValueWriter<E> writer) throws E {
    if (writer.entityMode() == AnyValueWriter.EntityMode.REFERENCE) {
      super.writeTo(writer);
    } else {
      CopiedWalk.copyNode(node).writeTo(writer);
    }
  }

  @Override
  public TextArray labels() {
    return CopiedWalk.copyNode(node).labels();
  }

  @Override
  public MapValue properties() {
    return CopiedWalk.copyNode(node).properties();
  }

  @Override
  public String elementId() {
    return node.getElementId();
  }

  @Override
  public long estimatedHeapUsage() {
    return BYTES;
  }
}
