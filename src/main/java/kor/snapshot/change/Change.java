package kor.snapshot.change;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What one transaction writes, by name. It is filled in once and only read afterwards. */
public final class Change {
  /** The labels and property keys that were set or removed on some nodes. */
  public record NodeEdits(Set<String> labels, Set<String> keys) {
    NodeEdits() {
      this(new HashSet<>(), new HashSet<>());
    }
  }

  /** The types of the relationships created or deleted. */
  public final Set<String> relationshipTypes = new HashSet<>();

  public final Map<String, Set<String>> relationshipKeysByType = new HashMap<>();
  public final NodeEdits onKeptNodes = new NodeEdits();
  public final NodeEdits onNewOrDeletedNodes = new NodeEdits();
  public final LongList deletedNodes = new LongArrayList();
  public final LongList deletedRelationships = new LongArrayList();

  final Revision revision;
  final long nanos = System.nanoTime();
  private boolean opaque;

  public Change(Revision revision) {
    this.revision = revision;
  }

  public Revision revision() {
    return revision;
  }

  public void addRelationshipKey(String type, String key) {
    relationshipKeysByType.computeIfAbsent(type, unused -> new HashSet<>()).add(key);
  }

  /** Says that the lists are incomplete, so that anything may have changed. */
  public void markOpaque() {
    opaque = true;
  }

  boolean isOpaque() {
    return opaque;
  }

  public boolean touches(Interest interest) {
    return revision.hasWrites() && (opaque || interest.isTouchedBy(this));
  }
}
