package kor.snapshot.change;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What one transaction writes: ids, by name. It is filled in once and only read afterwards. */
public final class Change {
  /** The nodes on which each label and each property key was set or removed. */
  public record NodeEdits(Map<String, IdList> labels, Map<String, IdList> keys) {
    NodeEdits() {
      this(new HashMap<>(), new HashMap<>());
    }

    public void addLabel(String label, long node) {
      labels.computeIfAbsent(label, unused -> new IdList()).add(node);
    }

    public void addKey(String key, long node) {
      keys.computeIfAbsent(key, unused -> new IdList()).add(node);
    }

    void addAll(NodeEdits other) {
      other.labels.forEach(
          (label, ids) -> labels.computeIfAbsent(label, unused -> new IdList()).addAll(ids));
      other.keys.forEach(
          (key, ids) -> keys.computeIfAbsent(key, unused -> new IdList()).addAll(ids));
    }
  }

  /** Some relationships, and their ends. */
  public record Relationships(IdList ids, IdList ends) {
    Relationships() {
      this(new IdList(), new IdList());
    }
  }

  /** Those created or deleted, by type, with both ends of each. */
  public final Map<String, Relationships> newOrDeletedRelationships = new HashMap<>();

  /** Those with a property set or removed, by type and key, with the start of each. */
  public final Map<String, Map<String, Relationships>> editedRelationships = new HashMap<>();

  public final NodeEdits onKeptNodes = new NodeEdits();
  public final NodeEdits onNewOrDeletedNodes = new NodeEdits();
  public final IdList createdNodes = new IdList();
  public final IdList deletedNodes = new IdList();
  public final IdList deletedRelationships = new IdList();

  final Revision revision;
  final long nanos = System.nanoTime();
  private boolean opaque;
  private boolean deletesUnnamed;

  public Change(Revision revision) {
    this.revision = revision;
  }

  /** One that may have written anything. */
  public static Change opaque(Revision revision) {
    Change change = new Change(revision);
    change.opaque = true;
    return change;
  }

  public Revision revision() {
    return revision;
  }

  public Relationships newOrDeleted(String type) {
    return newOrDeletedRelationships.computeIfAbsent(type, unused -> new Relationships());
  }

  public void addRelationshipKey(String type, String key, long id, long start) {
    Relationships edited =
        editedRelationships
            .computeIfAbsent(type, unused -> new HashMap<>())
            .computeIfAbsent(key, unused -> new Relationships());
    edited.ids().add(id);
    edited.ends().add(start);
  }

  /** Says that the deleted nodes matter, although their labels and keys are not listed. */
  public void markDeletionsUnnamed() {
    deletesUnnamed = !deletedNodes.isEmpty();
  }

  /** Takes the labels and keys of the deleted nodes from an earlier change of the transaction. */
  public void nameDeletionsAsIn(Change earlier) {
    if (!earlier.listsAllDeletions()
        || earlier.deletesUnnamed
        || deletedNodes.isIncomplete()
        || !Arrays.equals(deletedNodes.distinct(), earlier.deletedNodes.distinct())) {
      markDeletionsUnnamed();
    } else if (!deletedNodes.isEmpty()) {
      onNewOrDeletedNodes.addAll(earlier.onNewOrDeletedNodes);
    }
  }

  boolean mayCreate() {
    return opaque || !createdNodes.isEmpty() || !newOrDeletedRelationships.isEmpty();
  }

  boolean mayDelete() {
    return opaque || !deletedNodes.isEmpty() || !deletedRelationships.isEmpty();
  }

  boolean listsAllDeletions() {
    return !opaque && !deletedNodes.isIncomplete() && !deletedRelationships.isIncomplete();
  }

  /** Whether {@link Deletions} can hold all that it deleted. */
  boolean fitsOnRecord() {
    return !opaque && Deletions.canKeep(deletedNodes) && Deletions.canKeep(deletedRelationships);
  }

  public boolean touches(Interest interest) {
    return revision.hasWrites() && (opaque || deletesUnnamed || interest.isTouchedBy(this));
  }

  void addTo(Backlog backlog, Interest interest) {
    if (!revision.hasWrites() || backlog.isLost()) {
      return;
    }
    if (opaque) {
      backlog.lose();
    }
    if (deletesUnnamed) {
      backlog.add(backlog.nodes, deletedNodes);
    }
    interest.collect(this, backlog);
  }
}
