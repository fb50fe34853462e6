package kor.snapshot.read;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.limit.Limits;
import kor.snapshot.change.Backlog;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.AttachRule;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.StoredNodes;
import kor.snapshot.read.warning.ConfigRemarks;
import kor.snapshot.read.warning.Remarks;
import kor.snapshot.read.warning.StrandedNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Reads again what a backlog names, and derives the next contents from the last. It reads in the
 * order of a {@link GraphReader}, so that bad values make the same error. Like that one it may meet
 * half of a concurrent commit, whose ids are then in the next backlog.
 */
public final class BacklogReader {
  /** The work of a look-up in the store, in the steps of a search. */
  private static final int STEPS_PER_ENTITY = 16;

  private static final int UNSELECTED = -1;

  private final GraphConfig config;
  private final Contents last;
  private final Backlog backlog;
  private final Caller caller;
  private final Transaction transaction;
  private final ContentsEditor editor;
  private final List<String> labels;

  /** Takes over the backlog. */
  public BacklogReader(GraphConfig config, Contents last, Backlog backlog, Caller caller) {
    this.config = config;
    this.labels = config.heldLabels();
    this.last = last;
    this.backlog = backlog;
    this.caller = caller;
    this.transaction = caller.transaction();
    this.editor = new ContentsEditor(last.parts);
  }

  /** Null if the change turns out to need a full reading. {@code memory} pays for large arrays. */
  public @Nullable Contents read(ChangeFeed feed, Limits memory) {
    NodeReader nodeReader = new NodeReader(config, caller, editor);
    try (StoredNodes stored = caller.state().nodes();
        RelationshipReader reader = new RelationshipReader(config, caller, feed, editor)) {
      if (!addLinkedNodes() || !readNodes(nodeReader, stored)) {
        return null;
      }
      nodeReader.refuseBad();
      readRelationships(reader);
      if (reader.countsTrips() && editor.hasTouchedEdges()) {
        return null;
      }
      reader.refuseBad();
    }
    Contents.Parts parts = editor.build(memory);
    StrandedNodes stranded =
        last.stranded.revised(suspects(parts), parts, config.nodes().links(), caller);
    ConfigRemarks read = new ConfigRemarks(config, parts, stranded);
    AttachRule attach = config.options().places().attach();
    AttachedPlaces attached = last.attached.following(editor, parts, attach, caller.limits());
    Remarks remarks = read.remarks(caller).with(attached.warnings(parts, attach, caller));
    return new Contents(parts, read.relationships(), stranded, attached, remarks);
  }

  /** False if they are too many. */
  private boolean addLinkedNodes() {
    for (long id : backlog.categories.toLongArray()) {
      Node category = findNode(id);
      for (KeywordLink link : config.nodes().links()) {
        if (category != null && KeywordSources.anyLinkedTo(category, link, this::overflowsWith)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean overflowsWith(long node) {
    caller.limits().step(1);
    if (last.nodeNumber(node) != Contents.ABSENT) {
      backlog.nodes.add(node);
    }
    return backlog.isOverLimit();
  }

  /** False if the nodes that join bring too many relationships. */
  private boolean readNodes(NodeReader reader, StoredNodes stored) {
    Map<Integer, List<Node>> byLabel = new TreeMap<>();
    for (long id : ascending(backlog.nodes)) {
      Node node = findNode(id);
      int rank = node == null ? UNSELECTED : rankOfLabel(node);
      if (rank == UNSELECTED) {
        editor.removeNode(id);
      } else {
        byLabel.computeIfAbsent(rank, unused -> new ArrayList<>()).add(node);
      }
    }
    for (List<Node> nodes : byLabel.values()) {
      for (Node node : nodes) {
        caller.limits().step(STEPS_PER_ENTITY);
        try {
          if (!stored.moveTo(Ids.of(node))) {
            editor.removeNode(Ids.of(node));
          } else if (editor.mayTravel(reader.add(stored))
              && !last.parts.mayTravel(Ids.of(node))
              && !addRelationshipsOf(node)) {
            return false;
          }
        } catch (NotFoundException deletedMeanwhile) {
          editor.removeNode(Ids.of(node));
        }
      }
    }
    return true;
  }

  private int rankOfLabel(Node node) {

    for (int rank = 0; rank < labels.size(); rank++) {
      if (node.hasLabel(Label.label(labels.get(rank)))) {
        return rank;
      }
    }
    return labels.isEmpty() ? 0 : UNSELECTED;
  }

  private boolean addRelationshipsOf(Node node) {
    RelationshipType[] types =
        config.relationships().byType().keySet().stream()
            .map(RelationshipType::withName)
            .toArray(RelationshipType[]::new);
    try (ResourceIterable<Relationship> all =
        types.length == 0 ? node.getRelationships() : node.getRelationships(types)) {
      for (Relationship relationship : all) {
        backlog.relationships.add(Ids.of(relationship));
        if (backlog.isOverLimit()) {
          return false;
        }
      }
    }
    return true;
  }

  private void readRelationships(RelationshipReader reader) {
    for (long end : backlog.ends.toLongArray()) {
      editor.loosenEdgesAt(end, backlog.relationships::contains);
    }
    boolean isScannedByType = !config.relationships().byType().isEmpty();
    Map<String, List<Relationship>> byType = new TreeMap<>();
    for (long id : ascending(backlog.relationships)) {
      unlessDeleted(
          () -> {
            Relationship found = Ids.findRelationship(transaction, id);
            if (found != null) {
              String type = isScannedByType ? found.getType().name() : "";
              byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(found);
            }
          });
    }
    for (List<Relationship> relationships : byType.values()) {
      relationships.forEach(each -> unlessDeleted(() -> reader.add(Ids.of(each))));
    }
  }

  private void unlessDeleted(Runnable reading) {
    caller.limits().step(STEPS_PER_ENTITY);
    try {
      reading.run();
    } catch (NotFoundException deletedMeanwhile) {
      // It is left out, as if the reading had come a moment later.
    }
  }

  /** The nodes that may have become stranded, or ceased to be. */
  private LongSet suspects(Contents.Parts parts) {
    LongSet suspects = new LongOpenHashSet();
    for (int number : editor.affectedNodes().toIntArray()) {
      long id = parts.nodes().id(number);
      suspects.add(id);
      for (KeywordLink link : config.nodes().links()) {
        if (link.direction() == Direction.BOTH
            && StrandedNodes.isTravelled(id, parts) != StrandedNodes.isTravelled(id, last.parts)) {
          addNeighbours(id, link, suspects);
        }
      }
    }
    return suspects;
  }

  private void addNeighbours(long id, KeywordLink link, LongSet ids) {
    Node node = findNode(id);
    if (node != null) {
      KeywordSources.anyLinkedTo(
          node,
          link,
          neighbour -> {
            ids.add(neighbour);
            return false;
          });
    }
  }

  private @Nullable Node findNode(long id) {
    caller.limits().step(STEPS_PER_ENTITY);
    return Ids.findNode(transaction, id);
  }

  private static long[] ascending(LongSet ids) {
    long[] sorted = ids.toLongArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
