package kor.procedure.path;

import static org.neo4j.values.storable.Values.EMPTY_TEXT_ARRAY;
import static org.neo4j.values.virtual.VirtualValues.EMPTY_MAP;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.input.UserError;
import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.kernel.impl.util.ReadAndDeleteTransactionConflictException;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.AnyValue;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.storable.Values;
import org.neo4j.values.virtual.MapValue;
import org.neo4j.values.virtual.NodeValue;
import org.neo4j.values.virtual.RelationshipValue;
import org.neo4j.values.virtual.VirtualValues;

/**
 * A walk's contents, which need no transaction any more. As in Cypher's own paths, what the reading
 * transaction has deleted comes out empty, and what another has deleted is a transient error.
 */
@SuppressWarnings("deprecation") // Only the wrappers tell those two kinds of deletion apart.
record CopiedWalk(List<NodeValue> nodes, List<RelationshipValue> relationships)
    implements WalkContents {

  static CopiedWalk of(List<Node> nodes, List<Relationship> relationships) {
    return new CopiedWalk(
        eachOnce(nodes, CopiedWalk::copyNode),
        eachOnce(relationships, CopiedWalk::copyRelationship));
  }

  private static <E extends Entity, V> List<V> eachOnce(List<E> entities, Function<E, V> copier) {
    Long2ObjectMap<V> copies = new Long2ObjectOpenHashMap<>();
    return entities.stream()
        .map(entity -> copies.computeIfAbsent(Ids.of(entity), unused -> copier.apply(entity)))
        .toList();
  }

  static NodeValue copyNode(Node node) {
    NodeValue stored = (NodeValue) ValueUtils.wrapNodeEntity(node);
    try {
      return VirtualValues.nodeValue(
          stored.id(), stored.elementId(), stored.labels(), stored.properties());
    } catch (ReadAndDeleteTransactionConflictException e) {
      rethrowUnlessOwnDeletion(e);
      return VirtualValues.nodeValue(
          stored.id(), stored.elementId(), EMPTY_TEXT_ARRAY, EMPTY_MAP, true);
    }
  }

  private static RelationshipValue copyRelationship(Relationship relationship) {
    RelationshipValue stored = (RelationshipValue) ValueUtils.wrapRelationshipEntity(relationship);
    try {
      // First, since it is what notices a deletion.
      MapValue properties = stored.properties();
      return VirtualValues.relationshipValue(
          stored.id(),
          stored.elementId(),
          stored.startNode(),
          stored.endNode(),
          stored.type(),
          properties);
    } catch (ReadAndDeleteTransactionConflictException e) {
      rethrowUnlessOwnDeletion(e);
      // The methods that make a TextValue have other signatures in later releases.
      TextValue noType = (TextValue) Values.of("");
      NodeValue gone = VirtualValues.nodeValue(-1, "", EMPTY_TEXT_ARRAY, EMPTY_MAP, true);
      return VirtualValues.relationshipValue(
          stored.id(), stored.elementId(), gone, gone, noType, EMPTY_MAP, true);
    } catch (NotFoundException deletedAfterItsProperties) {
      // Neo4j's own conflict has other constructors in later releases.
      throw UserError.outdated(
          "A relationship of the route was deleted while its path was read. Run the query again.");
    }
  }

  private static void rethrowUnlessOwnDeletion(ReadAndDeleteTransactionConflictException e) {
    if (!e.wasDeletedInThisTransaction()) {
      throw e;
    }
  }

  @Override
  public CopiedWalk copy() {
    return this;
  }

  @Override
  public boolean hasOutlivedItsTransaction() {
    return false;
  }

  @Override
  public long sizeInBytes() {
    return Stream.concat(nodes.stream(), relationships.stream())
        .mapToLong(AnyValue::estimatedHeapUsage)
        .sum();
  }
}
