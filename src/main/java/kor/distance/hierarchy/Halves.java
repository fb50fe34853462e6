package kor.distance.hierarchy;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import kor.graph.SparseArray;

/**
 * The two arcs that each shortcut joins. It is immutable, so that a query can unpack its route
 * after the hierarchy has moved on to another version of the graph.
 */
final class Halves {
  /** Stands for an edge that was removed. */
  static final int GONE = Integer.MAX_VALUE;

  private static final int PAGE = 256;

  private final SparseArray<int[]> pages;

  private Halves(SparseArray<int[]> pages) {
    this.pages = pages;
  }

  /** From the arcs of each shortcut in turn. */
  static Halves of(int[] arcs) {
    SparseArray.Draft<int[]> pages = SparseArray.<int[]>empty().draft();
    for (int from = 0; from < arcs.length; from += PAGE) {
      pages.set(from / PAGE, Arrays.copyOfRange(arcs, from, from + PAGE));
    }
    return new Halves(pages.build());
  }

  static long sizeInBytes(long shortcuts) {
    return (2 * shortcuts / PAGE + 1) * (Integer.BYTES * PAGE + 24);
  }

  int get(int shortcut, boolean first) {
    int index = 2 * shortcut + (first ? 0 : 1);
    return requireNonNull(pages.get(index / PAGE))[index % PAGE];
  }

  Halves with(int shortcut, int in, int out) {
    int index = 2 * shortcut;
    int[] old = pages.get(index / PAGE);
    int[] page = old == null ? new int[PAGE] : old.clone();
    page[index % PAGE] = in;
    page[index % PAGE + 1] = out;
    SparseArray.Draft<int[]> next = pages.draft();
    next.set(index / PAGE, page);
    return new Halves(next.build());
  }

  /** Appends the graph's own edges that an arc stands for. */
  void unpack(int arc, IntArrayList edges) {
    IntArrayList pending = IntArrayList.of(arc);
    while (!pending.isEmpty()) {
      int next = pending.popInt();
      if (next >= 0) {
        edges.add(next);
      } else {
        pending.push(get(~next, false));
        pending.push(get(~next, true));
      }
    }
  }
}
