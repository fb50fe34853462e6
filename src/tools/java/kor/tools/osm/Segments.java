package kor.tools.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Straight pieces between numbered vertices, each with what is known of its way. */
final class Segments<T> {
  private final LongList spots = new LongArrayList();
  private final IntList starts = new IntArrayList();
  private final IntList ends = new IntArrayList();
  private final List<T> ways = new ArrayList<>();

  int addVertex(Spot spot) {
    spots.add(spot.packed());
    return spots.size() - 1;
  }

  void add(int start, int end, T way) {
    starts.add(start);
    ends.add(end);
    ways.add(way);
  }

  /** Adds a way of the extract that shares no vertex with others. */
  void addWay(Extract extract, long id, T way) {
    for (LongList nodes : extract.stretchesOf(id)) {
      int last = addVertex(extract.spotOf(nodes.getLong(0)));
      for (int i = 1; i < nodes.size(); i++) {
        int next = addVertex(extract.spotOf(nodes.getLong(i)));
        add(last, next, way);
        last = next;
      }
    }
  }

  void set(int segment, T way) {
    ways.set(segment, way);
  }

  /** Ends the segment at a new vertex, which it returns, and adds the rest as another. */
  int split(int segment, Spot spot) {
    int vertex = addVertex(spot);
    add(vertex, end(segment), way(segment));
    ends.set(segment, vertex);
    return vertex;
  }

  int size() {
    return ways.size();
  }

  int vertexCount() {
    return spots.size();
  }

  int start(int segment) {
    return starts.getInt(segment);
  }

  int end(int segment) {
    return ends.getInt(segment);
  }

  T way(int segment) {
    return ways.get(segment);
  }

  Spot spot(int vertex) {
    return Spot.unpack(spots.getLong(vertex));
  }

  Spot along(int segment, double share) {
    return spot(start(segment)).towards(spot(end(segment)), share);
  }

  double metres(int segment) {
    return spot(start(segment)).metresTo(spot(end(segment)));
  }

  /** With the same vertices. */
  Segments<T> only(IntPredicate kept) {
    Segments<T> copy = new Segments<>();
    copy.spots.addAll(spots);
    for (int segment = 0; segment < size(); segment++) {
      if (kept.test(segment)) {
        copy.add(start(segment), end(segment), way(segment));
      }
    }
    return copy;
  }
}
