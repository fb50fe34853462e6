package kor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;

/**
 * What makes a query's keywords stops that a route chooses to make: their stays, times and rewards.
 * A route may pass any place without stopping, and may wait before a stay.
 *
 * <p>The stops of one item have equal constraints. Those that also have equal places are put in
 * turn by the query's order.
 */
public final class Itinerary {
  private final List<StopConstraints> constraints;
  private final PlaceTimes placeTimes;
  private final List<int[]> places;
  private final IntUnaryOperator wholeNode;
  private final double[] leastStay;
  private final int onPassing;
  private final int[] siblings;

  private Itinerary(
      List<StopConstraints> constraints,
      PlaceTimes placeTimes,
      List<int[]> places,
      IntUnaryOperator wholeNode,
      double[] leastStay,
      int onPassing) {
    this.constraints = List.copyOf(constraints);
    this.placeTimes = placeTimes;
    this.places = List.copyOf(places);
    this.wholeNode = wholeNode;
    this.leastStay = leastStay;
    this.onPassing = onPassing;
    this.siblings = siblingsOf(constraints);
  }

  /** On a whole graph, with the constraints and the ascending places of each keyword. */
  public static Itinerary of(
      List<StopConstraints> constraints, PlaceTimes placeTimes, List<int[]> places) {
    double[] leastStay = new double[constraints.size()];
    int[] siblings = siblingsOf(constraints);
    int onPassing = 0;
    for (int keyword = 0; keyword < constraints.size(); keyword++) {
      StopConstraints asked = constraints.get(keyword);
      int[] own = places.get(keyword);
      DoubleSummaryStatistics stays =
          (asked.stay() == null
                  ? Arrays.stream(own).mapToDouble(placeTimes::stay)
                  : DoubleStream.of(asked.stay()))
              .summaryStatistics();
      leastStay[keyword] = stays.getCount() == 0 ? 0 : stays.getMin();
      boolean isTimed = stays.getMax() > 0 || mindsClock(asked, own, placeTimes);
      onPassing |= isTimed || siblings[keyword] != 0 ? 0 : 1 << keyword;
    }
    return new Itinerary(constraints, placeTimes, places, node -> node, leastStay, onPassing);
  }

  private static boolean mindsClock(StopConstraints asked, int[] places, PlaceTimes placeTimes) {
    return asked.hasWindow()
        || (asked.heedsHours() && Arrays.stream(places).anyMatch(placeTimes::keepsHours));
  }

  private static int[] siblingsOf(List<StopConstraints> constraints) {
    int[] siblings = new int[constraints.size()];
    for (int one = 0; one < siblings.length; one++) {
      for (int other = 0; other < siblings.length; other++) {
        if (one != other && constraints.get(one).item() == constraints.get(other).item()) {
          siblings[one] |= 1 << other;
        }
      }
    }
    return siblings;
  }

  public List<StopConstraints> constraints() {
    return constraints;
  }

  /** Only on a whole graph. */
  public Itinerary withConstraints(List<StopConstraints> others) {
    return of(others, placeTimes, places);
  }

  /** The same stops without windows and opening hours. */
  public Itinerary withoutClock() {
    List<StopConstraints> open =
        constraints.stream().map(each -> each.withoutWindow().withoutHours()).toList();
    return new Itinerary(open, placeTimes, places, wholeNode, leastStay, onPassing);
  }

  public PlaceTimes placeTimes() {
    return placeTimes;
  }

  /** The stops that take no time and mind no clock. They are made as soon as they can be. */
  public int onPassing() {
    return onPassing;
  }

  /** Whether some stop has a window, or a place with opening hours. */
  public boolean mindsClock() {
    return IntStream.range(0, constraints.size())
        .anyMatch(keyword -> mindsClock(constraints.get(keyword), places.get(keyword), placeTimes));
  }

  /** The other stops of the same item, which need other places. */
  public int siblings(int keyword) {
    return siblings[keyword];
  }

  /** The stops of the same item that choose among the same places, itself included. */
  public int alike(int keyword) {
    int alike = 1 << keyword;
    for (int other : Masks.members(siblings[keyword])) {
      alike |= Arrays.equals(places.get(other), places.get(keyword)) ? 1 << other : 0;
    }
    return alike;
  }

  /** Ascending, and not narrowed to the nodes of a subgraph. */
  public int[] places(int keyword) {
    return places.get(keyword);
  }

  /** The keyword's places at some nodes of the graph that is searched. */
  public IntStream placesAt(int keyword, int... nodes) {
    return Arrays.stream(nodes)
        .flatMap(
            node -> Arrays.stream(placeTimes.attachments().placesAt(wholeNode.applyAsInt(node))))
        .filter(place -> SortedNodes.contains(places.get(keyword), place));
  }

  /** Whether two stops of one item could be made at the same place, so that routes must mind. */
  public boolean stopsCompete() {
    for (int keyword = 0; keyword < siblings.length; keyword++) {
      for (int other : Masks.members(siblings[keyword])) {
        int[] theirs = places.get(other);
        if (Arrays.stream(places.get(keyword))
            .anyMatch(place -> SortedNodes.contains(theirs, place))) {
          return true;
        }
      }
    }
    return false;
  }

  public int optional() {
    int optional = 0;
    for (int keyword = 0; keyword < constraints.size(); keyword++) {
      optional |= constraints.get(keyword).reward() > 0 ? 1 << keyword : 0;
    }
    return optional;
  }

  public double reward(int set) {
    double reward = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      reward += constraints.get(Integer.numberOfTrailingZeros(rest)).reward();
    }
    return reward;
  }

  /** A lower bound on the stays of these stops together. */
  public double leastStay(int set) {
    return Masks.sum(leastStay, set);
  }

  /** The keyword's visits at a node of the graph that is searched. */
  public List<Visit> visitsAt(int keyword, int node, double until) {
    List<Visit> visits = new ArrayList<>(1);
    for (int place : placeTimes.attachments().placesAt(wholeNode.applyAsInt(node))) {
      if (SortedNodes.contains(places.get(keyword), place)) {
        visits.add(visit(keyword, place, until));
      }
    }
    return visits;
  }

  /** {@code until} is the latest time that matters. */
  public Visit visit(int keyword, int place, double until) {
    StopConstraints asked = constraints.get(keyword);
    return Visit.of(
        place,
        asked.stay() == null ? placeTimes.stay(place) : asked.stay(),
        asked.earliest(),
        asked.latest(),
        asked.heedsHours() && placeTimes.keepsHours(place) ? placeTimes.hours(place, until) : null);
  }

  Itinerary on(Subgraph part) {
    return new Itinerary(
        constraints,
        placeTimes,
        places,
        node -> wholeNode.applyAsInt(part.wholeNode(node)),
        leastStay,
        onPassing);
  }

  /** With fewer places for one stop, which may also become required. */
  Itinerary narrowed(int keyword, int[] fewer, boolean required) {
    List<StopConstraints> newConstraints = new ArrayList<>(constraints);
    List<int[]> newPlaces = new ArrayList<>(places);
    newConstraints.set(
        keyword, required ? constraints.get(keyword).required() : constraints.get(keyword));
    newPlaces.set(keyword, fewer);
    return new Itinerary(newConstraints, placeTimes, newPlaces, wholeNode, leastStay, onPassing);
  }

  /** These stops alone, renumbered, and all required. */
  Itinerary only(int[] keywords) {
    List<StopConstraints> kept = new ArrayList<>();
    int passing = 0;
    for (int keyword : keywords) {
      passing |= ((onPassing >>> keyword) & 1) << kept.size();
      kept.add(constraints.get(keyword).required());
    }
    double[] least = Arrays.stream(keywords).mapToDouble(keyword -> leastStay[keyword]).toArray();
    return new Itinerary(
        kept,
        placeTimes,
        Arrays.stream(keywords).mapToObj(places::get).toList(),
        wholeNode,
        least,
        passing);
  }
}
