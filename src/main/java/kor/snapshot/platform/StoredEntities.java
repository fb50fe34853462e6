package kor.snapshot.platform;

import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.kernel.api.KernelTransaction;

/**
 * A cursor over nodes or relationships, with the caller's privileges and uncommitted writes. Unlike
 * the public API, it reads each from the store once, and makes no object for it. It allocates its
 * own kernel cursors, since the parallel runtime refuses the transaction's ambient ones.
 */
abstract class StoredEntities implements AutoCloseable {
  final KernelTransaction kernel;
  final PropertyCursor properties;

  StoredEntities(KernelTransaction kernel) {
    this.kernel = kernel;
    properties =
        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker());
  }

  /** Moves to before the first of all. */
  public abstract void rewind();

  /** False if it is deleted or hidden. This ends a scan. */
  public abstract boolean moveTo(long id);

  @Override
  public void close() {
    properties.close();
  }
}
