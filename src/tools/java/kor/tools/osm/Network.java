package kor.tools.osm;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * Lays the walkable ways of an extract out as segments. A one-way one points the way it is walked.
 */
final class Network {
  /** The length of the piece on each side of a node that stands for its obstacle. */
  private static final double OBSTACLE_METRES = 1;

  private final Extract extract;
  private final Progress progress;
  private final Segments<Walkway> segments = new Segments<>();
  private final Long2IntMap vertices = new Long2IntOpenHashMap();
  private int waysDone;

  private Network(Extract extract, Progress progress) {
    this.extract = extract;
    this.progress = progress;
  }

  static Segments<Walkway> of(Extract extract, Progress progress) {
    Network network = new Network(extract, progress);
    extract.walkways.forEach(network::addWay);
    int ofWays = network.segments.size();
    network.addSquares();
    network.addObstacles(ofWays);
    return network.segments;
  }

  private void addWay(long id, Walkway way) {
    progress.at("Laying out the streets", waysDone++, extract.walkways.size());
    boolean isBackward = way.direction() == Walkway.Direction.BACKWARD;
    for (LongList nodes : extract.stretchesOf(id)) {
      for (int i = 1; i < nodes.size(); i++) {
        long from = nodes.getLong(isBackward ? i : i - 1);
        long to = nodes.getLong(isBackward ? i - 1 : i);
        if (from != to) {
          segments.add(endAt(from), endAt(to), way);
        }
      }
    }
  }

  /**
   * A square is walked along its edge, which it may share with a street or the next square. A gate
   * in that edge bars only the way that leads through it.
   */
  private void addSquares() {
    LongSet laid = new LongOpenHashSet();
    for (int segment = 0; segment < segments.size(); segment++) {
      if (segments.way(segment).isStepFree() && !segments.way(segment).isOneWay()) {
        laid.add(pair(segments.start(segment), segments.end(segment)));
      }
    }
    extract.squareEdges.forEach(
        (id, square) -> {
          for (LongList nodes : extract.stretchesOf(id)) {
            for (int i = 1; i < nodes.size(); i++) {
              int from = vertexOf(nodes.getLong(i - 1));
              int to = vertexOf(nodes.getLong(i));
              // Stairs must not take the place of a level edge.
              boolean isNew =
                  square.isStepFree() ? laid.add(pair(from, to)) : !laid.contains(pair(from, to));
              if (from != to && isNew) {
                segments.add(from, to, square);
              }
            }
          }
        });
  }

  /** Like a gate, an obstacle in a square's edge is in the way that leads through it. */
  private void addObstacles(int segmentsOfWays) {
    IntSet steps = verticesOf(extract.stepNodes);
    IntSet noWheelchair = verticesOf(extract.noWheelchairNodes);
    int[] degrees = new int[segments.vertexCount()];
    for (int segment = 0; segment < segmentsOfWays; segment++) {
      degrees[segments.start(segment)]++;
      degrees[segments.end(segment)]++;
    }
    for (int segment = 0; segment < segmentsOfWays; segment++) {
      Walkway way = segments.way(segment);
      int end = segments.end(segment);
      // The end first, since a split keeps the segment's start.
      for (int vertex : new int[] {end, segments.start(segment)}) {
        Walkway piece = steps.contains(vertex) ? way.asSteps() : way;
        piece = noWheelchair.contains(vertex) ? piece.with(Caution.NO_WHEELCHAIR) : piece;
        // Where a path meets a road, the obstacle is the path's.
        boolean passesBy = way.isRoad() && degrees[vertex] > 2;
        if (!piece.equals(way) && !passesBy && !way.isSteps()) {
          double share = Math.min(0.5, OBSTACLE_METRES / segments.metres(segment));
          segments.split(segment, segments.along(segment, vertex == end ? 1 - share : share));
          segments.set(vertex == end ? segments.size() - 1 : segment, piece);
        }
      }
    }
  }

  private IntSet verticesOf(LongSet nodes) {
    return IntOpenHashSet.toSet(
        nodes.longStream().filter(vertices::containsKey).mapToInt(vertices::get));
  }

  /** Each side of a barrier is a dead end of its own. */
  private int endAt(long node) {
    return extract.barredNodes.contains(node)
        ? segments.addVertex(extract.spotOf(node))
        : vertexOf(node);
  }

  private int vertexOf(long node) {
    return vertices.computeIfAbsent(node, (long id) -> segments.addVertex(extract.spotOf(id)));
  }

  private static long pair(int one, int other) {
    return ((long) Math.min(one, other) << Integer.SIZE) | Math.max(one, other);
  }
}
