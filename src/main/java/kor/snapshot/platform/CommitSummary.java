package kor.snapshot.platform;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import kor.snapshot.change.Change;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.event.LabelEntry;
import org.neo4j.graphdb.event.PropertyEntry;
import org.neo4j.graphdb.event.TransactionData;

/** Lists the ids that a commit touches, by label, type and property key, from its change set. */
final class CommitSummary {
  private final TransactionData data;
  private final Change change;
  private final LongSet newNodes = new LongOpenHashSet();

  private CommitSummary(TransactionData data, Change change) {
    this.data = data;
    this.change = change;
  }

  static void fill(Change change, TransactionData data) {
    CommitSummary summary = new CommitSummary(data, change);
    summary.addNodes();
    summary.addRelationships();
  }

  private void addNodes() {
    data.deletedNodes().forEach(node -> change.deletedNodes.add(Ids.of(node)));
    for (Node node : data.createdNodes()) {
      change.createdNodes.add(Ids.of(node));
      newNodes.add(Ids.of(node));
    }
    for (var entries : List.of(data.assignedLabels(), data.removedLabels())) {
      for (LabelEntry entry : entries) {
        editsOf(entry.node()).addLabel(entry.label().name(), Ids.of(entry.node()));
      }
    }
    for (var entries : List.of(data.assignedNodeProperties(), data.removedNodeProperties())) {
      entries.forEach(entry -> editsOf(entry.entity()).addKey(entry.key(), Ids.of(entry.entity())));
    }
  }

  private void addRelationships() {
    data.createdRelationships().forEach(this::addNewOrDeleted);
    for (Relationship deleted : data.deletedRelationships()) {
      addNewOrDeleted(deleted);
      change.deletedRelationships.add(Ids.of(deleted));
    }
    data.assignedRelationshipProperties().forEach(this::addEdit);
    for (PropertyEntry<Relationship> removed : data.removedRelationshipProperties()) {
      if (!data.isDeleted(removed.entity())) {
        addEdit(removed);
      }
    }
  }

  private void addNewOrDeleted(Relationship relationship) {
    Change.Relationships ofType = change.newOrDeleted(relationship.getType().name());
    ofType.ids().add(Ids.of(relationship));
    ofType.ends().add(Ids.ofStart(relationship));
    ofType.ends().add(Ids.ofEnd(relationship));
  }

  private void addEdit(PropertyEntry<Relationship> entry) {
    Relationship edited = entry.entity();
    change.addRelationshipKey(
        edited.getType().name(), entry.key(), Ids.of(edited), Ids.ofStart(edited));
  }

  private Change.NodeEdits editsOf(Node node) {
    return newNodes.contains(Ids.of(node)) || data.isDeleted(node)
        ? change.onNewOrDeletedNodes
        : change.onKeptNodes;
  }
}
