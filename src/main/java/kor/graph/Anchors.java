package kor.graph;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntToLongFunction;

/**
 * Stored attachments. A place's <em>anchor</em> is the node at which routes meet it. Immutable; an
 * edited version shares what it does not touch.
 */
public final class Anchors implements Attachments {
  public static final Anchors EMPTY = new Anchors(SparseArray.empty(), SparseArray.empty(), 0, 0);

  /** A boxed number, and an array for a place that is alone at its node. */
  public static final int BYTES_PER_PLACE = 40;

  private final SparseArray<Integer> nodeOfPlace;
  private final SparseArray<int[]> placesAtNode;
  private final int count;
  private final long addedBytes;

  private Anchors(
      SparseArray<Integer> nodeOfPlace,
      SparseArray<int[]> placesAtNode,
      int count,
      long addedBytes) {
    this.nodeOfPlace = nodeOfPlace;
    this.placesAtNode = placesAtNode;
    this.count = count;
    this.addedBytes = addedBytes;
  }

  @Override
  public int nodeOf(int place) {
    Integer node = nodeOfPlace.get(place);
    return node == null ? place : node;
  }

  @Override
  public int[] placesAt(int node) {
    int[] places = placesAtNode.get(node);
    return places == null ? new int[] {node} : places;
  }

  @Override
  public int[] nodesOf(int[] places) {
    return count == 0 ? places : Attachments.super.nodesOf(places);
  }

  /**
   * A version with some places moved.
   *
   * @param moved from places to their new nodes, or to themselves if they are no longer attached
   * @param ids put the places of one node in order
   */
  public Anchors with(Int2IntMap moved, IntToLongFunction ids) {
    if (moved.isEmpty()) {
      return this;
    }
    SparseArray.Draft<Integer> nodes = nodeOfPlace.draft();
    Int2ObjectMap<IntSet> touched = new Int2ObjectOpenHashMap<>();
    int nextCount = count;
    for (int place : moved.keySet().toIntArray()) {
      int node = moved.get(place);
      if (nodeOf(place) != place) {
        touched.computeIfAbsent(nodeOf(place), this::attachedTo).remove(place);
        nextCount--;
      }
      if (node != place) {
        touched.computeIfAbsent(node, this::attachedTo).add(place);
        nextCount++;
      }
      nodes.set(place, node == place ? null : node);
    }
    SparseArray.Draft<int[]> places = placesAtNode.draft();
    long added = (long) BYTES_PER_PLACE * moved.size();
    for (int node : touched.keySet().toIntArray()) {
      IntArrayList all = new IntArrayList(touched.get(node));
      all.sort((int a, int b) -> Long.compare(ids.applyAsLong(a), ids.applyAsLong(b)));
      all.add(0, node);
      places.set(node, all.size() == 1 ? null : all.toIntArray());
      added += (long) Integer.BYTES * all.size();
    }
    added += nodes.copiedBytes() + places.copiedBytes();
    return new Anchors(nodes.build(), places.build(), nextCount, added);
  }

  private IntSet attachedTo(int node) {
    int[] places = placesAt(node);
    return new IntOpenHashSet(places, 1, places.length - 1);
  }

  public long sizeInBytes() {
    return addedBytes == 0
        ? 0
        : nodeOfPlace.sizeInBytes() + placesAtNode.sizeInBytes() + (long) BYTES_PER_PLACE * count;
  }

  /** The heap that this version does not share with the one that it was derived from. */
  public long addedBytes() {
    return addedBytes;
  }
}
