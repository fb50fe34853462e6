package kor.procedure.path;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.virtual.MapValue;
import org.neo4j.values.virtual.RelationshipValue;
import org.neo4j.values.virtual.VirtualNodeReference;

/**
 * Before Neo4j 2025.10.1, Bolt drops the repeats from a path's relationships by their ids, and then
 * sends a broken message. A stand-in keeps each repeat from being dropped.
 */
final class RepeatedRelationships {
  /** No stored id is negative, and -1 means "none". */
  private static final long FIRST_STAND_IN_ID = -2;

  private RepeatedRelationships() {}

  /** The result is good for one writing. */
  static List<RelationshipValue> madeSendable(List<RelationshipValue> walk) {
    LongSet seen = new LongOpenHashSet(walk.size());
    List<RelationshipValue> sendable = new ArrayList<>(walk.size());
    for (RelationshipValue relationship : walk) {
      sendable.add(
          seen.add(relationship.id())
              ? relationship
              : new StandIn(relationship, FIRST_STAND_IN_ID - sendable.size()));
    }
    return sendable;
  }

  /**
   * Has an id of its own while Bolt looks for repeats. Bolt then begins to write it by asking for
   * its element id, and from there on it has the real id, so clients never see the other.
   */
  private static final class StandIn extends RelationshipValue {
    private final RelationshipValue real;
    private boolean isBeingWritten;

    StandIn(RelationshipValue real, long id) {
      super(id, real.startNodeId(), real.endNodeId());
      this.real = real;
    }

    @Override
    public long id() {
      return isBeingWritten ? real.id() : super.id();
    }

    @Override
    public String elementId() {
      isBeingWritten = true;
      return real.elementId();
    }

    @Override
    public VirtualNodeReference startNode() {
      return real.startNode();
    }

    @Override
    public VirtualNodeReference endNode() {
      return real.endNode();
    }

    @Override
    public TextValue type() {
      return real.type();
    }

    @Override
    public MapValue properties() {
      return real.properties();
    }

    @Override
    public long estimatedHeapUsage() {
      return real.estimatedHeapUsage();
    }
  }
}
