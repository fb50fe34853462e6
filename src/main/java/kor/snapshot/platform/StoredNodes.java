package kor.snapshot.platform;

import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.kernel.api.KernelTransaction;

/** A cursor over nodes. */
public final class StoredNodes extends StoredEntities {
  private final NodeCursor stored;

  StoredNodes(KernelTransaction kernel) {
    super(kernel);
    stored = kernel.cursors().allocateNodeCursor(kernel.cursorContext(), kernel.memoryTracker());
  }

  @Override
  public void rewind() {
    kernel.dataRead().allNodesScan(stored);
  }

  public boolean next() {
    return stored.next();
  }

  @Override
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
    super.close();
    stored.close();
  }
}
