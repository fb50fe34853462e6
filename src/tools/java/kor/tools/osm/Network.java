package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * Lays the walkable ways of an extract out as segments. A one-way one points the way it is walked.
 */
final class Network {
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
    network.addSquares();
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
      if (!segments.way(segment).isSteps() && !segments.way(segment).isOneWay()) {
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
                  square.isSteps() ? !laid.contains(pair(from, to)) : laid.add(pair(from, to));
              if (from != to && isNew) {
                segments.add(from, to, square);
              }
            }
          }
        });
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
