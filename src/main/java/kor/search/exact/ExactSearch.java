package kor.search.exact;

import java.util.List;
import java.util.Map;
import kor.distance.BucketQueue;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.topk.RouteEnumeration;
import org.jspecify.annotations.Nullable;

/**
 * The proven-best routes of a keyword-aware optimal route query (Cao, Chen, Cong and Xiao, PVLDB
 * 2012). The problem is NP-hard; time and memory can double with each keyword that needs a detour.
 *
 * <p>It cuts the graph down to a {@link Corridor}, then runs a {@link LabelSearch} guided by {@link
 * Bounds} that know the keywords still to cover.
 */
public final class ExactSearch {
  /** How far above the best objective the tables reach for top-k, tried in turn. */
  private static final double[] MARGINS = {0.04, 0.15, 0.6, Double.POSITIVE_INFINITY};

  private final Selection selection;
  private final Limits limits;
  private List<RankedRoute> routes = List.of();
  private long labels;
  private long tabledKeywords;
  private long corridorNodes;

  private ExactSearch(Selection selection, Limits limits) {
    this.selection = selection;
    this.limits = limits;
  }

  public static Answer run(
      Graph graph, Query query, Selection selection, WorkspacePool pool, Limits limits) {
    if (query.lacksAKeyword()) {
      return Answer.empty(null);
    }
    ExactSearch search = new ExactSearch(selection, limits);
    long mark = limits.reserved();
    Limit stoppedBy = null;
    try {
      Corridor corridor = CorridorCut.of(graph, query, limits);
      if (corridor != null) {
        limits.reserve(BucketQueue.sizeInBytes(corridor.nodeCount()));
        search.widenUntilEnough(corridor, new BucketQueue(corridor.nodeCount()));
      }
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    } finally {
      limits.releaseTo(mark);
    }
    return search.answer(stoppedBy);
  }

  /** Whether at most {@code arcs} lie within half the budget of the source. Looks no further. */
  public static boolean isShortTrip(
      Graph graph, Query query, long arcs, WorkspacePool pool, Limits limits) {
    return CorridorCut.isShort(graph, query, arcs, limits);
  }

  private void widenUntilEnough(Corridor corridor, BucketQueue queue) {
    corridorNodes = corridor.nodeCount();
    for (double margin : selection.k() == 1 ? new double[] {0} : MARGINS) {
      long mark = limits.reserved();
      search(corridor, new Incumbent(corridor, margin), queue);
      limits.releaseTo(mark);
      if (routes.isEmpty() || routes.size() == selection.k()) {
        return;
      }
    }
  }

  private void search(Corridor corridor, Incumbent incumbent, BucketQueue queue) {
    ExactSolver solver = new ExactSolver(corridor, incumbent, queue, limits);
    RouteEnumeration enumeration =
        new RouteEnumeration(corridor.graph, corridor.query, selection, solver, 1, limits);
    boolean bestIsProven = false;
    try {
      solver.findBest();
      bestIsProven = true;
      enumeration.fill();
    } finally {
      labels += solver.labels();
      tabledKeywords = solver.tabledKeywords();
      Route best = incumbent.route();
      if (best != null) {
        enumeration.offer(best, bestIsProven ? best.objective() : solver.floor());
      }
      keepIfNoShorter(enumeration.ranked(), corridor);
    }
  }

  /** An interrupted wider search may have less to show than the narrower one before it. */
  private void keepIfNoShorter(List<RankedRoute> found, Corridor corridor) {
    if (found.stream().filter(RankedRoute::optimal).count() >= routes.size()) {
      routes =
          found.stream().map(row -> row.withRoute(row.route().restored(corridor.part))).toList();
    }
  }

  private Answer answer(@Nullable Limit stoppedBy) {
    return new Answer(
        routes,
        stoppedBy,
        Map.of("labels", labels, "tabledKeywords", tabledKeywords, "corridorNodes", corridorNodes));
  }
}
