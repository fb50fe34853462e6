package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.distance.BucketQueue;
import kor.distance.Sweep;

/**
 * The arrays as long as the whole graph that one search needs. They are reused, and reset only
 * where touched, so that a short trip costs the same on a graph of any size.
 */
final class Workspace {
  final double[] fromSource;
  final double[] toTarget;

  /** A node's number in the corridor plus one; 0 outside it. */
  final int[] localNumber;

  final IntArrayList reachedForward = new IntArrayList();
  final IntArrayList reachedBackward = new IntArrayList();
  final BucketQueue queue;

  Workspace(int nodes) {
    fromSource = Sweep.unreached(nodes);
    toTarget = Sweep.unreached(nodes);
    localNumber = new int[nodes];
    queue = new BucketQueue(nodes);
  }

  static long sizeInBytes(long nodes) {
    return (2 * Double.BYTES + 4 * Integer.BYTES) * nodes + BucketQueue.sizeInBytes(nodes);
  }

  void reset() {
    for (int i = 0; i < reachedForward.size(); i++) {
      int node = reachedForward.getInt(i);
      fromSource[node] = Double.POSITIVE_INFINITY;
      localNumber[node] = 0;
    }
    for (int i = 0; i < reachedBackward.size(); i++) {
      toTarget[reachedBackward.getInt(i)] = Double.POSITIVE_INFINITY;
    }
    reachedForward.clear();
    reachedBackward.clear();
  }
}
