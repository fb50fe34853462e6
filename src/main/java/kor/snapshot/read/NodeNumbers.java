package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntPredicate;

/** Numbers nodes as they are read. Ids are mostly dense, and those need no hashing. */
final class NodeNumbers {
  private static final int ALWAYS_DENSE = 1024;

  private final Long2IntOpenHashMap sparse = new Long2IntOpenHashMap();

  /** By id, one more than the number, so that 0 is none. */
  private int[] dense = {};

  private int size;

  int size() {
    return size;
  }

  /** The number of a node, or {@link Contents#ABSENT}. */
  int get(long id) {
    boolean isDense = id >= 0 && id < dense.length && dense[(int) id] != 0;
    return isDense ? dense[(int) id] - 1 : sparse.getOrDefault(id, Contents.ABSENT);
  }

  /** The ids behind the numbers that pass the test. */
  LongSet idsOf(IntPredicate test) {
    LongSet ids = new LongOpenHashSet();
    for (int id = 0; id < dense.length; id++) {
      if (dense[id] != 0 && test.test(dense[id] - 1)) {
        ids.add(id);
      }
    }
    sparse.keySet().longStream().filter(id -> test.test(sparse.get(id))).forEach(ids::add);
    return ids;
  }

  /** Returns the number of the new node. */
  int add(long id) {
    if (id < 2L * size + ALWAYS_DENSE) {
      dense = IntArrays.grow(dense, (int) id + 1);
      dense[(int) id] = size + 1;
    } else {
      sparse.put(id, size);
    }
    return size++;
  }
}
