package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import kor.tools.data.Answers;
import kor.tools.data.CountTrip;
import kor.tools.data.DataSet;
import kor.tools.data.LeastBudget;
import kor.tools.measure.Table;

/** Drawn trips past several different places of a word. */
final class CountsSection {
  private static final List<List<Integer>> FEW =
      List.of(
          List.of(4),
          List.of(5),
          List.of(6),
          List.of(7),
          List.of(3, 3),
          List.of(4, 4),
          List.of(2, 2, 2));
  private static final List<Integer> MANY = List.of(8, 12, 16, 20);
  private static final int TRIPS_OF_FEW = 4;
  private static final double TIGHT = 1.1;
  private static final int CUT_OFF_IN_D = 1000;

  private enum Kind {
    NO_BUDGET("required, no budget"),
    TIGHT_BUDGET("required, tight budget"),
    OPTIONAL("optional, time for about two in three");

    final String text;

    Kind(String text) {
      this.text = text;
    }
  }

  private CountsSection() {}

  static void measure(List<DataSet> graphs) {
    List<Track> tracks = graphs.stream().map(data -> new Track(data, List.of(), false)).toList();
    Table few =
        new Table(
            "Counts of 4 to 7, 3+3, 4+4 and 2+2+2 on words with 6 to 14 places: ms (D)",
            "Graph",
            "Budget",
            "Trips",
            "Proven",
            "Median",
            "Worst");
    tracks.forEach(track -> amongFew(track, few));
    Table many =
        new Table(
            "Counts of 8 to 20 on words with 150 places or more, cut off at %d D"
                .formatted(CUT_OFF_IN_D),
            "Graph",
            "Kind",
            "Trips",
            "Proven",
            "Proven in ten times as long",
            "Worst excess over that, %",
            "Worse than the least detours",
            "Mean gain on those, %");
    tracks.forEach(
        track -> Arrays.stream(Kind.values()).forEach(kind -> amongMany(track, kind, many)));
  }

  static void amongFew(Track track, Table table) {
    SplittableRandom random = new SplittableRandom(1);
    List<Query> open = new ArrayList<>();
    List<Query> tight = new ArrayList<>();
    for (List<Integer> counts : FEW) {
      List<int[]> words = CountTrip.wordsWith(track.data, Math.max(6, counts.get(0)), 14);
      for (int i = 0; i < TRIPS_OF_FEW && words.size() >= counts.size(); i++) {
        Query trip = CountTrip.draw(track.data, words, counts, random).query();
        open.add(trip);
        tight.add(trip.withBudget(TIGHT * LeastBudget.of(track.planner, trip)));
      }
    }
    for (List<Query> trips : open.isEmpty() ? List.<List<Query>>of() : List.of(open, tight)) {
      long proven =
          trips.stream()
              .filter(
                  trip -> track.planWithin(Track.DEFAULT_TIMEOUT_MILLIS, trip).stoppedBy() == null)
              .count();
      Track.Timing timing =
          track.time(trips, trip -> track.planWithin(Track.DEFAULT_TIMEOUT_MILLIS, trip));
      table.row(
          track.data.name(),
          Double.isInfinite(trips.get(0).budget()) ? "none" : TIGHT + " times the least",
          trips.size(),
          proven,
          inD(timing.millis().median(), timing.dijkstraMillis()),
          inD(timing.millis().worst(), timing.dijkstraMillis()));
    }
  }

  private static void amongMany(Track track, Kind kind, Table table) {
    SplittableRandom random = new SplittableRandom(2);
    List<int[]> words = CountTrip.wordsWith(track.data, 150, Integer.MAX_VALUE);
    if (words.isEmpty()) {
      return;
    }
    double millis = CUT_OFF_IN_D * track.dijkstraMillis();
    int[] proven = new int[2];
    int worse = 0;
    double excess = 0;
    double gain = 0;
    for (int count : MANY) {
      CountTrip trip =
          withBudget(
              track, CountTrip.draw(track.data, words, List.of(count), random), kind, millis);
      Answer patient = track.planWithin(10 * millis, trip.query());
      Answer hurried = track.planWithin(millis, trip.query());
      proven[0] += hurried.stoppedBy() == null ? 1 : 0;
      proven[1] += patient.stoppedBy() == null ? 1 : 0;
      Route found = hurried.routes().get(0).route();
      Route best = patient.routes().get(0).route();
      excess = Math.max(excess, excess(found.stops().size(), found.objective(), best));
      double ofDetours = excessOfLeastDetours(track, trip, found);
      worse += ofDetours < -Route.TIE ? 1 : 0;
      gain += Math.min(1, ofDetours) / MANY.size();
    }
    table.row(
        track.data.name(),
        kind.text,
        MANY.size(),
        proven[0],
        proven[1],
        100 * excess,
        worse,
        100 * gain);
  }

  private static CountTrip withBudget(Track track, CountTrip trip, Kind kind, double millis) {
    if (kind == Kind.NO_BUDGET) {
      return trip;
    }
    int stops = kind == Kind.OPTIONAL ? 2 * trip.counts().get(0) / 3 : trip.counts().get(0);
    Query fewer = new CountTrip(trip.base(), trip.places(), List.of(stops), 0).query();
    double least =
        track
            .planner
            .leastBudgetRoute(fewer, Limits.ofMillis(Math.round(millis)))
            .routes()
            .get(0)
            .route()
            .budget();
    return kind == Kind.OPTIONAL
        ? trip.optional().withBudget(least)
        : trip.withBudget(TIGHT * least);
  }

  /** In stops if they differ, and else in the score. */
  private static double excess(int stops, double score, Route other) {
    return stops == other.stops().size()
        ? score / other.objective() - 1
        : other.stops().size() / (double) stops - 1;
  }

  /** Of the best route past the places of least detour, or as many of them as fit. */
  private static double excessOfLeastDetours(Track track, CountTrip trip, Route found) {
    Query open = trip.base().withoutBudget();
    Map<Integer, Double> detours = new HashMap<>();
    for (int place : trip.places().get(0)) {
      detours.put(
          place,
          Answers.bestObjective(
              track.plan(open.withKeywords(List.of(new int[] {place})), Selection.BEST)));
    }
    int[] nearest =
        detours.keySet().stream()
            .sorted(Comparator.comparing(detours::get))
            .mapToInt(place -> place)
            .toArray();
    int count = trip.counts().get(0);
    for (int stops = count; stops >= (trip.reward() > 0 ? 1 : count); stops--) {
      double score =
          Answers.bestObjective(
              track.plan(trip.past(Arrays.copyOf(nearest, stops)), Selection.BEST));
      if (Double.isFinite(score)) {
        return excess(stops, score, found);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
