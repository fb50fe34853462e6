package kor.snapshot.platform;

import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.kernel.api.KernelTransaction;

/**
 * A cursor over relationships, with the caller's privileges and uncommitted writes. Unlike the
 * public API, it reads each from the store once, and makes no object for it.
 */
public final class StoredRelationships implements AutoCloseable {
  private final KernelTransaction kernel;

  // Its own, since the parallel runtime refuses the transaction's ambient cursors.
  private final RelationshipScanCursor stored;
  private final PropertyCursor properties;

  StoredRelationships(KernelTransaction kernel) {
    this.kernel = kernel;
    stored =
        kernel
            .cursors()
            .allocateRelationshipScanCursor(kernel.cursorContext(), kernel.memoryTracker());
    properties =
        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker());
  }

  /** Moves to before the first of all. */
  public void rewind() {
    kernel.dataRead().allRelationshipsScan(stored);
  }

  public boolean next() {
    return stored.next();
  }

  /** False if it is deleted or hidden. This ends a scan. */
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
    properties.close();
    stored.close();
  }
}
