package kor.search.exact;

import java.lang.ref.SoftReference;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Idle work arrays for one graph: at most one set a core, and none that the heap needs back. */
public final class WorkspacePool {
  private final BlockingQueue<SoftReference<Workspace>> idle =
      new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());

  Workspace take(int nodes) {
    for (SoftReference<Workspace> kept = idle.poll(); kept != null; kept = idle.poll()) {
      Workspace space = kept.get();
      if (space != null && space.localNumber.length >= nodes) {
        return space;
      }
    }
    return new Workspace(nodes);
  }

  /**
   * Only for a workspace whose search ran to its end: an interrupted one leaves its queue dirty.
   */
  void giveBack(Workspace space) {
    space.reset();
    idle.offer(new SoftReference<>(space));
  }
}
