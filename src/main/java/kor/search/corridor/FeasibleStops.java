package kor.search.corridor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import kor.search.Visit;

/** An itinerary within a corridor: the places that can serve in time, and the rules of a stop. */
public final class FeasibleStops {
  /** Without the places that cannot serve. */
  final Query query;

  public final Itinerary itinerary;

  /**
   * By keyword, in the order of its nodes, those at each. A window that no route can feel is left
   * out.
   */
  private final Visit[][][] visits;

  private final double[] leastStay;
  private final double[] leastCost;
  private final double[] lastOpening;
  private final double[] lastBegin;
  private final double[] firstDeparture;
  private final double[] leastFinish;

  /** The keywords for which some place makes a route wait, or turns it away. */
  private int timed;

  private boolean hasCosts;

  FeasibleStops(Query asked, double[] fromSource, double[] toTarget, Limits limits) {
    itinerary = Objects.requireNonNull(asked.itinerary());
    int count = asked.keywords().size();
    visits = new Visit[count][][];
    leastStay = Sweep.unreached(count);
    leastCost = Sweep.unreached(count);
    lastOpening = new double[count];
    leastFinish = Sweep.unreached(count);
    firstDeparture = Sweep.unreached(count);
    lastBegin = new double[count];
    List<int[]> usable = new ArrayList<>();
    for (int keyword = 0; keyword < count; keyword++) {
      usable.add(
          isLikeTheLast(asked, keyword)
              ? asTheLast(keyword, usable)
              : sift(asked, keyword, fromSource, toTarget, limits));
    }
    Query sifted = asked.withKeywords(usable);
    query =
        itinerary.optional() == 0 ? sifted.withItinerary(itinerary, impliedOrder(sifted)) : sifted;
  }

  /**
   * A stop also comes before any after which it would be too late, and equal stops come in turn.
   */
  private Order impliedOrder(Query asked) {
    int[] before = new int[visits.length];
    for (int late = 0; late < before.length; late++) {
      before[late] = asked.order().before(late);
      for (int early = 0; early < before.length; early++) {
        before[late] |=
            (early != late && firstDeparture[late] > lastBegin[early])
                    || (early < late && asked.areInterchangeable(early, late))
                ? 1 << early
                : 0;
      }
    }
    Order.close(before);
    return Order.of(before);
  }

  /** A count of 20 among thousands of places should not sift them 20 times. */
  private boolean isLikeTheLast(Query asked, int keyword) {
    return keyword > 0
        && Masks.has(itinerary.alike(keyword), keyword - 1)
        && Masks.has(asked.required(), keyword) == Masks.has(asked.required(), keyword - 1)
        && Arrays.equals(asked.keywords().get(keyword), asked.keywords().get(keyword - 1));
  }

  private int[] asTheLast(int keyword, List<int[]> usable) {
    visits[keyword] = visits[keyword - 1];
    timed |= (timed << 1) & (1 << keyword);
    for (double[] byKeyword :
        List.of(leastStay, leastCost, lastOpening, lastBegin, firstDeparture, leastFinish)) {
      byKeyword[keyword] = byKeyword[keyword - 1];
    }
    return usable.get(keyword - 1);
  }

  private int[] sift(
      Query asked, int keyword, double[] fromSource, double[] toTarget, Limits limits) {
    double ceiling = asked.budgetCeiling();
    double otherStays = itinerary.leastStay(asked.required() & ~(1 << keyword));
    IntArrayList nodes = new IntArrayList();
    List<Visit[]> byNode = new ArrayList<>();
    List<Visit> kept = new ArrayList<>();
    for (int node : asked.keywords().get(keyword)) {
      for (Visit visit : itinerary.visitsAt(keyword, node, asked.budgetLimit())) {
        limits.step(visit.sizeInBytes() / Double.BYTES);
        double last = ceiling - toTarget[node] - visit.stay();
        if (visit.begin(fromSource[node]) <= last && fromSource[node] + otherStays <= last) {
          limits.reserve(visit.sizeInBytes());
          kept.add(noted(keyword, visit, fromSource[node], last, toTarget[node]));
        }
      }
      if (!kept.isEmpty()) {
        nodes.add(node);
        byNode.add(kept.toArray(Visit[]::new));
        kept.clear();
      }
    }
    visits[keyword] = byNode.toArray(Visit[][]::new);
    return nodes.toIntArray();
  }

  /** Routes can be there from {@code arrival}, and must begin by {@code last} to get home. */
  private Visit noted(int keyword, Visit visit, double arrival, double last, double toTarget) {
    double first = visit.begin(arrival);
    boolean isFree = visit.isOpenThroughout(arrival, last);
    timed |= isFree ? 0 : 1 << keyword;

    leastStay[keyword] = Math.min(leastStay[keyword], visit.stay());
    hasCosts |= visit.cost() > 0;
    leastCost[keyword] = Math.min(leastCost[keyword], visit.cost());
    lastOpening[keyword] = Math.max(lastOpening[keyword], isFree ? 0 : visit.lastOpening());
    lastBegin[keyword] = Math.max(lastBegin[keyword], visit.lastBeginBy(last));
    firstDeparture[keyword] = Math.min(firstDeparture[keyword], first + visit.stay());
    leastFinish[keyword] = Math.min(leastFinish[keyword], first + visit.stay() + toTarget);
    return isFree ? visit.unrestricted() : visit;
  }

  int timed() {
    return timed;
  }

  /** In the order of the keyword's nodes. */
  public Visit[][] visits(int keyword) {
    return visits[keyword];
  }

  public Visit[] visitsAt(int keyword, int node) {
    return visits[keyword][Arrays.binarySearch(query.keywords().get(keyword), node)];
  }

  public double leastStay(int set) {
    return Masks.sum(leastStay, set);
  }

  public double leastCost(int set) {
    return Masks.sum(leastCost, set);
  }

  public boolean hasCosts() {
    return hasCosts;
  }

  /** What a visit weighs beyond its keyword's least cost and shortest stay, each at its rate. */
  public double extraWeight(int keyword, Visit visit, double perCost, double perStay) {
    return perCost * (visit.cost() - leastCost[keyword])
        + perStay * (visit.stay() - leastStay[keyword]);
  }

  /** From this time on, none of the stops makes a route wait. */
  public double lastOpening(int set) {
    double last = 0;
    for (int keyword : Masks.members(set)) {
      last = Math.max(last, lastOpening[keyword]);
    }
    return last;
  }

  /** After this time, one of the stops can no longer be made. */
  public double lastBegin(int set) {
    double last = Double.POSITIVE_INFINITY;
    for (int keyword : Masks.members(set)) {
      last = Math.min(last, lastBegin[keyword]);
    }
    return last;
  }

  /** No route ends before this, since each stop has to wait for one of its places. */
  public double leastFinish() {
    return Arrays.stream(leastFinish).max().orElse(0);
  }

  /** Those of a node's keywords that a route may stop for next. */
  public int due(int made, int atNode) {
    int remaining = query.allKeywords() & ~made;
    return (atNode & remaining) == 0 ? 0 : atNode & query.order().firstOf(remaining);
  }

  /** Infinite if the place is shut for good, or has served the same item already. */
  public double departure(StopChain chain, int keyword, Visit visit, double arrival) {
    return chain.used(itinerary.siblings(keyword), visit.place())
        ? Double.POSITIVE_INFINITY
        : visit.departure(arrival);
  }

  /** One of the due stops that takes no time, and so is made before anything else; or 0. */
  public int forced(int due) {
    return Integer.lowestOneBit(due & itinerary.onPassing());
  }

  /** A route with an open end goes nowhere but to the sink once it has made its stops. */
  public boolean allowsMove(int made, int tail, int head) {
    return !query.endAnywhere()
        || (query.fromOrigin() && tail == query.source())
        || (made == query.allKeywords()) == (head == query.target());
  }
}
