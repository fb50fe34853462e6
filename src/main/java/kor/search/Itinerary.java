package kor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;

/**
 * What makes a query's keywords stops that a route chooses to make: their stays, times, costs and
 * rewards. A route may pass any place without stopping, and may wait before a stay.
 *
 * <p>The stops of one item have the same choices. Those that also have the same places in them are
 * put in turn by the query's order.
 */
public final class Itinerary {
  /**
   * One stop.
   *
   * @param isOnPassing it takes no time, minds no clock, and costs and earns the same anywhere
   */
  private record Planned(
      StopChoices choices,
      boolean isOptional,
      double leastStay,
      boolean isOnPassing,
      DoubleSummaryStatistics rewards) {
    Planned with(StopChoices other, boolean optional) {
      return new Planned(
          other, optional, leastStay, isOnPassing, other.range(StopConstraints::reward));
    }
  }

  private final List<Planned> stops;
  private final PlaceTimes placeTimes;
  private final IntUnaryOperator wholeNode;
  private final int[] siblings;
  private final double[] leastStay;
  private final int onPassing;
  private final int optional;

  private Itinerary(List<Planned> stops, PlaceTimes placeTimes, IntUnaryOperator wholeNode) {
    this.stops = List.copyOf(stops);
    this.placeTimes = placeTimes;
    this.wholeNode = wholeNode;
    siblings = new int[stops.size()];
    leastStay = new double[stops.size()];
    for (int keyword = 0; keyword < siblings.length; keyword++) {
      int item = choices(keyword).item();
      siblings[keyword] = those(stop -> stop.choices.item() == item) & ~(1 << keyword);
      leastStay[keyword] = stops.get(keyword).leastStay;
    }
    onPassing = those(Planned::isOnPassing);
    optional = those(Planned::isOptional);
  }

  /** On a whole graph, with the choices of each keyword. Those with a reward are optional. */
  public static Itinerary of(List<StopChoices> choices, PlaceTimes placeTimes) {
    IdentityHashMap<StopChoices, Planned> known = new IdentityHashMap<>();
    List<Planned> stops = new ArrayList<>();
    for (StopChoices each : choices) {
      boolean isAlone = choices.stream().filter(other -> other.item() == each.item()).count() == 1;
      stops.add(known.computeIfAbsent(each, fresh -> planned(fresh, isAlone, placeTimes)));
    }
    return new Itinerary(stops, placeTimes, node -> node);
  }

  private static Planned planned(StopChoices choices, boolean isAlone, PlaceTimes placeTimes) {
    DoubleSummaryStatistics stays = choices.stays(placeTimes);
    DoubleSummaryStatistics rewards = choices.range(StopConstraints::reward);
    boolean isOnPassing =
        isAlone
            && stays.getMax() <= 0
            && !mindsClock(choices, placeTimes)
            && !varies(choices.range(StopConstraints::cost))
            && !varies(rewards);
    return new Planned(
        choices,
        choices.constraints().get(0).reward() > 0,
        stays.getCount() == 0 ? 0 : stays.getMin(),
        isOnPassing,
        rewards);
  }

  private static boolean varies(DoubleSummaryStatistics values) {
    return values.getMin() < values.getMax();
  }

  private static boolean mindsClock(StopChoices choices, PlaceTimes placeTimes) {
    return choices.constraints().stream().anyMatch(StopConstraints::hasWindow)
        || (placeTimes.hasClock()
            && choices.any(
                (place, choice) -> {
                  StopConstraints asked = choices.constraints().get(choice);
                  return asked.heedsHours() && timesOf(asked, placeTimes).keepsHours(place);
                }));
  }

  private static PlaceTimes timesOf(StopConstraints asked, PlaceTimes usual) {
    return Objects.requireNonNullElse(asked.ownTimes(), usual);
  }

  private int those(Predicate<Planned> test) {
    int set = 0;
    for (int keyword = 0; keyword < stops.size(); keyword++) {
      set |= test.test(stops.get(keyword)) ? 1 << keyword : 0;
    }
    return set;
  }

  public StopChoices choices(int keyword) {
    return stops.get(keyword).choices;
  }

  /** Whether some choice of some of these stops has such constraints. */
  public boolean asks(int set, Predicate<StopConstraints> test) {
    return Arrays.stream(Masks.members(set))
        .anyMatch(keyword -> choices(keyword).constraints().stream().anyMatch(test));
  }

  /** With other times for a set of stops, but no other stays, costs or rewards. */
  public Itinerary retimed(int set, UnaryOperator<StopConstraints> change) {
    List<Planned> changed = new ArrayList<>(stops);
    for (int keyword : Masks.members(set)) {
      Planned stop = stops.get(keyword);
      changed.set(keyword, stop.with(stop.choices.changed(change), stop.isOptional));
    }
    return new Itinerary(changed, placeTimes, wholeNode);
  }

  /** The stays and hours under one choice of a stop. */
  public PlaceTimes placeTimes(int keyword, int choice) {
    return timesOf(choices(keyword).constraints().get(choice), placeTimes);
  }

  /** The stops that nothing speaks for putting off. They are made as soon as they can be. */
  public int onPassing() {
    return onPassing;
  }

  /** Whether some stop has a window, or a place with opening hours. */
  public boolean mindsClock() {
    return stops.stream().anyMatch(stop -> mindsClock(stop.choices, placeTimes));
  }

  /** The other stops of the same item, which need other places. */
  public int siblings(int keyword) {
    return siblings[keyword];
  }

  /** The stops of the items that have a count. */
  public int withSiblings() {
    return Arrays.stream(siblings).reduce(0, (one, other) -> one | other);
  }

  /** The stops of the same item that choose among the same places, itself included. */
  public int alike(int keyword) {
    int alike = 1 << keyword;
    for (int other : Masks.members(siblings[keyword])) {
      alike |= choices(other).hasPlacesOf(choices(keyword)) ? 1 << other : 0;
    }
    return alike;
  }

  /** The sets of stops that are {@link #alike}, among those that have a member in this set. */
  public int[] groupsOf(int set) {
    return Arrays.stream(Masks.members(set)).map(this::alike).distinct().toArray();
  }

  /** Ascending, and not narrowed to the nodes of a subgraph. */
  public int[] places(int keyword) {
    return choices(keyword).places();
  }

  /** The keyword's places at some nodes of the graph that is searched. */
  public IntStream placesAt(int keyword, int... nodes) {
    return Arrays.stream(nodes)
        .flatMap(
            node -> Arrays.stream(placeTimes.attachments().placesAt(wholeNode.applyAsInt(node))))
        .filter(place -> SortedNodes.contains(places(keyword), place));
  }

  boolean hasPlaceAt(int keyword, int node) {
    for (int place : placeTimes.attachments().placesAt(wholeNode.applyAsInt(node))) {
      if (SortedNodes.contains(places(keyword), place)) {
        return true;
      }
    }
    return false;
  }

  /** Whether two stops of one item could be made at the same place, so that routes must mind. */
  public boolean stopsCompete() {
    for (int keyword = 0; keyword < siblings.length; keyword++) {
      for (int other : Masks.members(siblings[keyword])) {
        int[] theirs = places(other);
        if (Arrays.stream(places(keyword)).anyMatch(place -> SortedNodes.contains(theirs, place))) {
          return true;
        }
      }
    }
    return false;
  }

  public int optional() {
    return optional;
  }

  /** The stops that earn more under some choices than under others. */
  public int withVariedRewards() {
    return those(stop -> varies(stop.rewards));
  }

  /** What these stops earn together; where their rewards vary, at most. */
  public double reward(int set) {
    double reward = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      reward += Math.max(0, stops.get(Integer.numberOfTrailingZeros(rest)).rewards.getMax());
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
      choices(keyword).forEachAt(place, choice -> visits.add(visit(keyword, place, choice, until)));
    }
    return visits;
  }

  /** {@code until} is the latest time that matters. */
  public Visit visit(int keyword, int place, int choice, double until) {
    StopConstraints asked = choices(keyword).constraints().get(choice);
    PlaceTimes times = timesOf(asked, placeTimes);
    return Visit.of(
        place,
        choice,
        asked,
        asked.stay() == null ? times.stay(place) : asked.stay(),
        asked.heedsHours() && times.keepsHours(place) ? times.hours(place, until) : null);
  }

  Itinerary on(Subgraph part) {
    return new Itinerary(stops, placeTimes, node -> wholeNode.applyAsInt(part.wholeNode(node)));
  }

  /** With fewer places for some stops that are alike, which may also become required. */
  Itinerary narrowed(int set, StopChoices fewer, boolean required) {
    List<Planned> changed = new ArrayList<>(stops);
    Planned narrow = stops.get(Integer.numberOfTrailingZeros(set)).with(fewer, false);
    for (int keyword : Masks.members(set)) {
      changed.set(
          keyword,
          new Planned(
              fewer,
              !required && stops.get(keyword).isOptional,
              narrow.leastStay,
              narrow.isOnPassing,
              narrow.rewards));
    }
    return new Itinerary(changed, placeTimes, wholeNode);
  }

  /** These stops alone, renumbered, and all required. */
  Itinerary only(int[] keywords) {
    List<Planned> kept =
        Arrays.stream(keywords)
            .mapToObj(stops::get)
            .map(
                stop ->
                    new Planned(
                        stop.choices, false, stop.leastStay, stop.isOnPassing, stop.rewards))
            .toList();
    return new Itinerary(kept, placeTimes, wholeNode);
  }
}
