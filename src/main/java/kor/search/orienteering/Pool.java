package kor.search.orienteering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Visit;
import kor.search.tour.Candidate;
import kor.search.tour.Leg;
import kor.search.tour.Legs;
import org.jspecify.annotations.Nullable;

/**
 * The options that a search works with, numbered from 0, as a complete graph. The number after the
 * last stands for the source where a leg begins, and for the target where one ends.
 */
final class Pool {
  final Query query;
  final Legs legs;
  final Group[] groups;
  final List<Option> options;
  final int ends;

  /** The least travel between two options. */
  final double[][] score;

  final double[][] time;

  // By option.
  final Visit[] visit;
  final int[] group;

  /** Renumbered from 0; the ends have the last. */
  final int[] slot;

  /** Who arrives later cannot stop and still be home in time. */
  final double[] lastArrival;

  final int slotCount;
  private final int[] place;
  private double @Nullable [][] lastDepartures;

  Pool(Query query, Shortlist shortlist, List<Option> options, Limits limits) {
    this.query = query;
    this.options = options;
    legs = shortlist.legs;
    groups = shortlist.groups.toArray(Group[]::new);
    ends = options.size();
    visit = options.stream().map(Option::visit).toArray(Visit[]::new);
    group = options.stream().mapToInt(Option::group).toArray();
    place = options.stream().mapToInt(option -> legs.add(option.node())).toArray();
    int[] slots = SortedNodes.of(options.stream().mapToInt(Option::slot).toArray());
    slotCount = slots.length;
    slot = new int[ends + 1];
    Arrays.setAll(
        slot,
        option ->
            option == ends ? slotCount : Arrays.binarySearch(slots, options.get(option).slot()));
    limits.reserve(sizeInBytes());
    score = new double[ends + 1][ends + 1];
    time = new double[ends + 1][ends + 1];
    for (int to = 0; to <= ends; to++) {
      limits.step(ends);
      for (int from = 0; from <= ends; from++) {
        score[from][to] = legs.leastScore(start(from), end(to));
        boolean isPossible =
            score[from][to] < Double.POSITIVE_INFINITY && (from == ends || slot[from] != slot[to]);
        // Rounded down, since a route sums its edges in another order.
        time[from][to] =
            isPossible
                ? legs.leastBudget(start(from), end(to)) * (1 - Route.ROUNDING)
                : Double.POSITIVE_INFINITY;
      }
    }
    lastArrival = new double[ends];
    Arrays.setAll(
        lastArrival,
        option ->
            visit[option].lastBeginBy(
                query.budgetCeiling() - time[option][ends] - visit[option].stay()));
  }

  long sizeInBytes() {
    return 2L * Double.BYTES * (ends + 1) * (ends + 8);
  }

  /** Whether some option can make a route wait, or turn it away. */
  boolean hasWindows() {
    return IntStream.range(0, ends)
        .anyMatch(
            option ->
                !visit[option].isOpenThroughout(
                    time[ends][option],
                    query.budgetCeiling() - time[option][ends] - visit[option].stay()));
  }

  /** By option and slot, the last time to leave the one and still take the other. */
  double[][] lastDepartures(Limits limits) {
    if (lastDepartures == null) {
      limits.reserve((long) Double.BYTES * ends * slotCount);
      lastDepartures = new double[ends][slotCount];
      // Under a cap a slot can seem out of reach and yet be reached by way of another stop. A route
      // that took it twice would score too much, but could win by its reward.
      boolean isUnknown =
          legs.isCapped() && Arrays.stream(visit).anyMatch(each -> each.reward() > 0);
      for (int from = 0; from < ends; from++) {
        limits.check();
        double[] last = lastDepartures[from];
        Arrays.fill(last, isUnknown ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        for (int to = 0; to < ends; to++) {
          last[slot[to]] =
              Math.max(last[slot[to]], (lastArrival[to] - time[from][to]) * (1 + Route.ROUNDING));
        }
      }
    }
    return lastDepartures;
  }

  private int start(int option) {
    return option == ends ? Legs.SOURCE : place[option];
  }

  private int end(int option) {
    return option == ends ? Legs.TARGET : place[option];
  }

  Leg[] between(int from, int to) {
    return legs.between(start(from), end(to));
  }

  Leg[] cheapest(int from, int to) {
    return legs.cheapest(start(from), end(to));
  }

  /** Offers the route that makes these stops, with one leg before each and one after the last. */
  void offerTo(BestTour best, int[] stops, List<Leg> ways) {
    List<Candidate> visited = new ArrayList<>();
    int made = 0;
    for (int option : stops) {
      int keyword = groups[group[option]].next(made);
      made |= 1 << keyword;
      visited.add(new Candidate(keyword, place[option], visit[option]));
    }
    best.offer(legs.route(ways, visited), Arrays.stream(stops).mapToObj(options::get).toList());
  }
}
