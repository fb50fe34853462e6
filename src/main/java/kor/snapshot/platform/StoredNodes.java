package kor.snapshot.platform;

import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.kernel.api.KernelTransaction;

/** A cursor over nodes; see {@link StoredRelationships}. */
public final class StoredNodes implements AutoCloseable {
  private final KernelTransaction kernel;
  private final NodeCursor stored;
  private final PropertyCursor properties;

  StoredNodes(KernelTransaction kernel) {
    this.kernel = kernel;
    stored = kernel.cursors().allocateNodeCursor(kernel.cursorContext(), kernel.memoryTracker());
    properties =
        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker());
  }

  /** Moves to before the first of all. */
  public void rewind() {
    kernel.dataRead().allNodesScan(stored);
  }

  public boolean next() {
    return stored.next();
  }

  /** False if it is deleted or hidden. This ends a scan. */
  public boolean moveTo(long id) {
    kernel.dataRead().singleNode(id, stored);
    return stored.next();
  }

  public long id() {
    return stored.nodeReference();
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
