package kor.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable array that is null almost everywhere. It is a tree of three levels, and a changed
 * copy shares every block that it did not touch, so making it, and comparing the two, cost about
 * what was changed.
 */
public final class SparseArray<T> {
  private static final int LEAF_BITS = 5;
  private static final int BRANCH_BITS = 8;
  private static final int ROOT_SHIFT = LEAF_BITS + BRANCH_BITS;
  private static final int LEAF = 1 << LEAF_BITS;
  private static final int BRANCH = 1 << BRANCH_BITS;

  // Shared blanks stand in for absent blocks, so that a look-up tests for none.
  private static final @Nullable Object[] BLANK_LEAF = new Object[LEAF];
  private static final @Nullable Object[][] BLANK_BRANCH = blankBranch();

  private final @Nullable Object[][][] root;
  private final long blockBytes;

  private SparseArray(@Nullable Object[][][] root, long blockBytes) {
    this.root = root;
    this.blockBytes = blockBytes;
  }

  public static <T> SparseArray<T> empty() {
    return new SparseArray<>(new Object[0][][], 0);
  }

  private static @Nullable Object[][] blankBranch() {
    @Nullable Object[][] branch = new Object[BRANCH][];
    Arrays.fill(branch, BLANK_LEAF);
    return branch;
  }

  /** Null wherever nothing was set, however large the index. */
  @SuppressWarnings("unchecked") // Only values of T are stored.
  public @Nullable T get(int index) {
    return (T) branch(index >>> ROOT_SHIFT)[leafOf(index)][index & (LEAF - 1)];
  }

  /** The heap of the tree, without its values. */
  public long sizeInBytes() {
    return bytesOf(root.length) + blockBytes;
  }

  /** Names, in ascending order, each index at which the two do not hold the same object. */
  public void forEachDifference(SparseArray<T> other, IntConsumer action) {
    for (int top = 0; top < Math.max(root.length, other.root.length); top++) {
      @Nullable Object[][] mine = branch(top);
      @Nullable Object[][] theirs = other.branch(top);
      for (int leaf = 0; mine != theirs && leaf < BRANCH; leaf++) {
        for (int i = 0; mine[leaf] != theirs[leaf] && i < LEAF; i++) {
          if (mine[leaf][i] != theirs[leaf][i]) {
            action.accept(top << ROOT_SHIFT | leaf << LEAF_BITS | i);
          }
        }
      }
    }
  }

  /** Names, in ascending order, each index that holds a value. */
  public void forEachIndex(IntConsumer action) {
    forEachDifference(empty(), action);
  }

  public Draft<T> draft() {
    return new Draft<>(this);
  }

  private @Nullable Object[][] branch(int top) {
    return top < root.length ? root[top] : BLANK_BRANCH;
  }

  private static int leafOf(int index) {
    return (index >>> LEAF_BITS) & (BRANCH - 1);
  }

  private static long bytesOf(int references) {
    return 16 + 4L * references;
  }

  /** A changed copy in the making, for one thread. */
  public static final class Draft<T> {
    private SparseArray<T> shared;
    private @Nullable Object[][][] root;
    private long blockBytes;
    private long copiedBytes;

    private Draft(SparseArray<T> original) {
      shared = original;
      root = original.root;
      blockBytes = original.blockBytes;
    }

    public void set(int index, @Nullable T value) {
      int top = index >>> ROOT_SHIFT;
      if (root == shared.root || top >= root.length) {
        int length = root.length;
        root = Arrays.copyOf(root, Math.max(length, top + 1));
        Arrays.fill(root, length, root.length, BLANK_BRANCH);
      }
      if (root[top] == shared.branch(top)) {
        count(BRANCH, root[top] == BLANK_BRANCH);
        root[top] = root[top].clone();
      }
      @Nullable Object[][] branch = root[top];
      int leaf = leafOf(index);
      if (branch[leaf] == shared.branch(top)[leaf]) {
        count(LEAF, branch[leaf] == BLANK_LEAF);
        branch[leaf] = branch[leaf].clone();
      }
      branch[leaf][index & (LEAF - 1)] = value;
    }

    private void count(int references, boolean isNew) {
      copiedBytes += bytesOf(references);
      blockBytes += isNew ? bytesOf(references) : 0;
    }

    /** The heap of the blocks that it does not share with the original. */
    public long copiedBytes() {
      return bytesOf(root.length) + copiedBytes;
    }

    /** Later changes to the draft leave the result alone. */
    public SparseArray<T> build() {
      shared = new SparseArray<>(root, blockBytes);
      return shared;
    }
  }
}
