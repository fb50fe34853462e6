package kor.search.diagram;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * A <i>station</i> is one of the two ends of a trip, or a node of one of its keywords. These are
 * all of them, numbered so that those of one keyword are neighbours, with the least weight between
 * them. A station costs a sweep only once it is asked for.
 */
public final class Stations {
  static final int SOURCE = 0;
  static final int TARGET = 1;

  /** What a stop weighs; {@code index} is an index among the keyword's nodes. */
  public interface StopWeight {
    double of(int keyword, int index);
  }

  private final int[] first;
  private final int[] node;
  private final int[] keyword;
  private final double[] stopWeight;
  private final int nodeCount;
  private final Sweep along;
  private final Sweep against;
  private final boolean isTwoWay;
  private final Limits limits;

  private final Int2ObjectOpenHashMap<double[]> nodesTo = new Int2ObjectOpenHashMap<>();
  private final double[] @Nullable [] from;
  private final double[] @Nullable [] to;
  private long bytes;

  /** {@code isTwoWay}: the way back between any two nodes weighs the same. */
  public Stations(
      Query query,
      int nodeCount,
      Sweep along,
      Sweep against,
      boolean isTwoWay,
      StopWeight stops,
      Limits limits) {
    this.nodeCount = nodeCount;
    this.along = along;
    this.against = against;
    this.isTwoWay = isTwoWay;
    this.limits = limits;
    List<int[]> keywords = query.keywords();
    first = new int[keywords.size() + 1];
    first[0] = TARGET + 1;
    for (int each = 0; each < keywords.size(); each++) {
      first[each + 1] = first[each] + keywords.get(each).length;
    }
    int count = first[keywords.size()];
    reserve(32L * count);
    node = Arrays.copyOf(new int[] {query.source(), query.target()}, count);
    keyword = new int[count];
    stopWeight = new double[count];
    for (int each = 0; each < keywords.size(); each++) {
      for (int station = first[each]; station < first[each + 1]; station++) {
        node[station] = keywords.get(each)[station - first[each]];
        keyword[station] = each;
        stopWeight[station] = stops.of(each, station - first[each]);
      }
    }
    from = new double[count][];
    to = new double[count][];
  }

  /** The keyword's stations are those up to the first of the next. */
  int first(int ofKeyword) {
    return first[ofKeyword];
  }

  int count() {
    return node.length;
  }

  int countOf(int ofKeyword) {
    return first[ofKeyword + 1] - first[ofKeyword];
  }

  public int node(int station) {
    return node[station];
  }

  /** Not for an end. */
  public int keyword(int station) {
    return keyword[station];
  }

  double stopWeight(int station) {
    return stopWeight[station];
  }

  /** What it has reserved so far. */
  public long sizeInBytes() {
    return bytes;
  }

  /** For each station, the weight of going there from this one and stopping. */
  double[] from(int station) {
    double[] row = from[station];
    if (row == null) {
      row = atStations(isTwoWay ? nodesTo(station) : sweep(along, station));
      for (int other = 0; other < row.length; other++) {
        row[other] += stopWeight[other];
      }
      from[station] = row;
    }
    return row;
  }

  /** For each station, the weight of going from there to this one and stopping. */
  double[] to(int station) {
    double[] row = to[station];
    if (row == null) {
      row = atStations(nodesTo(station));
      for (int other = 0; other < row.length; other++) {
        row[other] += stopWeight[station];
      }
      to[station] = row;
    }
    return row;
  }

  /** For each node of the graph, the weight of going from there to this station. */
  public double[] nodesTo(int station) {
    double[] distances = nodesTo.get(node[station]);
    if (distances == null) {
      reserve((long) Double.BYTES * nodeCount);
      distances = sweep(against, station);
      nodesTo.put(node[station], distances);
    }
    return distances;
  }

  private double[] sweep(Sweep sweep, int station) {
    double[] distances = Sweep.unreached(nodeCount);
    sweep.into(distances).seed(node[station], 0);
    sweep.run();
    return distances;
  }

  private double[] atStations(double[] byNode) {
    reserve((long) Double.BYTES * node.length);
    double[] row = new double[node.length];
    for (int station = 0; station < row.length; station++) {
      row[station] = byNode[node[station]];
    }
    return row;
  }

  private void reserve(long more) {
    limits.reserve(more);
    bytes += more;
  }
}
