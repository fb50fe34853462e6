package kor.snapshot.platform;

import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.kernel.api.KernelTransaction;

/** A cursor over relationships. */
public final class StoredRelationships extends StoredEntities {

  private final RelationshipScanCursor stored;

  StoredRelationships(KernelTransaction kernel) {
    super(kernel);
    stored =
        kernel
            .cursors()
            .allocateRelationshipScanCursor(kernel.cursorContext(), kernel.memoryTracker());
  }

  @Override
  public void rewind() {
    kernel.dataRead().allRelationshipsScan(stored);
  }

  public boolean next() {
    return stored.next();
  }

  @Override
  public boolean moveTo(long id) {
    kernel.dataRead().singleRelationship(id, stored);
    return stored.next();
  }

  public long id() {
    return stored.relationshipReference();
  }

  public long start() {
    return stored.sourceNodeReference();
  }

  public long end() {
    return stored.targetNodeReference();
  }

  /** A small number that stands for {@link #typeName()}. */
  public int type() {
    return stored.type();
  }

  public String typeName() {
    return kernel.tokenRead().relationshipTypeGetName(stored.type());
  }

  public void read(PropertyValues values) {
    stored.properties(properties, values.selection);
    values.fillFrom(properties);
  }

  @Override
  public void close() {
    super.close();
    stored.close();
  }
}
