package kor.search.stroll;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;

/**
 * Finds ways of a given length to take the place of a stretch of a walk, clear of the rest of it.
 * One tree grows from each end of the stretch, and each edge between the two, a <i>bridge</i>,
 * gives a way.
 */
final class Rerouting {
  /** Of the length. Half would find every way's middle edge; more gives more ways. */
  private static final double TREE_REACH = 0.55;

  /** Keeps ways straight where the objective is nought. */
  private static final double PER_LENGTH = 0.1;

  private static final double NEAR_THE_WALK = 1.2;
  private static final double IN_AN_EARLIER_ROW = 1;
  private static final int BRIDGES_TRACED = 32;
  private static final int WAYS_OFFERED = 2;

  /** A tree with the sums along each node's way. */
  private final class Side {
    final WayTree tree;
    final double[] toll = new double[streets.graph.nodeCount()];
    final double[] surcharge = new double[toll.length];

    Side(boolean isForward) {
      tree = new WayTree(streets.graph, isForward, limits);
    }

    void grow(int root, double longest) {
      tree.cleared().rootedAt(root).grow(Rerouting.this::weightOf, longest, node -> false);
      toll[root] = 0;
      surcharge[root] = 0;
      for (int i = 1; i < tree.reached.size(); i++) {
        int node = tree.reached.getInt(i);
        toll[node] = toll[tree.parent[node]] + streets.toll[tree.parentEdge[node]];
        surcharge[node] = surcharge[tree.parent[node]] + surchargeOn(tree.parentEdge[node]);
      }
    }
  }

  private record Way(IntArrayList edges, double flaws) {}

  private final Streets streets;
  private final Adjacency arcs;
  private final Flaws flaws;
  private final SplittableRandom random;
  private final Limits limits;
  private final Side out;
  private final Side home;
  private final WayTree nearby;

  /** The streets of what stays of the walk. */
  private final BitSet kept = new BitSet();

  private final BitSet seen = new BitSet();

  /** By node, from 1 on what stays of the walk to 0 where there is room enough. */
  private final double[] nearness;

  /** By node, the length of its way out that the tree home runs along in reverse. */
  private final double[] doubled;

  Rerouting(Streets streets, Flaws flaws, SplittableRandom random, Limits limits) {
    this.streets = streets;
    this.flaws = flaws;
    this.random = random;
    this.limits = limits;
    arcs = streets.graph.forward();
    out = new Side(/* isForward= */ true);
    home = new Side(/* isForward= */ false);
    nearby = new WayTree(streets.graph, /* isForward= */ true, limits);
    nearness = new double[streets.graph.nodeCount()];
    doubled = new double[nearness.length];
  }

  /**
   * A few ways between two positions, of at most {@code length} and near it.
   *
   * @param swingsOut they first go to a random node about a third of that away, and so span a
   *     triangle even if both positions are at one node
   */
  List<IntArrayList> ways(Walk walk, int from, int to, double length, boolean swingsOut) {
    IntArrayList lead = new IntArrayList();
    int start = walk.nodes[from];
    double left = length;
    keepClearOf(walk, from, to, lead);
    if (swingsOut) {
      double away = length * random.nextDouble(0.2, 0.4);
      out.grow(start, away);
      start = corner(away);
      out.tree.appendWay(start, lead);
      left -= out.tree.length[start];
      keepClearOf(walk, from, to, lead);
    }
    out.grow(start, TREE_REACH * left);
    home.grow(walk.nodes[to], TREE_REACH * left);
    return bridged(lead, left).stream()
        .sorted(Comparator.comparingDouble(Way::flaws))
        .limit(WAYS_OFFERED)
        .map(Way::edges)
        .toList();
  }

  private void keepClearOf(Walk walk, int from, int to, IntArrayList lead) {
    for (int i = 0; i < nearby.reached.size(); i++) {
      nearness[nearby.reached.getInt(i)] = 0;
    }
    kept.clear();
    nearby.cleared();
    for (int i = 0; i < walk.edges.length; i++) {
      if (i < from || i >= to) {
        keep(walk.edges[i]);
      }
    }
    lead.forEach(this::keep);
    double room = flaws.elbowRoom();
    nearby.grow(streets.graph::budget, room, node -> false);
    for (int i = 0; room > 0 && i < nearby.reached.size(); i++) {
      int node = nearby.reached.getInt(i);
      nearness[node] = 1 - nearby.length[node] / room;
    }
  }

  private void keep(int edge) {
    kept.set(streets.street[edge]);
    nearby.rootedAt(arcs.neighbour[edge]);
  }

  private double weightOf(int edge) {
    return Flaws.TOLL * streets.toll[edge] + PER_LENGTH * arcs.budget[edge] + surchargeOn(edge);
  }

  private double surchargeOn(int edge) {
    int street = streets.street[edge];
    return arcs.budget[edge]
        * (NEAR_THE_WALK * nearness[arcs.neighbour[edge]]
            + (kept.get(street) ? Flaws.RETRACED : 0)
            + (flaws.isInARow(street) ? IN_AN_EARLIER_ROW : 0));
  }

  /** A random node far out in the tree, with a good way to it and another way on. */
  private int corner(double away) {
    WayTree tree = out.tree;
    int best = tree.reached.getInt(0);
    double least = Double.POSITIVE_INFINITY;
    for (int draw = 0; draw < BRIDGES_TRACED; draw++) {
      int node = tree.reached.getInt(random.nextInt(tree.reached.size()));
      double against =
          2 * (away - tree.length[node])
              + out.surcharge[node]
              + Flaws.ofToll(out.toll[node], tree.length[node])
              + away * (random.nextDouble() + (closesACycle(node) ? 0 : 2));
      if (against < least) {
        least = against;
        best = node;
      }
    }
    return best;
  }

  private boolean closesACycle(int node) {
    WayTree tree = out.tree;
    for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
      int next = arcs.neighbour[edge];
      if (tree.has(next) && next != tree.parent[node] && tree.parent[next] != node) {
        return true;
      }
    }
    return false;
  }

  /**
   * Only tracing a way shows whether its two halves share streets. So the bridges are dealt into a
   * few lots, and the likeliest of each is traced.
   */
  private List<Way> bridged(IntArrayList lead, double length) {
    double[] least = new double[BRIDGES_TRACED];
    int[] tails = new int[BRIDGES_TRACED];
    int[] bridges = new int[BRIDGES_TRACED];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    limits.step(out.tree.reached.size());
    for (int i = 0; i < out.tree.reached.size(); i++) {
      int tail = out.tree.reached.getInt(i);
      int before = out.tree.parent[tail];
      doubled[tail] =
          before == WayTree.NONE
              ? 0
              : doubled[before]
                  + (leadsHomeBy(tail, before) ? arcs.budget[out.tree.parentEdge[tail]] : 0);
      for (int edge = arcs.first[tail]; edge < arcs.first[tail + 1]; edge++) {
        int head = arcs.neighbour[edge];
        if (home.tree.has(head) && !isSameAsNextBridge(edge, head)) {
          boolean turnsBack = head == before || leadsHomeBy(head, tail);
          double likely = flawsOver(tail, edge, length) + doubled[tail] + (turnsBack ? length : 0);
          int lot = edge % BRIDGES_TRACED;
          if (likely < least[lot]) {
            least[lot] = likely;
            tails[lot] = tail;
            bridges[lot] = edge;
          }
        }
      }
    }
    List<Way> ways = new ArrayList<>();
    for (int lot = 0; lot < BRIDGES_TRACED; lot++) {
      if (least[lot] < Double.POSITIVE_INFINITY) {
        ways.add(traced(lead, tails[lot], bridges[lot], length));
      }
    }
    return ways;
  }

  private boolean leadsHomeBy(int node, int next) {
    return home.tree.has(node) && home.tree.parent[node] == next;
  }

  private boolean isSameAsNextBridge(int edge, int head) {
    return out.tree.has(head)
        && out.tree.parentEdge[head] == edge
        && home.tree.parent[head] != WayTree.NONE;
  }

  /** Infinite if the way over this bridge is too long. */
  private double flawsOver(int tail, int bridge, double length) {
    int head = arcs.neighbour[bridge];
    double total = out.tree.length[tail] + arcs.budget[bridge] + home.tree.length[head];
    return total > length * (1 + Route.TIE)
        ? Double.POSITIVE_INFINITY
        : flaws.ofShortfall(length - total)
            + Flaws.ofToll(out.toll[tail] + streets.toll[bridge] + home.toll[head], total)
            + out.surcharge[tail]
            + surchargeOn(bridge)
            + home.surcharge[head];
  }

  private Way traced(IntArrayList lead, int tail, int bridge, double length) {
    IntArrayList edges = new IntArrayList(lead);
    out.tree.appendWay(tail, edges);
    edges.add(bridge);
    home.tree.appendWay(arcs.neighbour[bridge], edges);
    double twice = 0;
    seen.clear();
    for (int i = lead.size(); i < edges.size(); i++) {
      int street = streets.street[edges.getInt(i)];
      twice += seen.get(street) && !kept.get(street) ? arcs.budget[edges.getInt(i)] : 0;
      seen.set(street);
    }
    return new Way(edges, flawsOver(tail, bridge, length) + Flaws.RETRACED * twice);
  }
}
