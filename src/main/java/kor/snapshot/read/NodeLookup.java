package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.Arrays;
import kor.graph.SparseArray;
import org.jspecify.annotations.Nullable;

/** From a node's database id to its number, which it keeps even while it is out of the snapshot. */
final class NodeLookup {
  private static final int SLOTS = 1 << 22;
  private static final int BYTES_PER_ADDED = 32;

  /** A node that came after the reading, and the others in its slot. */
  private record Added(long id, int number, @Nullable Added next) {}

  private final int[] readInIdOrder;
  private final SparseArray<Added> added;
  private final int addedCount;
  private final long addedBytes;

  private NodeLookup(int[] readInIdOrder, SparseArray<Added> added, int addedCount, long bytes) {
    this.readInIdOrder = readInIdOrder;
    this.added = added;
    this.addedCount = addedCount;
    this.addedBytes = bytes;
  }

  static NodeLookup of(StoredIds<?> nodes, int count) {
    int[] order = new int[count];
    Arrays.setAll(order, node -> node);
    // Linear for ids that are in order already, as a scan yields them.
    IntArrays.mergeSort(order, (a, b) -> Long.compare(nodes.id(a), nodes.id(b)));
    return new NodeLookup(order, SparseArray.empty(), 0, 0);
  }

  /** The number, or {@link Contents#ABSENT}. */
  int find(long id, StoredIds<?> nodes) {
    int low = 0;
    int high = readInIdOrder.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      long found = nodes.id(readInIdOrder[middle]);
      if (found == id) {
        return readInIdOrder[middle];
      }
      if (found < id) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    for (Added node = added.get(slot(id)); node != null; node = node.next()) {
      if (node.id() == id) {
        return node.number();
      }
    }
    return Contents.ABSENT;
  }

  NodeLookup with(Long2IntMap numbers) {
    if (numbers.isEmpty()) {
      return this;
    }
    Int2ObjectMap<Added> slots = new Int2ObjectOpenHashMap<>();
    for (Long2IntMap.Entry node : numbers.long2IntEntrySet()) {
      int slot = slot(node.getLongKey());
      Added others = slots.containsKey(slot) ? slots.get(slot) : added.get(slot);
      slots.put(slot, new Added(node.getLongKey(), node.getIntValue(), others));
    }
    SparseArray.Draft<Added> draft = added.draft();
    slots.forEach(draft::set);
    long bytes = draft.copiedBytes() + (long) BYTES_PER_ADDED * numbers.size();
    return new NodeLookup(readInIdOrder, draft.build(), addedCount + numbers.size(), bytes);
  }

  long sizeInBytes() {
    long later = addedCount == 0 ? 0 : added.sizeInBytes() + (long) BYTES_PER_ADDED * addedCount;
    return (long) Integer.BYTES * readInIdOrder.length + later;
  }

  long addedBytes() {
    return addedBytes;
  }

  /** Neighbouring ids share the blocks of the array. */
  private static int slot(long id) {
    return (int) (id + HashCommon.mix(id / SLOTS)) & (SLOTS - 1);
  }
}
