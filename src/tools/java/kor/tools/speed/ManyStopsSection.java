package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.Answers;
import kor.tools.data.DataSet;
import kor.tools.data.DrawnTrips;
import kor.tools.measure.CountingAccount;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** Drawn trips of 16 to 32 stops, within the default timeout and 800 MB. */
final class ManyStopsSection {
  private static final long TIMEOUT_MILLIS = 10_000;
  private static final long MEMORY_BYTES = 800_000_000;
  private static final double SLACK = 1.1;
  private static final int CUT_OFF_IN_D = 500;
  private static final int TRIPS = 9;
  private static final long SEED = 7;

  private record Shape(int fixed, int keywords) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(0, 16), new Shape(0, 20), new Shape(0, 32), new Shape(24, 6), new Shape(30, 0));

  private ManyStopsSection() {}

  static void measure(List<DataSet> graphs) {
    Table table =
        new Table(
            "Many stops, %d trips a row, budget %s times the least: ms (D)".formatted(TRIPS, SLACK),
            "Graph",
            "Fixed stops",
            "Keywords",
            "Proven",
            "Median",
            "Worst",
            "Most MB",
            "Cut off at %d D: worst excess, %%".formatted(CUT_OFF_IN_D));
    for (DataSet data : graphs) {
      Track track = new Track(data, List.of(), false);
      SHAPES.stream()
          .filter(shape -> shape.keywords <= data.postings().size())
          .forEach(shape -> measure(track, shape, table));
    }
  }

  private static void measure(Track track, Shape shape, Table table) {
    // Finding the least budget is also the warm-up.
    List<Query> trips =
        DrawnTrips.of(track.data, shape.fixed, shape.keywords, 3 * TRIPS, SEED).stream()
            .flatMap(
                trip ->
                    track
                        .planner
                        .leastBudgetRoute(trip, Limits.ofMillis(TIMEOUT_MILLIS / 10))
                        .routes()
                        .stream()
                        .map(row -> trip.withBudget(SLACK * row.route().budget())))
            .limit(TRIPS)
            .toList();
    if (trips.isEmpty()) {
      table.row(track.data.name(), shape.fixed, shape.keywords, "no route found for any trip");
      return;
    }
    double d = track.dijkstraMillis();
    DoubleArrayList millis = new DoubleArrayList();
    CountingAccount memory = new CountingAccount(MEMORY_BYTES);
    int proven = 0;
    double excess = 0;
    for (Query trip : trips) {
      long start = System.nanoTime();
      Answer answer = plan(track, trip, new Limits(TIMEOUT_MILLIS, () -> {}, memory));
      millis.add((System.nanoTime() - start) / 1e6);
      proven += answer.stoppedBy() == null ? 1 : 0;
      Answer hurried = plan(track, trip, Limits.ofMillis(Math.round(CUT_OFF_IN_D * d)));
      excess =
          Math.max(
              excess, 100 * (Answers.bestObjective(hurried) / Answers.bestObjective(answer) - 1));
    }
    Sample times = new Sample(millis.toDoubleArray());
    table.row(
        track.data.name(),
        shape.fixed,
        shape.keywords,
        proven,
        inD(times.median(), d),
        inD(times.worst(), d),
        memory.peak / 1e6,
        excess);
  }

  private static Answer plan(Track track, Query trip, Limits limits) {
    return track.planner.plan(trip, Selection.BEST, Method.of(Algorithm.EXACT), limits);
  }
}
