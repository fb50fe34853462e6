package kor.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.Penalties;
import kor.search.DifferBy;
import kor.search.Itinerary;
import kor.search.ItineraryItem;
import kor.search.Order;
import kor.search.PlaceTimes;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Stop;
import kor.search.StopConstraints;

/** The rules of an itinerary, and its answers by trying every move. No code of the search's. */
public final class ItineraryBruteForce {
  private static final double TOLERANCE = 1 + 1e-9;
  private static final double TIE = 1 + 1e-12;
  private static final int MOST_STEPS = 40_000;

  /** What routes are ranked by. */
  public record Score(double reward, double score, double objective) {}

  private static final Comparator<Score> BEST_FIRST =
      Comparator.<Score>comparingLong(each -> -Math.round(1e6 * each.reward))
          .thenComparing(
              Score::score, (one, other) -> ties(one, other) ? 0 : Double.compare(one, other))
          .thenComparingDouble(Score::objective);

  /** The last move of a partial route: along an edge, or else a stop for an item. */
  private record Move(
      Move before,
      int edge,
      int item,
      int place,
      int node,
      List<Set<Integer>> used,
      double objective,
      double cost,
      double reward,
      double time) {}

  /** A place under one choice. */
  private record Offer(int place, StopConstraints asked, PlaceTimes times) {
    double stay() {
      return asked.stay() != null ? asked.stay() : times.stay(place);
    }
  }

  private final List<List<Offer>> offers = new ArrayList<>();
  private final RandomItinerary trip;
  private final Graph graph;
  private final Query base;
  private final List<ItineraryItem> items;
  private final Map<Object, Score> byKey = new HashMap<>();
  private DifferBy differBy;
  private int steps;

  public ItineraryBruteForce(RandomItinerary trip) {
    this.trip = trip;
    this.graph = trip.graph();
    this.base = trip.base();
    this.items = trip.items();
    for (ItineraryItem item : items) {
      List<Offer> own = new ArrayList<>();
      for (int place : item.choices().places()) {
        item.choices()
            .forEachAt(
                place,
                choice -> {
                  StopConstraints asked = item.choices().constraints().get(choice);
                  own.add(
                      new Offer(
                          place,
                          asked,
                          asked.ownTimes() == null ? trip.placeTimes() : asked.ownTimes()));
                });
      }
      offers.add(own);
    }
  }

  /** The best route's score, or none. Fit for a hundred nodes. */
  public List<Score> best() {
    List<Score> first = bestByScore();
    if (first.isEmpty() || !base.minimizesBudget()) {
      return first;
    }
    Query inTime = base.minimizingBudget(false).withBudget(first.get(0).score * TIE / TOLERANCE);
    double objective = new ItineraryBruteForce(trip.with(inTime)).bestByScore().get(0).objective;
    return List.of(new Score(first.get(0).reward, first.get(0).score, objective));
  }

  private static boolean ties(double one, double other) {
    return one <= other * TIE && other <= one * TIE;
  }

  /** The same, with the objective of any of the routes that tie. */
  public List<Score> bestByScore() {
    PriorityQueue<Move> open =
        new PriorityQueue<>(
            Comparator.<Move>comparingDouble(
                    move -> base.minimizesBudget() ? move.time : move.objective + move.cost)
                .thenComparingDouble(Move::time));
    Map<String, Double> earliest = new HashMap<>();
    List<Score> found = new ArrayList<>();
    Arrays.stream(base.sources()).mapToObj(this::start).forEach(open::add);
    while (!open.isEmpty()) {
      Move move = open.remove();
      String state = stateOf(move);
      if (isAllowed(move) && move.time < earliest.getOrDefault(state, Double.POSITIVE_INFINITY)) {
        earliest.put(state, move.time);
        if (hasAllRequired(move) && (base.endAnywhere() || isTarget(move.node))) {
          found.add(scoreOf(move));
        }
        open.addAll(movesAfter(move));
      }
    }
    return found.stream().sorted(BEST_FIRST).limit(1).toList();
  }

  /** Where an item has all its places, it no longer matters which, but for their reward. */
  private String stateOf(Move move) {
    StringBuilder state =
        new StringBuilder().append(move.node).append('/').append(Math.round(1e6 * move.reward));
    for (ItineraryItem item : items) {
      Set<Integer> used = move.used.get(item.choices().item());
      state.append(used.size() == item.count() ? "[all]" : new TreeSet<>(used));
    }
    return state.toString();
  }

  /**
   * The scores of the k best walks that score at most {@code bound}; null if there are too many.
   */
  public List<Score> top(Selection selection, double bound) {
    differBy = selection.differBy();
    for (int source : base.sources()) {
      follow(start(source), 0, selection.loops() && differBy != DifferBy.STOPS, bound);
    }
    return steps > MOST_STEPS
        ? null
        : byKey.values().stream().sorted(BEST_FIRST).limit(selection.k()).toList();
  }

  private void follow(Move move, int depth, boolean loops, double bound) {
    if (++steps > MOST_STEPS
        || !isAllowed(move)
        || score(move) > bound
        || (!loops && isIdleLoop(move))
        || (differBy != DifferBy.STOPS && isOverdue(move))) {
      return;
    }
    if (isWhole(move)) {
      byKey.merge(keyOf(move), scoreOf(move), BinaryOperator.minBy(BEST_FIRST));
    }
    if (depth > 100) {
      steps = MOST_STEPS;
    }
    movesAfter(move).forEach(next -> follow(next, depth + 1, loops, bound));
  }

  /** Replays a route by the rules, and checks the times and scores that it claims. */
  public Score replay(Route route) {
    List<Integer> itemOfKeyword = new ArrayList<>();
    items.forEach(
        item -> itemOfKeyword.addAll(Collections.nCopies(item.count(), item.choices().item())));
    assertThat(base.sources()).contains(route.source());
    Move move = start(route.source());
    int position = 0;
    for (Stop stop : route.stops()) {
      for (; position < stop.position(); position++) {
        move = along(move, route.edges()[position]);
      }
      assertThat(stop.position()).isEqualTo(position);
      assertThat(stop.arrival()).isEqualTo(move.time);
      move = stopping(move, itemOfKeyword.get(stop.keyword()), stop);
    }
    for (; position < route.edges().length; position++) {
      move = along(move, route.edges()[position]);
    }
    assertThat(isAllowed(move) && isWhole(move)).as("whole: %s", route).isTrue();
    assertThat(route.objective()).isEqualTo(usualScore(move));
    assertThat(route.budget()).isEqualTo(move.time);
    return scoreOf(move);
  }

  /** When an itinerary's route would end after a late start; infinite if a stop is then shut. */
  public double finishOf(Route route, double delay) {
    double time = delay;
    int position = 0;
    for (Stop stop : route.stops()) {
      for (; position < stop.position(); position++) {
        time += graph.budget(route.edges()[position]);
      }
      Itinerary itinerary = trip.query().itinerary();
      if (itinerary != null) {
        StopConstraints asked = itinerary.choices(stop.keyword()).constraints().get(stop.choice());
        time =
            departure(
                new Offer(stop.place(), asked, itinerary.placeTimes(stop.keyword(), stop.choice())),
                time);
      }
    }
    for (; position < route.edges().length; position++) {
      time += graph.budget(route.edges()[position]);
    }
    return time;
  }

  private Move along(Move move, int edge) {
    return take(move, next -> next.edge == edge, "edge " + edge);
  }

  /** A query that only passes its keywords names the node, and any place there will do. */
  private Move stopping(Move move, int item, Stop stop) {
    boolean namesPlace = trip.query().itinerary() != null;
    return take(
        move,
        next ->
            next.item == item
                && (!namesPlace || next.place == stop.place())
                && Math.abs(next.time - stop.departure()) <= 1e-12 * stop.departure()
                && next.cost == move.cost + stop.cost()
                && next.reward == move.reward + stop.reward(),
        stop.toString());
  }

  private Move take(Move move, Predicate<Move> isWanted, String what) {
    assertThat(isAllowed(move)).isTrue();
    return movesAfter(move).stream()
        .filter(isWanted)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No move for " + what));
  }

  private boolean isTarget(int node) {
    return Arrays.stream(base.targets()).anyMatch(target -> target == node);
  }

  private Move start(int source) {
    return new Move(
        null, -1, -1, -1, source, Collections.nCopies(items.size(), Set.of()), 0, 0, 0, 0);
  }

  private List<Move> movesAfter(Move move) {
    List<Move> moves = new ArrayList<>();
    for (int item = 0; item < items.size(); item++) {
      for (Offer offer : offers.get(item)) {
        int place = offer.place;
        if (mayStop(move, item, place)) {
          List<Set<Integer>> used = new ArrayList<>(move.used);
          used.set(item, new HashSet<>(used.get(item)));
          used.get(item).add(place);
          moves.add(
              new Move(
                  move,
                  -1,
                  item,
                  place,
                  move.node,
                  used,
                  move.objective,
                  move.cost + offer.asked.cost(),
                  move.reward + offer.asked.reward(),
                  departure(offer, move.time)));
        }
      }
    }
    for (int edge = graph.forward().first[move.node];
        edge < graph.forward().first[move.node + 1];
        edge++) {
      moves.add(
          new Move(
              move,
              edge,
              -1,
              -1,
              graph.head(edge),
              move.used,
              move.objective + graph.objective(edge) * factorOn(edge),
              move.cost,
              move.reward,
              move.time + graph.budget(edge)));
    }
    return moves;
  }

  private double factorOn(int edge) {
    Penalties penalties = base.scoring().penalties();
    return penalties == null ? 1 : penalties.factors().applyAsDouble(edge);
  }

  private boolean mayStop(Move move, int item, int place) {
    Set<Integer> used = move.used.get(item);
    return trip.placeTimes().attachments().nodeOf(place) == move.node
        && used.size() < items.get(item).count()
        && !used.contains(place)
        && IntStream.range(0, items.size())
            .noneMatch(later -> comesAfter(later, item) && !move.used.get(later).isEmpty());
  }

  private boolean isAt(int item, int node) {
    return Arrays.stream(items.get(item).choices().places())
        .anyMatch(place -> trip.placeTimes().attachments().nodeOf(place) == node);
  }

  private boolean comesAfter(int later, int earlier) {
    return (base.order() != Order.ANY && later > earlier)
        || ((items.get(later).after() >> earlier) & 1) != 0;
  }

  private double departure(Offer offer, double arrival) {
    StopConstraints constraints = offer.asked;
    double stay = offer.stay();
    double[] open =
        offer.times.keepsHours(offer.place)
            ? offer.times.hours(offer.place, base.budget())
            : new double[] {0, Double.POSITIVE_INFINITY};
    for (int i = 0; i < open.length; i += 2) {
      double begin = Math.max(arrival, Math.max(constraints.earliest(), open[i]));
      if (begin <= constraints.latest() * TOLERANCE && begin + stay <= open[i + 1] * TOLERANCE) {
        return begin + stay;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isAllowed(Move move) {
    return Double.isFinite(move.time)
        && move.time <= base.budget() * TOLERANCE
        && !BruteForce.avoids(base, move.node)
        && (move.edge < 0 || !base.restrictions().closes(move.edge));
  }

  private boolean hasAllRequired(Move move) {
    return items.stream()
        .allMatch(
            item ->
                item.choices().constraints().get(0).reward() > 0
                    || move.used.get(item.choices().item()).size() == item.count());
  }

  private boolean isWhole(Move move) {
    return hasAllRequired(move) && (base.endAnywhere() ? move.edge < 0 : isTarget(move.node));
  }

  private static boolean isIdleLoop(Move move) {
    for (Move earlier = move; earlier.edge >= 0; earlier = earlier.before) {
      if (earlier.before.node == move.node) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a stop that takes no time, and could have been made at an earlier node. */
  private boolean isOverdue(Move move) {
    if (move.item < 0 || !isFree(move.item)) {
      return false;
    }
    for (Move earlier = move.before; earlier.before != null; earlier = earlier.before) {
      if (earlier.item >= 0 && comesAfter(move.item, earlier.item)) {
        return false;
      }
      if (earlier.edge >= 0 && isAt(move.item, earlier.before.node)) {
        return true;
      }
    }
    return false;
  }

  private boolean isFree(int item) {
    List<Offer> all = offers.get(item);
    return items.get(item).count() == 1
        && items.get(item).choices().constraints().stream()
            .allMatch(asked -> asked.earliest() == 0 && Double.isInfinite(asked.latest()))
        && all.stream()
            .allMatch(
                offer ->
                    !offer.times.keepsHours(offer.place)
                        && offer.stay() == 0
                        && offer.asked.cost() == all.get(0).asked.cost()
                        && offer.asked.reward() == all.get(0).asked.reward());
  }

  private Object keyOf(Move last) {
    List<Integer> edges = new ArrayList<>();
    List<Integer> nodes = new ArrayList<>();
    for (Move move = last; move != null; move = move.before) {
      if (move.item < 0) {
        edges.add(move.edge < 0 ? move.node : move.edge);
        nodes.add(move.node);
      }
    }
    List<Integer> reverse = new ArrayList<>(nodes);
    Collections.reverse(reverse);
    return switch (differBy) {
      case RELATIONSHIPS -> edges;
      case NODES ->
          nodes.get(0).equals(reverse.get(0)) ? new HashSet<>(List.of(nodes, reverse)) : nodes;
      case STOPS -> last.used.stream().flatMap(Set::stream).collect(Collectors.toSet());
    };
  }

  private double score(Move move) {
    return base.minimizesBudget() ? move.time : usualScore(move);
  }

  private double usualScore(Move move) {
    return move.objective + move.cost + base.scoring().budgetPrice() * move.time;
  }

  private Score scoreOf(Move move) {
    return new Score(move.reward, score(move), usualScore(move));
  }

  public static void assertSameScore(Score actual, Score expected) {
    assertThat(actual.reward).as("reward").isCloseTo(expected.reward, within(1e-9));
    RouteChecks.assertSameScore(actual.score, expected.score);
    RouteChecks.assertSameScore(actual.objective, expected.objective);
  }
}
