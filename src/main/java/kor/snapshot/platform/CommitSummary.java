package kor.snapshot.platform;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import kor.snapshot.change.Change;
import kor.snapshot.change.Revision;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.event.TransactionData;

/** Boils a commit down to the names that it touches. */
final class CommitSummary {
  private final TransactionData data;
  private final Change change;
  private final LongSet newOrDeletedNodes = new LongOpenHashSet();

  private CommitSummary(TransactionData data, Change change) {
    this.data = data;
    this.change = change;
  }

  static Change of(TransactionData data, Revision revision) {
    Change change = new Change(revision);
    try {
      CommitSummary summary = new CommitSummary(data, change);
      summary.addNodes();
      summary.addRelationships();
    } catch (RuntimeException unreadable) {
      // Throwing would fail the user's commit.
      change.markOpaque();
    }
    return change;
  }

  private void addNodes() {
    data.deletedNodes().forEach(node -> change.deletedNodes.add(Ids.of(node)));
    data.createdNodes().forEach(node -> newOrDeletedNodes.add(Ids.of(node)));
    newOrDeletedNodes.addAll(change.deletedNodes);
    for (var entries : List.of(data.assignedLabels(), data.removedLabels())) {
      entries.forEach(entry -> editsOf(entry.node()).labels().add(entry.label().name()));
    }
    for (var entries : List.of(data.assignedNodeProperties(), data.removedNodeProperties())) {
      entries.forEach(entry -> editsOf(entry.entity()).keys().add(entry.key()));
    }
  }

  private void addRelationships() {
    for (Relationship created : data.createdRelationships()) {
      change.relationshipTypes.add(created.getType().name());
    }
    for (Relationship deleted : data.deletedRelationships()) {
      change.relationshipTypes.add(deleted.getType().name());
      change.deletedRelationships.add(Ids.of(deleted));
    }
    for (var entries :
        List.of(data.assignedRelationshipProperties(), data.removedRelationshipProperties())) {
      entries.forEach(
          entry -> change.addRelationshipKey(entry.entity().getType().name(), entry.key()));
    }
  }

  private Change.NodeEdits editsOf(Node node) {
    return newOrDeletedNodes.contains(Ids.of(node))
        ? change.onNewOrDeletedNodes
        : change.onKeptNodes;
  }
}
