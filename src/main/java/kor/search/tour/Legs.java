package kor.search.tour;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Stop;
import kor.search.Visit;
import kor.search.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * The ways between an itinerary's ends and some of its nodes, which are numbered here as they are
 * added and called <i>places</i>. The least score and the least budget are known for all pairs. The
 * trade-offs between the weights are worked out only for the pairs that are asked for.
 */
public final class Legs {
  public static final int SOURCE = 0;
  public static final int TARGET = 1;

  /** For a node that has not been added. */
  public static final int NO_PLACE = -1;

  private static final long BYTES_PER_LEG = 96;

  /** The least of each weight from every node to a place. */
  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  private record Place(int node, double[] score, double[] budget, double[] objective) {}

  /** False if no route can be too late or gain by a wait, so that the cheapest legs are enough. */
  public final boolean mindsTime;

  private final Graph graph;
  private final Query query;
  private final Limits limits;
  private final Sweep byScore;
  private final Sweep byBudget;

  /** Null unless a slow way can be worth its time, since the route would have to wait anyway. */
  private final @Nullable Sweep byObjective;

  private final double lastOpening;
  private final boolean hasOneWeight;
  private final LegSearch search;
  private final double[] scoreFromSource;
  private final double[] budgetFromSource;
  private final List<Place> places = new ArrayList<>();
  private final Int2IntOpenHashMap placeOfNode = new Int2IntOpenHashMap();
  private final Long2ObjectOpenHashMap<Leg[]> fronts = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectOpenHashMap<Leg[]> cheapest = new Long2ObjectOpenHashMap<>();
  private double cap = Double.POSITIVE_INFINITY;

  /** {@code visits} are all that a route may make. */
  public Legs(Graph graph, Query query, List<Visit> visits, Limits limits) {
    this.graph = graph;
    this.query = query;
    this.limits = limits;
    double limit = query.budgetLimit();
    lastOpening = Visit.lastOpeningOf(visits);
    boolean paysToWait = query.scoring().perBudget() > 0 && lastOpening > 0;
    mindsTime =
        paysToWait
            || query.minimizesBudget()
            || limit < longestRoute(visits)
            || visits.stream().anyMatch(visit -> visit.lastBeginBy(limit) < limit);
    Graph scored = query.scoring().blend(graph, limits);
    boolean needsObjective = paysToWait && !query.minimizesBudget();
    hasOneWeight = Arrays.equals(scored.forward().objective, graph.forward().budget);
    limits.reserve(BucketQueue.sizeInBytes(graph.nodeCount()));
    BucketQueue queue = new BucketQueue(graph.nodeCount());
    byScore = sweep(scored.backward(), scored.backward().objective, queue);
    byBudget = sweep(graph.backward(), graph.backward().budget, queue);
    byObjective =
        needsObjective ? sweep(graph.backward(), graph.backward().objective, queue) : null;
    search = new LegSearch(needsObjective ? graph : scored, query.budgetCeiling(), limits);
    scoreFromSource =
        distances(
            sweep(scored.forward(), scored.forward().objective, queue), query.source(), each -> {});
    budgetFromSource =
        hasOneWeight
            ? scoreFromSource
            : mindsTime
                ? distances(
                    sweep(graph.forward(), graph.forward().budget, queue),
                    query.source(),
                    each -> {})
                : new double[graph.nodeCount()];
    // No leg leads back to the source as such, so it needs no distances.
    places.add(new Place(query.source(), new double[0], new double[0], new double[0]));
    places.add(reach(query.target(), 0, 0));
    placeOfNode.put(query.target(), TARGET);
  }

  /** No route whose legs repeat no edge takes longer, so a budget beyond this is none. */
  private double longestRoute(List<Visit> visits) {
    double all = Arrays.stream(graph.forward().budget, 0, graph.edgeCount()).sum();
    double stay = visits.stream().mapToDouble(Visit::stay).max().orElse(0);
    return 2 * (lastOpening + (query.keywords().size() + 1) * (all + stay));
  }

  private Sweep sweep(Adjacency arcs, double[] weight, BucketQueue queue) {
    return new Sweep(arcs, weight, BucketQueue.widthFor(weight, graph.edgeCount()), queue, limits);
  }

  private double[] distances(Sweep sweep, int node, Consumer<Sweep> region) {
    limits.reserve((long) Double.BYTES * graph.nodeCount());
    double[] distances = Sweep.unreached(graph.nodeCount());
    region.accept(sweep.into(distances));
    sweep.seed(node, 0);
    sweep.run();
    return distances;
  }

  /** Sweeps only the nodes from which a route can go on to this one, and still be wanted. */
  private Place reach(int node, double scoreAfter, double budgetAfter) {
    double mostBudget = query.travelCeiling() - budgetAfter;
    double mostScore =
        Math.min(cap * (1 + Route.TIE) - scoreAfter, hasOneWeight ? mostBudget : Double.MAX_VALUE);
    double[] score =
        distances(byScore, node, sweep -> sweep.within(-1, scoreFromSource, mostScore));
    double[] budget =
        hasOneWeight
            ? score
            : mindsTime
                ? distances(
                    byBudget,
                    node,
                    sweep -> sweep.within(-1, budgetFromSource, mostBudget).gatedBy(score))
                : budgetFromSource;
    return new Place(
        node,
        score,
        budget,
        byObjective == null ? score : distances(byObjective, node, sweep -> sweep.gatedBy(budget)));
  }

  /** The number of the place at a node, which costs up to three sweeps the first time. */
  public int add(int node) {
    return placeOfNode.computeIfAbsent(
        node,
        fresh -> {
          places.add(reach(node, places.get(TARGET).score[node], budgetToTarget(node)));
          return places.size() - 1;
        });
  }

  public int placeCount() {
    return places.size();
  }

  /** The places that are added from now on may lack the legs of routes that score this or more. */
  public void capAt(double score) {
    cap = score;
  }

  /** Whether a leg may be missing, or seem longer than it is, for its score alone. */
  public boolean isCapped() {
    return cap < Double.POSITIVE_INFINITY;
  }

  /** A measure that rises along the cheapest way from the source to the target. */
  public double progressAt(int node) {
    return scoreFromSource[node] - places.get(TARGET).score[node];
  }

  /** The least that the edges of any route by way of a node add to its score. */
  public double scoreVia(int node) {
    return scoreFromSource[node] + places.get(TARGET).score[node];
  }

  /** Like every budget here, 0 unless time is minded. */
  public double budgetFromSource(int node) {
    return budgetFromSource[node];
  }

  public double budgetToTarget(int node) {
    return places.get(TARGET).budget[node];
  }

  /** With the price of the budget. */
  public double leastScore(int from, int to) {
    return places.get(to).score[places.get(from).node];
  }

  public double leastBudget(int from, int to) {
    return places.get(to).budget[places.get(from).node];
  }

  /**
   * Whether one partial route makes another needless that has made the same stops, the same last.
   */
  public boolean isNoWorse(double objective, double time, double otherObjective, double otherTime) {
    Scoring scoring = query.scoring();
    return mindsTime
        ? scoring.isNoWorse(objective, time, otherObjective, otherTime, lastOpening)
        : scoring.of(objective, time) <= scoring.of(otherObjective, otherTime);
  }

  /** The ways that a best route may take, the cheapest and longest first. */
  public Leg[] between(int from, int to) {
    return mindsTime ? known(fronts, from, to) : cheapest(from, to);
  }

  /** The first of those alone, if there is one, for much less work. */
  public Leg[] cheapest(int from, int to) {
    return known(cheapest, from, to);
  }

  /**
   * A cheap way between two nodes that need not be places; null if it finds none in time. The
   * distances to the target guide it, so it is quick where the second node is no great detour.
   */
  public @Nullable Leg cheapestBetweenNodes(int from, int to) {
    Place target = places.get(TARGET);
    List<int[]> ways =
        search.ways(from, to, target.objective, target.budget, /* cheapestOnly= */ true);
    return ways.isEmpty() ? null : legOf(ways.get(0));
  }

  @SuppressWarnings("ReferenceEquality") // The map tells which kind of legs is wanted.
  private Leg[] known(Long2ObjectOpenHashMap<Leg[]> kind, int from, int to) {
    long pair = (long) from << Integer.SIZE | to;
    Leg[] legs = kind.get(pair);
    if (legs == null) {
      Place end = places.get(to);
      List<int[]> ways =
          search.ways(places.get(from).node, end.node, end.objective, end.budget, kind == cheapest);
      legs = new Leg[ways.size()];
      Arrays.setAll(legs, way -> legOf(ways.get(way)));
      kind.put(pair, legs);
    }
    return legs;
  }

  private Leg legOf(int[] edges) {
    limits.reserve(BYTES_PER_LEG + (long) Integer.BYTES * edges.length);
    Route sums = Route.along(graph, query.source(), edges);
    return new Leg(edges, query.scoring().perObjective() * sums.objective(), sums.budget());
  }

  /**
   * The route that takes each leg and then makes the stop of its candidate, and then the last leg;
   * null if it is not feasible.
   */
  public @Nullable Route route(List<Leg> ways, List<Candidate> visited) {
    IntArrayList edges = new IntArrayList();
    List<Stop> stops = new ArrayList<>();
    for (Candidate candidate : visited) {
      edges.addElements(edges.size(), ways.get(stops.size()).edges());
      stops.add(Stop.of(candidate.keyword(), candidate.visit(), edges.size(), 0));
    }
    if (query.endAnywhere() && !visited.isEmpty()) {
      int last = edges.isEmpty() ? query.source() : graph.head(edges.topInt());
      edges.add(query.edgeToSink(graph, last));
    } else {
      edges.addElements(edges.size(), ways.get(stops.size()).edges());
    }
    return Timetable.of(graph, query, edges.toIntArray(), stops);
  }
}
