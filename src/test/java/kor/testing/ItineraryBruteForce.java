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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.search.DifferBy;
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
      double time) {}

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
            Comparator.comparingDouble(this::score).thenComparingDouble(Move::time));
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

  /** Where an item has all its places, it no longer matters which. */
  private String stateOf(Move move) {
    StringBuilder state = new StringBuilder().append(move.node);
    for (ItineraryItem item : items) {
      Set<Integer> used = move.used.get(item.constraints().item());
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
        item -> itemOfKeyword.addAll(Collections.nCopies(item.count(), item.constraints().item())));
    assertThat(base.sources()).contains(route.source());
    Move move = start(route.source());
    int position = 0;
    for (Stop stop : route.stops()) {
      for (; position < stop.position(); position++) {
        move = take(move, route.edges()[position], -1, -1);
      }
      assertThat(stop.position()).isEqualTo(position);
      assertThat(stop.arrival()).isEqualTo(move.time);
      move = take(move, -1, itemOfKeyword.get(stop.keyword()), placeOf(stop));
      assertThat(stop.departure()).isCloseTo(move.time, within(1e-12 * move.time));
    }
    for (; position < route.edges().length; position++) {
      move = take(move, route.edges()[position], -1, -1);
    }
    assertThat(isAllowed(move) && isWhole(move)).as("whole: %s", route).isTrue();
    assertThat(route.objective()).isEqualTo(move.objective);
    assertThat(route.budget()).isEqualTo(move.time);
    return scoreOf(move);
  }

  /** A query that only passes its keywords names the node, and any place there will do. */
  private int placeOf(Stop stop) {
    return trip.query().itinerary() == null ? -1 : stop.place();
  }

  private Move take(Move move, int edge, int item, int place) {
    assertThat(isAllowed(move)).isTrue();
    return movesAfter(move).stream()
        .filter(
            next -> next.edge == edge && next.item == item && (place < 0 || next.place == place))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No move by edge " + edge + ", item " + item));
  }

  private boolean isTarget(int node) {
    return Arrays.stream(base.targets()).anyMatch(target -> target == node);
  }

  private Move start(int source) {
    return new Move(null, -1, -1, -1, source, Collections.nCopies(items.size(), Set.of()), 0, 0);
  }

  private List<Move> movesAfter(Move move) {
    List<Move> moves = new ArrayList<>();
    for (int item = 0; item < items.size(); item++) {
      for (int place : items.get(item).places()) {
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
                  departure(items.get(item).constraints(), place, move)));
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
              move.objective + graph.objective(edge),
              move.time + graph.budget(edge)));
    }
    return moves;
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
    return Arrays.stream(items.get(item).places())
        .anyMatch(place -> trip.placeTimes().attachments().nodeOf(place) == node);
  }

  private boolean comesAfter(int later, int earlier) {
    return (base.order() != Order.ANY && later > earlier)
        || ((items.get(later).after() >> earlier) & 1) != 0;
  }

  private double departure(StopConstraints constraints, int place, Move at) {
    double stay = constraints.stay() != null ? constraints.stay() : trip.placeTimes().stay(place);
    double[] open =
        trip.placeTimes().keepsHours(place)
            ? trip.placeTimes().hours(place, base.budget())
            : new double[] {0, Double.POSITIVE_INFINITY};
    for (int i = 0; i < open.length; i += 2) {
      double begin = Math.max(at.time, Math.max(constraints.earliest(), open[i]));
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
                item.constraints().reward() > 0
                    || move.used.get(item.constraints().item()).size() == item.count());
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
    if (move.item < 0 || !isFree(items.get(move.item))) {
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

  private boolean isFree(ItineraryItem item) {
    StopConstraints constraints = item.constraints();
    PlaceTimes placeTimes = trip.placeTimes();
    return item.count() == 1
        && constraints.earliest() == 0
        && Double.isInfinite(constraints.latest())
        && Arrays.stream(item.places())
            .allMatch(
                node ->
                    !placeTimes.keepsHours(node)
                        && (constraints.stay() != null ? constraints.stay() : placeTimes.stay(node))
                            == 0);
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
    return base.minimizesBudget() ? move.time : move.objective;
  }

  private Score scoreOf(Move move) {
    return new Score(
        items.stream()
            .mapToDouble(
                item ->
                    item.constraints().reward() * move.used.get(item.constraints().item()).size())
            .sum(),
        score(move),
        move.objective);
  }

  public static void assertSameScore(Score actual, Score expected) {
    assertThat(actual.reward).as("reward").isCloseTo(expected.reward, within(1e-9));
    RouteChecks.assertSameScore(actual.score, expected.score);
    RouteChecks.assertSameScore(actual.objective, expected.objective);
  }
}
