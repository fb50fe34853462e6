package kor.snapshot.platform;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Numeric ids. They are deprecated, but an element id takes ten times the memory. */
@SuppressWarnings("removal")
public final class Ids {
  private Ids() {}

  public static long of(Entity entity) {
    return entity.getId();
  }

  public static long ofStart(Relationship relationship) {
    return relationship.getStartNodeId();
  }

  public static long ofEnd(Relationship relationship) {
    return relationship.getEndNodeId();
  }

  /** Whether the relationship runs between these nodes, in either direction. */
  public static boolean joins(Relationship relationship, long one, long other) {
    long start = ofStart(relationship);
    long end = ofEnd(relationship);
    return (start == one && end == other) || (start == other && end == one);
  }

  /** Throws {@link NotFoundException} if it is deleted, which asking for its ends does not. */
  public static void requireExisting(Relationship relationship) {
    relationship.getType();
  }

  /** Throws {@link NotFoundException} if it is deleted. */
  public static Node node(Transaction transaction, long id) {
    return transaction.getNodeById(id);
  }

  /** Throws {@link NotFoundException} if it is deleted. */
  public static Relationship relationship(Transaction transaction, long id) {
    return transaction.getRelationshipById(id);
  }

  public static @Nullable Node findNode(Transaction transaction, long id) {
    try {
      return transaction.getNodeById(id);
    } catch (NotFoundException deleted) {
      return null;
    }
  }

  public static @Nullable Relationship findRelationship(Transaction transaction, long id) {
    try {
      return transaction.getRelationshipById(id);
    } catch (NotFoundException deleted) {
      return null;
    }
  }
}
