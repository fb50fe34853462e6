package kor.search.label;

import static kor.search.label.LabelStore.DOMINATED;
import static kor.search.label.LabelStore.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Visit;
import kor.search.bound.TimedBounds;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;
import kor.search.corridor.StopChain;
import kor.search.timetable.Timetable;
import kor.search.timetable.Timetables;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search of a branch of an itinerary, over labels (node, stops made, objective,
 * time). A move is an edge or a stop. Since a route may wait, less time is never worse. A label's
 * objective has the costs of its stops, but not the price of its time, since a wait can wipe out a
 * lead.
 */
public final class TimedSearch extends BestFirstSearch {
  /**
   * The store, the arrays here, a heap entry, a hash slot and a share of a stop, with room to
   * double.
   */
  private static final long BYTES_PER_LABEL = 140;

  private final Corridor corridor;
  private final FeasibleStops feasibleStops;
  private final Query query;
  private final Scoring scoring;
  private final TimedBounds timedBounds;
  private final TimedBranch branch;

  private final Limits limits;

  private final int walked;
  private final Int2IntOpenHashMap lastOnWalk = new Int2IntOpenHashMap();

  private final Int2ObjectOpenHashMap<Timetables.Partial> startOfLabel =
      new Int2ObjectOpenHashMap<>();
  private final List<StopChain> better = new ArrayList<>();

  // By label, beside what the store has. There, the budget is the time.

  private int[] node = {};
  private int[] position = {};

  private StopChain[] chain = {};
  private TimedBounds.Stage[] stage = {};

  private double finishBy;
  private boolean wantsSoonest;
  private int best = NONE;

  public TimedSearch(
      Corridor corridor,
      FeasibleStops feasibleStops,
      TimedBounds timedBounds,
      TimedBranch branch,
      double ceiling,
      Limits limits) {
    super(new LabelStore(BYTES_PER_LABEL, limits), ceiling);
    this.corridor = corridor;
    this.feasibleStops = feasibleStops;
    this.query = corridor.query;
    this.scoring = query.scoring();
    this.timedBounds = timedBounds;
    this.branch = branch;

    this.limits = limits;
    finishBy = query.budgetLimit();
    walked = branch.walk().edges().length;

    lastOnWalk.defaultReturnValue(-1);
    if (!branch.loops()) {
      int[] nodes = branch.walk().nodes(corridor.graph);
      for (int i = 0; i < nodes.length; i++) {
        lastOnWalk.put(nodes[i], i);
      }
    }
  }

  /** Looks below the ceiling for the route that ends soonest, if it ends before {@code finish}. */
  public TimedSearch soonerThan(double finish) {
    wantsSoonest = true;
    finishBy = finish * (1 - Route.ROUNDING);
    return this;
  }

  @Override
  void start() {
    int[] edges = branch.walk().edges();
    int end = walked == 0 ? query.source() : corridor.graph.head(edges[walked - 1]);
    for (Timetables.Partial start : branch.starts()) {
      TimedBounds.Stage reached = timedBounds.stage(start.chain().made());
      int label = add(NONE, NONE, end, start.chain(), reached, start.objective(), start.time());
      startOfLabel.put(label, start);
      if (branch.isWhole()) {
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
    int due = feasibleStops.due(labels.covered[label], corridor.keywordsAt[here]);
    int forced = feasibleStops.forced(due);
    for (int rest = forced == 0 ? due : forced; rest != 0; rest &= rest - 1) {
      int keyword = Integer.numberOfTrailingZeros(rest);
      for (Visit visit : feasibleStops.visitsAt(keyword, here)) {
        double departure =
            feasibleStops.departure(chain[label], keyword, visit, labels.budget[label]);
        if (departure <= finishBy && Double.isFinite(departure)) {
          StopChain longer =
              chain[label].then(keyword, visit.place(), visit.choice(), position[label]);
          offer(
              NONE,
              label,
              here,
              longer,
              timedBounds.stage(longer.made()),
              labels.objective[label] + scoring.perObjective() * visit.cost(),
              departure);
        }
      }
    }
    if (forced == 0) {
      travel(label, IntSet.of());
    }
  }

  private void travel(int label, IntSet banned) {
    Adjacency arcs = corridor.part.graph().forward();
    double perObjective = scoring.perObjective();
    StopChain stops = chain[label];
    TimedBounds.Stage same = stage[label];
    int end = arcs.first[node[label] + 1];
    limits.step(end - arcs.first[node[label]]);
    for (int arc = arcs.first[node[label]]; arc < end; arc++) {
      int head = arcs.neighbour[arc];
      boolean isIdleLoop = stops.position() <= walked && lastOnWalk.get(head) >= stops.position();
      if (!isIdleLoop
          && feasibleStops.allowsMove(same.made, node[label], head)
          && !banned.contains(arc)) {
        double cost = labels.objective[label] + perObjective * arcs.objective[arc];
        offer(arc, label, head, stops, same, cost, labels.budget[label] + arcs.budget[arc]);
      }
    }
  }

  private void offer(
      int arc,
      int from,
      int at,
      StopChain stops,
      TimedBounds.Stage reached,
      double objective,
      double now) {
    double key = reached.lowerBound(at, objective, now);
    if (key >= ceiling || (wantsSoonest && reached.leastBudgetVia(at, now) > finishBy)) {
      return;
    }
    if (isGoal(at, reached)) {
      finish(add(arc, from, at, stops, reached, objective, now));
      return;
    }
    long state = Branch.state(at, reached.made);
    int first = labels.firstOfState.get(state);
    if (isNeedless(first, stops, reached, objective, now)) {
      return;
    }
    int label = add(arc, from, at, stops, reached, objective, now);
    labels.link(state, NONE, label, first);
    dropDominatedBy(label);
    open.push(label, key);
  }

  private boolean isNeedless(
      int first, StopChain stops, TimedBounds.Stage reached, double objective, double now) {
    better.clear();
    int steps = 0;
    for (int other = first; other != NONE; other = labels.nextOfState[other], steps++) {
      if (reached.isNoWorse(labels.objective[other], labels.budget[other], objective, now)
          && barsNoMore(chain[other], stops)) {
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
    for (int other = labels.nextOfState[label];
        other != NONE;
        other = labels.nextOfState[previous]) {
      if (stage[label].isNoWorse(
              labels.objective[label],
              labels.budget[label],
              labels.objective[other],
              labels.budget[other])
          && barsNoMore(chain[label], chain[other])
          && stage[label].usedPlaces.leavesNoMoreOpen(chain[other], chain[label])) {
        labels.nextOfState[previous] = labels.nextOfState[other];
        labels.nextOfState[other] = DOMINATED;
      } else {
        previous = other;
      }
    }
  }

  /** Until its next stop, a route may not return to the part of the walk since its last one. */
  private boolean barsNoMore(StopChain one, StopChain other) {
    return branch.loops() || one.position() > walked || one.position() >= other.position();
  }

  private boolean isGoal(int at, TimedBounds.Stage reached) {
    return at == query.target() && reached.made == query.allKeywords();
  }

  private void finish(int label) {
    double score = scoring.of(labels.objective[label], labels.budget[label]);
    if (labels.budget[label] <= finishBy && score < ceiling) {
      best = label;
      if (wantsSoonest) {
        finishBy = labels.budget[label] * (1 - Route.ROUNDING);
      } else {
        ceiling = score * (1 - Route.ROUNDING);
      }
    }
  }

  @Override
  public @Nullable Route best() {
    if (best == NONE) {
      return null;
    }
    int first = best;
    while (labels.parent[first] != NONE) {
      first = labels.parent[first];
    }
    IntArrayList edges = IntArrayList.wrap(startOfLabel.get(first).edges(walked));
    edges.addElements(walked, labels.edgesTo(best));
    return Timetable.of(corridor.part.graph(), query, edges.toIntArray(), chain[best].stops());
  }

  private int add(
      int arc,
      int from,
      int at,
      StopChain stops,
      TimedBounds.Stage reached,
      double objective,
      double now) {
    int label =
        labels.add(from, arc, reached.made, objective, now, reached.leastBudgetVia(at, now));
    if (label == node.length) {
      node = Arrays.copyOf(node, labels.edge.length);
      position = Arrays.copyOf(position, node.length);
      chain = Arrays.copyOf(chain, node.length);
      stage = Arrays.copyOf(stage, node.length);
    }
    node[label] = at;
    position[label] = from == NONE ? walked : position[from] + (arc == NONE ? 0 : 1);
    chain[label] = stops;
    stage[label] = reached;
    return label;
  }
}
