package kor.search.stroll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kor.limit.Limits;

/** What speaks against a stroll, as one number. Each rate is for a unit of length. */
final class Flaws {
  static final double RETRACED = 5;

  /**
   * Above the worst that going out and back can cost: half of it retraced, all of it crowded, and
   * the highest toll. Below a second lap, which is all retraced and crowds the first.
   */
  private static final double SHORT = 7;

  /** The last few hundredths of the goal are not worth a worse street. */
  private static final double NEARLY_THERE = 0.03;

  private static final double SLIGHTLY_SHORT = 1.2;
  static final double TOLL = 0.6;
  private static final double CROWDED = 2;

  /** For what is in common with an earlier row, beyond the share that is allowed. */
  private static final double OVERLAPPING = 12;

  /** Parts of a stroll crowd each other within this share of the goal. */
  private static final double ELBOW_ROOM = 0.05;

  /** A way round a corner or a block is less than so many times the shortest. */
  private static final double HAIRPIN = 2;

  private static final int SAMPLES = 32;

  private record Row(Walk walk, BitSet streets) {}

  private final Streets streets;
  private final double maxOverlap;
  private final Limits limits;
  private final WayTree ball;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet inRows = new BitSet();
  private final BitSet seen = new BitSet();

  // By node, how far along the walk in hand it first and last comes; NaN if it does not.
  private final double[] firstAt;
  private final double[] lastAt;

  Flaws(Streets streets, double maxOverlap, Limits limits) {
    this.streets = streets;
    this.maxOverlap = maxOverlap;
    this.limits = limits;
    ball = new WayTree(streets.graph, /* isForward= */ true, limits);
    firstAt = new double[streets.graph.nodeCount()];
    lastAt = new double[firstAt.length];
    Arrays.fill(firstAt, Double.NaN);
  }

  double elbowRoom() {
    return ELBOW_ROOM * streets.goal;
  }

  /**
   * The shortest loop that is more than padding in a walk, which may fall far short of the goal.
   */
  double leastLoopIn(double length) {
    return ELBOW_ROOM * Math.min(length, streets.goal);
  }

  double ofShortfall(double length) {
    return SLIGHTLY_SHORT * length
        + (SHORT - SLIGHTLY_SHORT) * Math.max(0, length - NEARLY_THERE * streets.goal);
  }

  /** It levels off, so that bad streets are still better than no stroll. */
  static double ofToll(double toll, double length) {
    return TOLL * (toll <= 2 * length ? toll : 4 * length * (1 - length / toll));
  }

  /** All of a walk's flaws, or any number from {@code enough} up if they reach that. */
  double of(Walk walk, double enough) {
    walk.crowdedPoints.clear();
    double toll = 0;
    double flaws = ofShortfall(streets.goal - walk.length());
    seen.clear();
    for (int edge : walk.edges) {
      toll += streets.toll[edge];
      flaws += seen.get(streets.street[edge]) ? RETRACED * streets.graph.budget(edge) : 0;
      seen.set(streets.street[edge]);
    }
    limits.step(1 + walk.edges.length / 8);
    flaws += ofToll(toll, walk.length()) + OVERLAPPING * excessOverlap(walk, seen);
    return flaws >= enough ? flaws : flaws + ofCrowding(walk, enough - flaws);
  }

  /** Later walks are to differ from this one. */
  void addRow(Walk walk) {
    limits.reserve(streets.street.length / Byte.SIZE + 32L * walk.nodes.length);
    rows.add(new Row(walk, streetsOf(walk)));
    inRows.or(rows.get(rows.size() - 1).streets);
  }

  boolean isInARow(int street) {
    return inRows.get(street);
  }

  boolean differsFromRows(Walk walk) {
    BitSet own = streetsOf(walk);
    return excessOverlap(walk, own) == 0 && rows.stream().noneMatch(row -> row.streets.equals(own));
  }

  private BitSet streetsOf(Walk walk) {
    BitSet own = new BitSet();
    Arrays.stream(walk.edges).forEach(edge -> own.set(streets.street[edge]));
    return own;
  }

  private double excessOverlap(Walk walk, BitSet own) {
    double excess = 0;
    for (Row row : rows) {
      excess += Math.max(0, Math.max(excessOn(walk, row.streets), excessOn(row.walk, own)));
    }
    return excess;
  }

  private double excessOn(Walk walk, BitSet others) {
    double common = 0;
    for (int edge : walk.edges) {
      common += others.get(streets.street[edge]) ? streets.graph.budget(edge) : 0;
    }
    limits.step(1 + walk.edges.length / 8);
    return common - maxOverlap * walk.length();
  }

  /**
   * For the parts of a walk that lie near another part: the other pavement, or the last bend of a
   * zigzag. Nearness is by the streets, so it needs no locations.
   */
  private double ofCrowding(Walk walk, double enough) {
    for (int i = 0; i < walk.nodes.length; i++) {
      int node = walk.nodes[i];
      firstAt[node] = Double.isNaN(firstAt[node]) ? walk.along[i] : firstAt[node];
      lastAt[node] = walk.along[i];
    }
    double flaws = 0;
    for (int sample = 0; sample < SAMPLES && flaws <= enough; sample++) {
      double along = walk.length() * (sample + 0.5) / SAMPLES;
      double crowding = crowdingAt(walk, walk.positionAt(along));
      flaws += CROWDED * crowding * walk.length() / SAMPLES;
      if (crowding > 0) {
        walk.crowdedPoints.add(along);
      }
    }
    Arrays.stream(walk.nodes).forEach(node -> firstAt[node] = Double.NaN);
    return flaws;
  }

  /** From 0 with no other part in reach, to 1 where one touches. */
  private double crowdingAt(Walk walk, int position) {
    double room = elbowRoom();
    int other =
        ball.cleared()
            .rootedAt(walk.nodes[position])
            .grow(
                streets.graph::budget,
                room,
                node ->
                    !Double.isNaN(firstAt[node])
                        && Math.max(
                                apart(walk, position, firstAt[node]),
                                apart(walk, position, lastAt[node]))
                            > HAIRPIN * ball.length[node] + room / 2);
    return other == WayTree.NONE || room == 0 ? 0 : 1 - ball.length[other] / room;
  }

  /** Along the walk, which on a round trip may be by way of its start. */
  private static double apart(Walk walk, int position, double along) {
    double between = Math.abs(walk.along[position] - along);
    boolean isRound = walk.nodes[0] == walk.nodes[walk.edges.length];
    return isRound ? Math.min(between, walk.length() - between) : between;
  }
}
