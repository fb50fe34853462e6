package kor.search.exact;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Timetable;
import kor.search.Visit;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search of a branch of an itinerary, over labels (node, stops made, objective,
 * time). A move is an edge or a stop. Since a route may wait, less time is never worse.
 */
final class TimedSearch extends BestFirstSearch {
  /** The arrays here, a heap entry, a hash slot and a share of a stop, with room to double. */
  private static final long BYTES_PER_LABEL = 140;

  private static final int NONE = -2;
  private static final int NO_EDGE = -1;

  private final Corridor corridor;
  private final Agenda agenda;
  private final Query query;
  private final Outlook outlook;
  private final TimedBranch branch;
  private final boolean onlyBest;
  private final Limits limits;

  private final int walked;
  private final Int2IntOpenHashMap lastOnWalk = new Int2IntOpenHashMap();
  private final Long2IntOpenHashMap firstOfState = new Long2IntOpenHashMap();
  private final Int2ObjectOpenHashMap<Timetables.Partial> startOfLabel =
      new Int2ObjectOpenHashMap<>();
  private final List<StopChain> better = new ArrayList<>();

  private int[] edge = {};
  private int[] parent = {};
  private int[] node = {};
  private int[] position = {};
  private int[] nextOfState = {};
  private StopChain[] chain = {};
  private Outlook.Stage[] stage = {};
  private double[] objective = {};
  private double[] time = {};
  private float[] leastBudgetVia = {};

  private double finishBy;
  private boolean wantsSoonest;
  private int best = NONE;

  /** {@code onlyBest}: the branch is all routes, and any best one will do. */
  TimedSearch(
      Corridor corridor,
      Agenda agenda,
      Outlook outlook,
      TimedBranch branch,
      boolean onlyBest,
      double ceiling,
      Limits limits) {
    super(ceiling);
    this.corridor = corridor;
    this.agenda = agenda;
    this.query = corridor.query;
    this.outlook = outlook;
    this.branch = branch;
    this.onlyBest = onlyBest;
    this.limits = limits;
    finishBy = query.budgetLimit();
    walked = branch.walk().edges().length;
    firstOfState.defaultReturnValue(NONE);
    lastOnWalk.defaultReturnValue(-1);
    if (!branch.loops()) {
      int[] nodes = branch.walk().nodes(corridor.graph);
      for (int i = 0; i < nodes.length; i++) {
        lastOnWalk.put(nodes[i], i);
      }
    }
  }

  /** Looks below the ceiling for the route that ends soonest, if it ends before {@code finish}. */
  TimedSearch soonerThan(double finish) {
    wantsSoonest = true;
    finishBy = finish * (1 - Route.ROUNDING);
    return this;
  }

  @Override
  void start() {
    int[] edges = branch.walk().edges();
    int end = walked == 0 ? query.source() : corridor.graph.head(edges[walked - 1]);
    for (Timetables.Partial start : branch.starts()) {
      Outlook.Stage reached = outlook.stage(start.chain().made());
      double score = query.minimizesBudget() ? start.time() : start.objective();
      int label = add(NO_EDGE, NONE, end, start.chain(), reached, score, start.time());
      startOfLabel.put(label, start);
      if (onlyBest) {
        expand(label);
      } else if (!branch.mustMove() && isGoal(end, reached)) {
        finish(label);
      } else {
        travel(label, branch.bannedEdges());
      }
    }
  }

  @Override
  void expand(int label) {
    int here = node[label];
    if (isGoal(here, stage[label])) {
      finish(label);
      return;
    }
    int due = agenda.due(covered(label), corridor.keywordsAt[here]);
    int forced = due == 0 ? 0 : agenda.forced(due, covered(label), here, time[label], onlyBest);
    for (int rest = forced == 0 ? due : forced; rest != 0; rest &= rest - 1) {
      int keyword = Integer.numberOfTrailingZeros(rest);
      for (Visit visit : agenda.visitsAt(keyword, here)) {
        double departure = agenda.departure(chain[label], keyword, visit, time[label]);
        if (departure <= finishBy && Double.isFinite(departure)) {
          StopChain longer = chain[label].then(keyword, visit.place(), position[label]);
          offer(
              NO_EDGE,
              label,
              here,
              longer,
              outlook.stage(longer.made()),
              objective[label],
              departure);
        }
      }
    }
    if (forced == 0) {
      travel(label, IntSet.of());
    }
  }

  private void travel(int label, IntSet banned) {
    Adjacency arcs = corridor.graph.forward();
    StopChain stops = chain[label];
    Outlook.Stage same = stage[label];
    int end = arcs.first[node[label] + 1];
    limits.step(end - arcs.first[node[label]]);
    for (int arc = arcs.first[node[label]]; arc < end; arc++) {
      int head = arcs.neighbour[arc];
      boolean isIdleLoop = stops.position() <= walked && lastOnWalk.get(head) >= stops.position();
      if (!isIdleLoop && agenda.allowsMove(same.made, node[label], head) && !banned.contains(arc)) {
        double cost = objective[label] + arcs.objective[arc];
        offer(arc, label, head, stops, same, cost, time[label] + arcs.budget[arc]);
      }
    }
  }

  private void offer(
      int arc, int from, int at, StopChain stops, Outlook.Stage reached, double cost, double now) {
    double score = query.minimizesBudget() ? now : cost;
    double key = reached.lowerBound(at, score, now);
    if (key >= ceiling || (wantsSoonest && reached.leastBudgetVia(at, now) > finishBy)) {
      return;
    }
    if (isGoal(at, reached)) {
      finish(add(arc, from, at, stops, reached, score, now));
      return;
    }
    long state = Branch.state(at, reached.made);
    int first = firstOfState.get(state);
    if (isNeedless(first, stops, reached, score, now)) {
      return;
    }
    int label = add(arc, from, at, stops, reached, score, now);
    nextOfState[label] = first;
    firstOfState.put(state, label);
    dropDominatedBy(label);
    open.push(label, key);
  }

  private boolean isNeedless(
      int first, StopChain stops, Outlook.Stage reached, double score, double now) {
    better.clear();
    int steps = 0;
    for (int other = first; other != NONE; other = nextOfState[other], steps++) {
      if (objective[other] <= score && time[other] <= now && barsNoMore(chain[other], stops)) {
        if (reached.usedPlaces.leavesNoMoreOpen(stops, chain[other])) {
          return true;
        }
        better.add(chain[other]);
      }
    }
    limits.step(steps);
    return better.size() > 1 && reached.usedPlaces.isNeedless(stops, better);
  }

  private void dropDominatedBy(int label) {
    int previous = label;
    for (int other = nextOfState[label]; other != NONE; other = nextOfState[previous]) {
      if (objective[label] <= objective[other]
          && time[label] <= time[other]
          && barsNoMore(chain[label], chain[other])
          && stage[label].usedPlaces.leavesNoMoreOpen(chain[other], chain[label])) {
        nextOfState[previous] = nextOfState[other];
        nextOfState[other] = DOMINATED;
      } else {
        previous = other;
      }
    }
  }

  /** Until its next stop, a route may not return to the part of the walk since its last one. */
  private boolean barsNoMore(StopChain one, StopChain other) {
    return branch.loops() || one.position() > walked || one.position() >= other.position();
  }

  private boolean isGoal(int at, Outlook.Stage reached) {
    return at == query.target() && reached.made == query.allKeywords();
  }

  private void finish(int label) {
    if (time[label] <= finishBy && objective[label] < ceiling) {
      best = label;
      if (wantsSoonest) {
        finishBy = time[label] * (1 - Route.ROUNDING);
      } else {
        ceiling = objective[label] * (1 - Route.ROUNDING);
      }
    }
  }

  @Override
  @Nullable Route best() {
    if (best == NONE) {
      return null;
    }
    int[] edges = new int[position[best]];
    int label = best;
    for (; parent[label] != NONE; label = parent[label]) {
      if (edge[label] != NO_EDGE) {
        edges[position[label] - 1] = edge[label];
      }
    }
    System.arraycopy(startOfLabel.get(label).edges(walked), 0, edges, 0, walked);
    return Timetable.of(corridor.graph, query, edges, chain[best].stops());
  }

  @Override
  boolean isDominated(int label) {
    return nextOfState[label] == DOMINATED;
  }

  @Override
  int covered(int label) {
    return stage[label].made;
  }

  @Override
  float leastBudgetVia(int label) {
    return leastBudgetVia[label];
  }

  private int add(
      int arc, int from, int at, StopChain stops, Outlook.Stage reached, double score, double now) {
    if (count == edge.length) {
      grow(grownCapacity(count, BYTES_PER_LABEL, limits));
    }
    edge[count] = arc;
    parent[count] = from;
    node[count] = at;
    position[count] = from == NONE ? walked : position[from] + (arc == NO_EDGE ? 0 : 1);
    chain[count] = stops;
    stage[count] = reached;
    objective[count] = score;
    time[count] = now;
    leastBudgetVia[count] = (float) reached.leastBudgetVia(at, now);
    return count++;
  }

  private void grow(int capacity) {
    edge = Arrays.copyOf(edge, capacity);
    parent = Arrays.copyOf(parent, capacity);
    node = Arrays.copyOf(node, capacity);
    position = Arrays.copyOf(position, capacity);
    nextOfState = Arrays.copyOf(nextOfState, capacity);
    chain = Arrays.copyOf(chain, capacity);
    stage = Arrays.copyOf(stage, capacity);
    objective = Arrays.copyOf(objective, capacity);
    time = Arrays.copyOf(time, capacity);
    leastBudgetVia = Arrays.copyOf(leastBudgetVia, capacity);
  }
}
