package kor.procedure.path;

import java.util.List;
import java.util.stream.IntStream;
import kor.snapshot.platform.ServerVersion;
import org.neo4j.values.AnyValue;
import org.neo4j.values.AnyValueWriter;
import org.neo4j.values.ValueMapper;
import org.neo4j.values.virtual.ListValue;
import org.neo4j.values.virtual.NodeValue;
import org.neo4j.values.virtual.PathValue;
import org.neo4j.values.virtual.RelationshipValue;
import org.neo4j.values.virtual.VirtualValues;

/**
 * A path that may repeat nodes and relationships. Cypher works on its real ids, and passes it on
 * untouched, so it decides for itself how it is sent to a client.
 */
final class WalkValue extends PathValue {
  private static final int BYTES = 128;

  private final WalkIds ids;
  private final WalkContents contents;

  WalkValue(WalkIds ids, WalkContents contents) {
    this.ids = ids;
    this.contents = contents;
  }

  @Override
  public <E extends Exception> void writeTo(AnyValueWriter<E> writer) throws E {
    if (writer.entityMode() == AnyValueWriter.EntityMode.REFERENCE) {
      super.writeTo(writer);
      return;
    }
    CopiedWalk copy = contents.copy();
    List<RelationshipValue> relationships =
        ServerVersion.SENDS_REPEATED_RELATIONSHIPS
            ? copy.relationships()
            : RepeatedRelationships.madeSendable(copy.relationships());
    writer.writePath(
        RevisitedEnd.listedLast(copy.nodes()).toArray(NodeValue[]::new),
        relationships.toArray(RelationshipValue[]::new));
  }

  @Override
  public <T> T map(ValueMapper<T> mapper) {
    return mapper.mapPath(
        contents.hasOutlivedItsTransaction() ? new WalkValue(ids, contents.copy()) : this);
  }

  @Override
  public int size() {
    return ids.relationships().size();
  }

  @Override
  public long[] nodeIds() {
    return ids.nodes().toLongArray();
  }

  @Override
  public long[] relationshipIds() {
    return ids.relationships().toLongArray();
  }

  @Override
  public long relationshipId(int index) {
    return ids.relationships().getLong(index);
  }

  @Override
  public long startNodeId() {
    return ids.nodes().getLong(0);
  }

  @Override
  public long endNodeId() {
    return ids.nodes().getLong(size());
  }

  @Override
  public NodeValue startNode() {
    return contents.nodes().get(0);
  }

  @Override
  public NodeValue endNode() {
    return contents.nodes().get(size());
  }

  @Override
  public NodeValue[] nodes() {
    return contents.nodes().toArray(NodeValue[]::new);
  }

  @Override
  public RelationshipValue[] relationships() {
    return contents.copy().relationships().toArray(RelationshipValue[]::new);
  }

  @Override
  public ListValue relationshipsAsList() {
    return VirtualValues.list(
        ids.relationships()
            .longStream()
            .mapToObj(VirtualValues::relationship)
            .toArray(AnyValue[]::new));
  }

  @Override
  public ListValue asList() {
    return VirtualValues.list(
        IntStream.rangeClosed(0, 2 * size()).mapToObj(this::element).toArray(AnyValue[]::new));
  }

  private AnyValue element(int index) {
    return index % 2 == 0
        ? VirtualValues.node(ids.nodes().getLong(index / 2))
        : VirtualValues.relationship(relationshipId(index / 2));
  }

  @Override
  public long estimatedHeapUsage() {
    return BYTES + ids.sizeInBytes() + contents.sizeInBytes();
  }

  @Override
  public String toString() {
    return getTypeName() + "{nodes " + ids.nodes() + ", relationships " + ids.relationships() + "}";
  }
}
