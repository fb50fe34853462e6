package kor.snapshot.read;

import java.util.function.Consumer;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.NameCheck;
import kor.snapshot.memory.Reservation;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.StoredNodes;
import kor.snapshot.platform.StoredRelationships;
import kor.snapshot.read.warning.ConfigRemarks;
import kor.snapshot.read.warning.StrandedNodes;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Scans the nodes and then the relationships that a graph config selects. It takes no locks, so it
 * may meet half of a concurrent commit; the snapshot's watch then knows it to be out of date.
 */
public final class GraphReader {
  private final GraphConfig config;
  private final Caller caller;
  private final Transaction transaction;
  private final CountingSink sink;

  GraphReader(GraphConfig config, Caller caller, CountingSink sink) {
    this.config = config;
    this.caller = caller;
    this.transaction = caller.transaction();
    this.sink = sink;
  }

  public static Contents read(
      GraphConfig config, Caller caller, ChangeFeed feed, Reservation reservation) {
    ContentsBuilder builder =
        new ContentsBuilder(config.options().keywordFormat().match(), reservation::resize);
    ConfigRemarks read = new GraphReader(config, caller, builder).read(feed);
    return builder.build(
        read.relationships(),
        read.stranded(),
        read.remarks(caller),
        config.options().places().attach(),
        caller);
  }

  ConfigRemarks read(ChangeFeed feed) {
    NameCheck.check(config, transaction);
    NodeReader nodes = new NodeReader(config, caller, sink);
    scanNodes(
        node -> {
          if (sink.numberOf(node.id()) == Contents.ABSENT) {
            nodes.add(node);
          }
        });
    nodes.refuseBad();
    try (RelationshipReader relationships = new RelationshipReader(config, caller, feed, sink)) {
      if (relationships.countsTrips()) {
        scanRelationships(relationships::addToTrips);
      }
      scanRelationships(relationships::add);
      relationships.refuseBad();
    }
    StrandedNodes stranded =
        StrandedNodes.NONE.revised(sink.untravelled(), sink, config.nodes().links(), caller);
    return new ConfigRemarks(config, sink, stranded);
  }

  private void scanNodes(Consumer<StoredNodes> action) {
    try (StoredNodes stored = caller.state().nodes()) {
      if (config.nodes().labels().isEmpty()) {
        stored.rewind();
        Scan.each(caller, "nodes", stored::next, () -> action.accept(stored));
      }
      for (String label : config.heldLabels()) {
        Scan.each(
            caller,
            "nodes",
            transaction.findNodes(Label.label(label)),
            found -> {
              if (stored.moveTo(Ids.of(found))) {
                action.accept(stored);
              }
            });
      }
    }
  }

  private void scanRelationships(Consumer<StoredRelationships> action) {
    try (StoredRelationships stored = caller.state().relationships()) {
      if (config.relationships().byType().isEmpty()) {
        stored.rewind();
        Scan.each(caller, "relationships", stored::next, () -> action.accept(stored));
      }
      for (String type : config.relationships().byType().keySet()) {
        Scan.each(
            caller,
            "relationships",
            transaction.findRelationships(RelationshipType.withName(type)),
            found -> {
              if (stored.moveTo(Ids.of(found))) {
                action.accept(stored);
              }
            });
      }
    }
  }
}
