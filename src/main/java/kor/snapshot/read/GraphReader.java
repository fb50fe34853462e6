package kor.snapshot.read;

import java.util.function.Consumer;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.NameCheck;
import kor.snapshot.memory.Reservation;
import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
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
  private final Census census;

  GraphReader(GraphConfig config, Caller caller, Census census) {
    this.config = config;
    this.caller = caller;
    this.transaction = caller.transaction();
    this.census = census;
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
    try (EntityReader reader = new EntityReader(config, caller, feed, census)) {
      scanNodes(
          node -> {
            if (census.numberOf(Ids.of(node)) == Contents.ABSENT) {
              reader.addNode(node);
            }
          });
      reader.refuseBadNodes();
      if (reader.countsTrips()) {
        scanRelationships(reader::addToTrips);
      }
      scanRelationships(reader::addRelationship);
      reader.refuseBadRelationships();
    }
    Stranded stranded =
        Stranded.NONE.revised(census.untravelled(), census, config.nodes().links(), caller);
    return new ConfigRemarks(config, census, stranded);
  }

  private void scanNodes(Consumer<Node> action) {
    if (config.nodes().labels().isEmpty()) {
      Scan.each(caller, "nodes", transaction.getAllNodes().iterator(), action);
    }
    for (String label : config.heldLabels()) {
      Scan.each(caller, "nodes", transaction.findNodes(Label.label(label)), action);
    }
  }

  private void scanRelationships(Consumer<Relationship> action) {
    if (config.relationships().byType().isEmpty()) {
      Scan.each(caller, "relationships", transaction.getAllRelationships().iterator(), action);
    }
    for (String type : config.relationships().byType().keySet()) {
      Scan.each(
          caller,
          "relationships",
          transaction.findRelationships(RelationshipType.withName(type)),
          action);
    }
  }
}
