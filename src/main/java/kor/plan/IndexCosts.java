package kor.plan;

import java.util.List;
import java.util.function.IntPredicate;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.graph.Penalties;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.plan.index.IndexReader;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/**
 * What the speed-up index would cost a query, in arcs that could be searched near its ends instead.
 * That is infinite where the index cannot serve it, or would save nothing.
 */
final class IndexCosts {
  private final Graph whole;
  private final @Nullable IndexReader index;
  private final Tuning.Index rates;
  private final Limits limits;

  IndexCosts(Graph whole, @Nullable IndexReader index, Tuning.Index rates, Limits limits) {
    this.whole = whole;
    this.index = index;
    this.rates = rates;
    this.limits = limits;
  }

  double ofOverlay(Query query, Selection selection) {
    return selection.k() > 1 ? Double.POSITIVE_INFINITY : ofOverlayWith(query.keywords(), query);
  }

  /** Bands serve what an overlay cannot: a ranking, or common keywords. */
  double ofBands(Query query, Selection selection) {
    int rare = rareKeywords(query);
    Itinerary itinerary = query.itinerary();
    boolean isOwnGuide = itinerary == null && rare == query.allKeywords();
    if (selection.isCurve()
        || selection.limitsOverlap()
        || (selection.k() == 1 && rare == query.allKeywords())
        || (!isOwnGuide && query.endAnywhere())
        || (itinerary != null && (itinerary.optional() | itinerary.withSiblings()) != 0)) {
      return Double.POSITIVE_INFINITY;
    }
    return ofOverlayWith(query.passing(rare).keywords(), query)
        + (isOwnGuide ? 0 : rates.bandArcsPerNode() * whole.nodeCount());
  }

  /** The others lie near any long way. An open end is at a keyword, so it needs them all. */
  int rareKeywords(Query query) {
    int rare = 0;
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      rare |=
          query.endAnywhere()
                  || query.keywords().get(keyword).length <= rates.commonShare() * whole.nodeCount()
              ? 1 << keyword
              : 0;
    }
    return rare;
  }

  /** Whether the budget reaches so far that a search without the index would cost more. */
  boolean isWorth(double arcs, Query query) {
    return Double.isFinite(arcs)
        && Surroundings.spans(whole, query.travelCeiling(), rates.fewestEdges())
        && !Surroundings.areSmall(
            whole, query.sources(), query.travelCeiling() / 2, (long) arcs, limits);
  }

  private double ofOverlayWith(List<int[]> keywords, Query query) {
    IntPredicate closed = query.restrictions().closedEdges();
    Penalties penalties = whole.penalties();
    List<int[]> penalised = penalties == null ? List.of() : penalties.edges();
    if (index == null
        || whole.nodeCount() < rates.fewestNodes()
        || !(closed == null || closed instanceof ListedEdges)
        || penalised == null) {
      return Double.POSITIVE_INFINITY;
    }
    long closures =
        SortedNodes.countOf(query.restrictions().avoid())
            + SortedNodes.countOf(penalised)
            + (closed instanceof ListedEdges listed ? listed.edges().length : 0);
    long seeds = SortedNodes.countOf(keywords) + query.sources().length + query.targets().length;
    long climbed = rates.climbedPerNode() * seeds + rates.climbedPerClosure() * closures;
    long core = whole.nodeCount() / rates.nodesPerCoreNode();
    // A core that is ready costs a short trip little, unlike climbs from all over the graph.
    long overlayNodes =
        climbed + (index.isReady() ? Math.min(core, core / 10 + 2 * climbed) : core);
    return rates.arcsPerOverlayNode() * (core + climbed) < whole.nodeCount()
        ? (double) rates.arcsPerOverlayNode() * overlayNodes
        : Double.POSITIVE_INFINITY;
  }
}
