package kor.snapshot.platform;

import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.function.IntConsumer;
import kor.snapshot.change.Change;
import kor.snapshot.change.IdList;
import org.jspecify.annotations.Nullable;
import org.neo4j.common.TokenNameLookup;
import org.neo4j.storageengine.api.StorageProperty;
import org.neo4j.storageengine.api.txstate.EntityState;
import org.neo4j.storageengine.api.txstate.NodeState;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.neo4j.storageengine.api.txstate.RelationshipState;
import org.neo4j.token.api.NamedToken;

/**
 * Lists the ids that a transaction has written to, from its state. Only the state shows writes that
 * are uncommitted or come from a trigger. It does not show a deleted node's labels and properties.
 */
final class StateSummary {
  // Each release has one of these two.
  private static final @Nullable Method CHANGED_PROPERTIES = find("changedProperties");
  private static final @Nullable Method CHANGED_KEYS = find("changedOrRemovedPropertyKeys");

  private final ReadableTransactionState state;
  private final TokenNameLookup names;
  private final Change change;

  StateSummary(ReadableTransactionState state, TokenNameLookup names, Change change) {
    this.state = state;
    this.names = names;
    this.change = change;
  }

  private static @Nullable Method find(String name) {
    try {
      return EntityState.class.getMethod(name);
    } catch (NoSuchMethodException otherRelease) {
      return null;
    }
  }

  static boolean findsChangedProperties() {
    return CHANGED_PROPERTIES != null || CHANGED_KEYS != null;
  }

  /** Takes all labels and types of the database. */
  void fill(Iterator<NamedToken> labels, Iterator<NamedToken> types) {
    state.addedAndRemovedNodes().getAdded().forEach(change.createdNodes::add);
    state.addedAndRemovedNodes().getRemoved().forEach(change.deletedNodes::add);
    state.addedAndRemovedRelationships().getRemoved().forEach(change.deletedRelationships::add);
    labels.forEachRemaining(this::addLabel);
    types.forEachRemaining(this::addType);
    for (NodeState node : state.modifiedNodes()) {
      long id = node.getId();
      forEachKey(node, key -> editsOf(id).addKey(names.propertyKeyGetName(key), id));
    }
    for (RelationshipState edited : state.modifiedRelationships()) {
      forEachKey(
          edited,
          key ->
              change.addRelationshipKey(
                  names.relationshipTypeGetName(edited.getType()),
                  names.propertyKeyGetName(key),
                  edited.getId(),
                  edited.getStartNodeId()));
    }
  }

  private void addLabel(NamedToken label) {
    var nodes = state.nodesWithLabelChanged(label.id());
    nodes.getAdded().forEach(node -> editsOf(node).addLabel(label.name(), node));
    nodes.getRemoved().forEach(node -> editsOf(node).addLabel(label.name(), node));
  }

  private void addType(NamedToken type) {
    var written = state.relationshipsWithTypeChanged(type.id());
    if (!written.isEmpty()) {
      Change.Relationships ofType = change.newOrDeleted(type.name());
      written.getAdded().forEach(ofType.ids()::add);
      written.getRemoved().forEach(ofType.ids()::add);
      addEnds(type.id(), ofType.ends());
    }
  }

  /** The state does not keep the ends of a deleted relationship, but they have noted its type. */
  private void addEnds(int type, IdList ends) {
    state.addedAndRemovedNodes().getRemoved().forEach(ends::add);
    for (NodeState node : state.modifiedNodes()) {
      if (node.getAddedAndRemovedRelationshipTypes().contains(type)) {
        ends.add(node.getId());
      }
    }
  }

  private static void forEachKey(EntityState entity, IntConsumer written) {
    if (!entity.hasPropertyChanges()) {
      return;
    }
    entity.addedProperties().forEach(added -> written.accept(added.propertyKeyId()));
    entity.removedProperties().forEach(written::accept);
    try {
      if (CHANGED_PROPERTIES != null) {
        for (Object changed : (Iterable<?>) CHANGED_PROPERTIES.invoke(entity)) {
          written.accept(((StorageProperty) changed).propertyKeyId());
        }
      } else if (CHANGED_KEYS != null) {
        for (int key : (int[]) CHANGED_KEYS.invoke(entity)) {
          written.accept(key);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot list the changed properties", e);
    }
  }

  private Change.NodeEdits editsOf(long node) {
    return state.nodeIsAddedInThisBatch(node) ? change.onNewOrDeletedNodes : change.onKeptNodes;
  }
}
