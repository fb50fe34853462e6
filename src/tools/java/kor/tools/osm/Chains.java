package kor.tools.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kor.tools.osm.City.Street;
import kor.tools.osm.City.Weights;

/** Joins each chain of segments that runs from junction to junction into a street. */
final class Chains {
  private static final int NONE = -1;

  private final Segments<Walkway> segments;
  private final Traffic traffic;
  private final double longestMetres;

  /** The first two segments at each vertex. One with more is a junction. */
  private final int[] first;

  private final int[] second;
  private final BitSet isJunction = new BitSet();
  private final BitSet isUsed = new BitSet();
  private final int[] junctionNumbers;
  private final List<Spot> junctions = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();

  Chains(Segments<Walkway> segments, Traffic traffic, double longestMetres) {
    this.segments = segments;
    this.traffic = traffic;
    this.longestMetres = longestMetres;
    first = unset(segments.vertexCount());
    second = unset(segments.vertexCount());
    junctionNumbers = unset(segments.vertexCount());
    for (int segment = 0; segment < segments.size(); segment++) {
      meet(segments.start(segment), segment);
      meet(segments.end(segment), segment);
    }
    for (int vertex = 0; vertex < first.length; vertex++) {
      if (first[vertex] != NONE && !runsThrough(vertex)) {
        isJunction.set(vertex);
      }
    }
  }

  /** Makes the vertex a junction, if it is none yet, and returns its number. */
  int junctionAt(int vertex) {
    if (junctionNumbers[vertex] == NONE) {
      isJunction.set(vertex);
      junctionNumbers[vertex] = addJunction(segments.spot(vertex));
    }
    return junctionNumbers[vertex];
  }

  List<Spot> junctions() {
    return junctions;
  }

  List<Street> join(Progress progress) {
    for (int segment = 0; segment < segments.size(); segment++) {
      progress.at("Measuring the streets", segment, segments.size());
      if (!isUsed.get(segment) && isJunction.get(segments.start(segment))) {
        follow(segments.start(segment), segment);
      }
      boolean mayTurn = !segments.way(segment).isOneWay();
      if (!isUsed.get(segment) && mayTurn && isJunction.get(segments.end(segment))) {
        follow(segments.end(segment), segment);
      }
    }
    // What is left are rings that meet nothing.
    for (int ring = isUsed.nextClearBit(0);
        ring < segments.size();
        ring = isUsed.nextClearBit(ring)) {
      isJunction.set(segments.start(ring));
      follow(segments.start(ring), ring);
    }
    return streets;
  }

  private int addJunction(Spot spot) {
    junctions.add(spot);
    return junctions.size() - 1;
  }

  private void meet(int vertex, int segment) {
    if (first[vertex] == NONE) {
      first[vertex] = segment;
    } else if (second[vertex] == NONE) {
      second[vertex] = segment;
    } else {
      isJunction.set(vertex);
    }
  }

  private boolean runsThrough(int vertex) {
    if (second[vertex] == NONE) {
      return false;
    }
    Walkway way = segments.way(first[vertex]);
    boolean oneLeaves =
        (segments.start(first[vertex]) == vertex) != (segments.start(second[vertex]) == vertex);
    return way.joins(segments.way(second[vertex])) && (oneLeaves || !way.isOneWay());
  }

  private void follow(int junction, int firstSegment) {
    IntList vertices = IntArrayList.of(junction);
    IntList chain = new IntArrayList();
    int vertex = junction;
    int segment = firstSegment;
    do {
      isUsed.set(segment);
      chain.add(segment);
      vertex = segments.start(segment) == vertex ? segments.end(segment) : segments.start(segment);
      vertices.add(vertex);
      segment = first[vertex] == segment ? second[vertex] : first[vertex];
    } while (!isJunction.get(vertex));
    // A loop gets a junction halfway, so that a trip can start on it.
    int cut = vertex == junction ? chain.size() / 2 : 0;
    if (cut > 0) {
      add(vertices.subList(0, cut + 1), chain.subList(0, cut));
    }
    add(vertices.subList(cut, vertices.size()), chain.subList(cut, chain.size()));
  }

  /** Cuts a long chain into equal streets, but not stairs, where "no stairs" could not start. */
  private void add(IntList vertices, IntList chain) {
    Walkway kind = segments.way(chain.getInt(0));
    double metres = chain.intStream().mapToDouble(segments::metres).sum();
    int parts = kind.isSteps() ? 1 : (int) Math.max(1, Math.ceil(metres / longestMetres));
    double each = metres / parts;
    Draft street = new Draft(junctionAt(vertices.getInt(0)));
    for (int i = 0; i < chain.size(); i++) {
      Walkway way = segments.way(chain.getInt(i));
      Spot to = segments.spot(vertices.getInt(i + 1));
      for (; parts > 1 && street.metresIfLedTo(to) > each; parts--) {
        Spot cut = street.end.towards(to, street.shareUntil(each, to));
        street.leadTo(cut, way);
        int junction = addJunction(cut);
        streets.add(street.endingAt(junction, kind));
        street = new Draft(junction);
      }
      street.leadTo(to, way);
    }
    streets.add(street.endingAt(junctionAt(vertices.getInt(chain.size())), kind));
  }

  /** A street that has yet to reach its second junction. */
  private final class Draft {
    private final int from;
    private final LongList geometry = new LongArrayList();
    private Weights weights = new Weights(0, 0, 0);
    private Spot end;

    Draft(int from) {
      this.from = from;
      end = junctions.get(from);
      geometry.add(end.packed());
    }

    double metresIfLedTo(Spot next) {
      return weights.metres() + end.metresTo(next);
    }

    /** How much of the way to the next spot brings the street to this length. */
    double shareUntil(double metres, Spot next) {
      return (metres - weights.metres()) / end.metresTo(next);
    }

    void leadTo(Spot next, Walkway way) {
      double metres = end.metresTo(next);
      double factor = traffic.along(way, end, next, metres) + way.discomfortWithCautions();
      weights = weights.plus(Weights.of(metres, way.metresPerMinute(), factor));
      geometry.add(next.packed());
      end = next;
    }

    Street endingAt(int junction, Walkway kind) {
      return new Street(from, junction, kind, weights, geometry, "");
    }
  }

  private static int[] unset(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NONE);
    return values;
  }
}
