package kor.search.diagram;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * A <i>candidate</i> is one of the two ends of a trip, or a node of one of its keywords. These are
 * all of them, numbered so that those of one keyword are neighbours, with the least weight between
 * them. A candidate costs a sweep only once it is asked for.
 */
final class CandidateMatrix {
  static final int SOURCE = 0;
  static final int TARGET = 1;

  /** What a stop weighs; {@code index} is an index among the keyword's nodes. */
  interface StopWeight {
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
  CandidateMatrix(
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
      for (int candidate = first[each]; candidate < first[each + 1]; candidate++) {
        node[candidate] = keywords.get(each)[candidate - first[each]];
        keyword[candidate] = each;
        stopWeight[candidate] = stops.of(each, candidate - first[each]);
      }
    }
    from = new double[count][];
    to = new double[count][];
  }

  /** The keyword's candidates are those up to the first of the next. */
  int first(int ofKeyword) {
    return first[ofKeyword];
  }

  int count() {
    return node.length;
  }

  int countOf(int ofKeyword) {
    return first[ofKeyword + 1] - first[ofKeyword];
  }

  int node(int candidate) {
    return node[candidate];
  }

  /** Not for an end. */
  int keyword(int candidate) {
    return keyword[candidate];
  }

  double stopWeight(int candidate) {
    return stopWeight[candidate];
  }

  /** What it has reserved so far. */
  long sizeInBytes() {
    return bytes;
  }

  /** For each candidate, the weight of going there from this one and stopping. */
  double[] from(int candidate) {
    double[] row = from[candidate];
    if (row == null) {
      row = atCandidates(isTwoWay ? nodesTo(candidate) : sweep(along, candidate));
      for (int other = 0; other < row.length; other++) {
        row[other] += stopWeight[other];
      }
      from[candidate] = row;
    }
    return row;
  }

  /** For each candidate, the weight of going from there to this one and stopping. */
  double[] to(int candidate) {
    double[] row = to[candidate];
    if (row == null) {
      row = atCandidates(nodesTo(candidate));
      for (int other = 0; other < row.length; other++) {
        row[other] += stopWeight[candidate];
      }
      to[candidate] = row;
    }
    return row;
  }

  /** For each node of the graph, the weight of going from there to this candidate. */
  double[] nodesTo(int candidate) {
    double[] distances = nodesTo.get(node[candidate]);
    if (distances == null) {
      reserve((long) Double.BYTES * nodeCount);
      distances = sweep(against, candidate);
      nodesTo.put(node[candidate], distances);
    }
    return distances;
  }

  private double[] sweep(Sweep sweep, int candidate) {
    double[] distances = Sweep.unreached(nodeCount);
    sweep.into(distances).seed(node[candidate], 0);
    sweep.run();
    return distances;
  }

  private double[] atCandidates(double[] byNode) {
    reserve((long) Double.BYTES * node.length);
    double[] row = new double[node.length];
    for (int candidate = 0; candidate < row.length; candidate++) {
      row[candidate] = byNode[node[candidate]];
    }
    return row;
  }

  private void reserve(long more) {
    limits.reserve(more);
    bytes += more;
  }
}
