package kor.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where nodes are. Immutable. Edited nodes lie in a small tree of their own, until they outnumber
 * the square root of the others a few times.
 */
public final class Locations {
  public static final int BYTES_PER_NODE = KdTree.BYTES_PER_NODE;
  private static final int SETTLING_FACTOR = 16;
  private static final int[] NO_NODES = {};
  private static final KdTree NO_TREE =
      new KdTree(NO_NODES, node -> new Location(false, 0, 0, 0), Limits.none());
  public static final Locations NONE = new Locations(NO_TREE, NO_NODES, NO_TREE);

  private final KdTree settled;

  /** Ascending. What the settled tree says of these is outdated. */
  private final int[] edited;

  private final KdTree recent;

  private Locations(KdTree settled, int[] edited, KdTree recent) {
    this.settled = settled;
    this.edited = edited;
    this.recent = recent;
  }

  public @Nullable Location of(int node) {
    return (SortedNodes.contains(edited, node) ? recent : settled).of(node);
  }

  /**
   * A version in which these nodes are where {@code now} says, or nowhere if it says null. What it
   * does not share with this one is reserved in {@code limits}.
   */
  public Locations with(IntStream nodes, IntFunction<@Nullable Location> now, Limits limits) {
    int[] moved =
        SortedNodes.of(nodes.filter(node -> !Objects.equals(now.apply(node), of(node))).toArray());
    if (moved.length == 0) {
      return this;
    }
    IntFunction<@Nullable Location> next =
        node -> SortedNodes.contains(moved, node) ? now.apply(node) : of(node);
    int[] all = SortedNodes.union(List.of(edited, moved));
    return (long) all.length * all.length > (long) SETTLING_FACTOR * settled.nodes.length
        ? new Locations(
            tree(SortedNodes.union(List.of(settled.nodes, all)), next, limits), NO_NODES, NO_TREE)
        : new Locations(settled, all, tree(all, next, limits));
  }

  private static KdTree tree(int[] nodes, IntFunction<@Nullable Location> where, Limits limits) {
    limits.reserve((long) BYTES_PER_NODE * nodes.length);
    int[] located = Arrays.stream(nodes).filter(node -> where.apply(node) != null).toArray();
    return new KdTree(located, node -> Objects.requireNonNull(where.apply(node)), limits);
  }

  /** Whether a node within the distance passes the test. It is asked in no particular order. */
  public boolean anyWithin(Location centre, double distance, IntPredicate test, Limits limits) {
    KdTree.Probe probe =
        new KdTree.Probe(centre.squaredChordOf(distance)) {
          @Override
          void meet(int node, double squaredChord) {
            reach = test.test(node) ? -1 : reach;
          }
        };
    search(centre, probe, limits);
    return probe.reach < 0;
  }

  void search(Location centre, KdTree.Probe probe, Limits limits) {
    settled.search(centre, edited, probe, limits);
    recent.search(centre, NO_NODES, probe, limits);
  }

  public long sizeInBytes() {
    return (long) BYTES_PER_NODE * settled.nodes.length + editedBytes();
  }

  /** The heap that this version does not share with the one that it was derived from. */
  public long addedBytes() {
    return edited.length == 0 ? sizeInBytes() : editedBytes();
  }

  private long editedBytes() {
    return (long) BYTES_PER_NODE * recent.nodes.length + (long) Integer.BYTES * edited.length;
  }
}
