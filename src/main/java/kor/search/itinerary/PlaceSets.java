package kor.search.itinerary;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import kor.graph.Graph;
import kor.graph.SortedNodes;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.Stop;

/**
 * The k best routes of which no two have the same set of places, each the best through its own. The
 * choices of places are partitioned as Lawler does: after a route is taken, each part agrees with
 * it on some places and lacks the next, and is solved as an itinerary of its own.
 */
public final class PlaceSets {
  private static final long BYTES_PER_PART = 4096;

  /**
   * Some choices of places, with the best route among them.
   *
   * @param settled the stops that have one place, or none, in all of them
   */
  private record Part(Query query, int settled, Route route) {}

  private final Graph graph;
  private final Query whole;
  private final int k;
  private final Solver solver;
  private final Limits limits;
  private final PriorityQueue<Part> parts;
  private final Map<Set<Integer>, RankedRoute> rows = new LinkedHashMap<>();
  private long labels;

  public PlaceSets(Graph graph, Query whole, int k, Solver solver, Limits limits) {
    this.graph = graph;
    this.whole = whole;
    this.k = k;
    this.solver = solver;
    this.limits = limits;
    parts = new PriorityQueue<>((one, other) -> whole.compare(one.route, other.route));
  }

  public Answer run() {
    Limit stoppedBy = null;
    try {
      solve(whole, 0);
      while (rows.size() < k && !parts.isEmpty()) {
        Part best = parts.remove();
        rows.putIfAbsent(DifferBy.placesOf(best.route), RankedRoute.proven(best.route));
        if (rows.size() < k) {
          split(best);
        }
      }
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
      addUnproven();
    }
    return new Answer(List.copyOf(rows.values()), stoppedBy, Map.of("labels", labels));
  }

  private void addUnproven() {
    boolean hasRewards = whole.required() != whole.allKeywords();
    double lowerBound =
        hasRewards
            ? 0
            : rows.values().stream().mapToDouble(RankedRoute::lowerBound).max().orElse(0);
    while (rows.size() < k && !parts.isEmpty()) {
      Route route = parts.remove().route;
      rows.putIfAbsent(DifferBy.placesOf(route), new RankedRoute(route, false, lowerBound));
    }
  }

  private void solve(Query query, int settled) {
    limits.check();
    limits.reserve(BYTES_PER_PART);
    Answer answer = solver.solve(graph, query, Selection.BEST);
    labels += answer.labels();
    answer.routes().forEach(row -> parts.add(new Part(query, settled, row.route())));
    if (answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
  }

  private void split(Part part) {
    Query agreeing = part.query;
    int settled = part.settled;
    while (settled != whole.allKeywords()) {
      int keyword = Integer.numberOfTrailingZeros(~settled);
      Itinerary itinerary = Objects.requireNonNull(agreeing.itinerary());
      int open = (itinerary.siblings(keyword) | (1 << keyword)) & ~settled;
      int[] places = itinerary.places(keyword);
      int place = nextPlace(part.route, open, places);
      if (place < 0) {
        // The route skips the rest of this item, and the others have one more of its stops.
        solve(agreeing.narrowed(keyword, places, true), settled);
        agreeing = narrowed(agreeing, open, new int[0]);
        settled |= open;
      } else {
        int[] others = Arrays.stream(places).filter(other -> other != place).toArray();
        solve(narrowed(agreeing, open, others), settled);
        agreeing =
            narrowed(
                agreeing.narrowed(keyword, new int[] {place}, true),
                open & ~(1 << keyword),
                others);
        settled |= 1 << keyword;
      }
    }
  }

  /**
   * A place at which the route stops for the item of these stops, among those still open; or -1.
   */
  private int nextPlace(Route route, int open, int[] places) {
    int item =
        Objects.requireNonNull(whole.itinerary()).siblings(Integer.numberOfTrailingZeros(open))
            | open;
    return route.stops().stream()
        .filter(
            stop -> Masks.has(item, stop.keyword()) && SortedNodes.contains(places, stop.place()))
        .mapToInt(Stop::place)
        .findFirst()
        .orElse(-1);
  }

  private static Query narrowed(Query query, int stops, int[] places) {
    for (int keyword : Masks.members(stops)) {
      query = query.narrowed(keyword, places, false);
    }
    return query;
  }
}
