package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Places in small arrays for the nodes that one search touches, so that a short trip needs little
 * memory on a graph of any size. Slots are handed out for 32 consecutive nodes at once, which makes
 * finding one a single look-up. All other nodes share the first 32 slots, which nobody may write.
 */
public final class NodeSlots {
  private static final int PAGE_BITS = 5;
  private static final int PAGE = 1 << PAGE_BITS;

  private final int[] firstSlot;
  private final IntArrayList firstNode = IntArrayList.of(-PAGE);

  public NodeSlots(int nodes) {
    firstSlot = new int[(nodes >> PAGE_BITS) + 1];
  }

  /** The heap that it holds at first. Each slot adds less than a byte. */
  public static long sizeInBytes(int nodes) {
    return Integer.BYTES * ((nodes >> PAGE_BITS) + 1L);
  }

  /** The slot to read for a node. */
  public int find(int node) {
    return firstSlot[node >> PAGE_BITS] + (node & (PAGE - 1));
  }

  /** The slot to write for a node. It may raise {@link #count()}. */
  public int claim(int node) {
    if (firstSlot[node >> PAGE_BITS] == 0) {
      firstSlot[node >> PAGE_BITS] = count();
      firstNode.add(node & -PAGE);
    }
    return find(node);
  }

  public int node(int slot) {
    return firstNode.getInt(slot >> PAGE_BITS) + (slot & (PAGE - 1));
  }

  public int count() {
    return firstNode.size() << PAGE_BITS;
  }

  /** What {@link #count()} is once every node has a slot. */
  public int maxCount() {
    return (firstSlot.length + 1) << PAGE_BITS;
  }
}
