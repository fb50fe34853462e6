package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.graph.Penalties;
import kor.graph.Places;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.DifferBy;
import kor.search.Method;
import kor.search.Query;
import kor.search.Restrictions;
import kor.search.Scoring;
import kor.search.Selection;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import kor.tools.data.Tiling;
import kor.tools.measure.CountingAccount;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** Walks in a city of 300,000 nodes, whose cost should follow the trip and not the budget. */
final class MetropolisSection {
  static final String CITY = "trips/metropolis";

  private static final int WARM_UP_PASSES = 10;
  private static final int COPIES = 10;
  private static final double EIGHT_HOURS = 8 * 3600;
  private static final int LONG_TRIPS = 12;

  private final Track track = new Track(DataSet.load(CITY), List.of(), true);
  private final Places places = KnownItinerary.places(CITY);
  private final List<KnownItinerary> trips = KnownItinerary.of(CITY);
  private final Consumer<KnownItinerary> solve = ItinerarySection.solver(track);

  private MetropolisSection() {}

  static void measure() {
    MetropolisSection section = new MetropolisSection();
    // Long trips without keywords ask for the index.
    longTrips(section.track.data)
        .forEach(trip -> section.track.plan(trip.withKeywords(List.of()), Selection.BEST));
    if (!LargeGraphSections.awaitIndex(section.track)) {
      throw new IllegalStateException("No index was built for " + CITY);
    }
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      section.trips.forEach(section.solve);
    }
    section.byBudget();
    section.withOptions();
    section.harderQuestions();
    section.onTenCopies();
  }

  private void byBudget() {
    Track.Timing timing = track.time(trips, solve);
    Map<String, Double> millis = new HashMap<>();
    IntStream.range(0, trips.size())
        .forEach(i -> millis.put(trips.get(i).id(), timing.millisByQuery().get(i)));
    Table table =
        new Table(
            "Walks on " + CITY + ", index ready: ms (D)",
            "Kind",
            "Median",
            "Mean",
            "Worst",
            "Against four hours, where both have a route");
    trips.stream()
        .collect(
            Collectors.groupingBy(
                trip -> trip.id().replaceAll("-\\d+$", ""), TreeMap::new, Collectors.toList()))
        .forEach(
            (kind, some) -> {
              Sample all = Sample.of(some, trip -> millis.get(trip.id()));
              double own = 0;
              double shortest = 0;
              for (KnownItinerary trip : some) {
                String twin = trip.id().replaceAll("-.*-", "-half-day-");
                if (trips.stream().anyMatch(other -> other.id().equals(twin) && other.hasRoute())) {
                  own += millis.get(trip.id());
                  shortest += millis.get(twin);
                }
              }
              double d = timing.dijkstraMillis();
              table.row(
                  kind,
                  inD(all.median(), d),
                  inD(all.mean(), d),
                  inD(all.worst(), d),
                  own / shortest);
            });
  }

  private void withOptions() {
    Graph graph = track.data.graph();
    SplittableRandom random = new SplittableRandom(1);
    int[] nodes =
        SortedNodes.of(random.ints(graph.nodeCount() / 100, 0, graph.nodeCount()).toArray());
    ListedEdges edges =
        new ListedEdges(
            SortedNodes.of(random.ints(graph.edgeCount() / 50, 0, graph.edgeCount()).toArray()));
    Map<String, UnaryOperator<Query>> options = new LinkedHashMap<>();
    options.put("one node in 100 avoided", trip -> trip.withOptions(List.of(nodes), false));
    options.put(
        "one edge in 50 avoided",
        trip -> trip.withOptions(new Restrictions(List.of(), edges, null, null), false));
    options.put(
        "one edge in 50 with a penalty of 3",
        trip ->
            trip.withScoring(
                new Scoring(
                    false,
                    0,
                    new Penalties(edge -> edges.test(edge) ? 3 : 1, List.of(edges.edges())))));
    options.put("endAnywhere", trip -> trip.withOptions(List.of(), true));
    Table table =
        new Table(
            "The same walks with options: ms",
            "Option",
            "Mean",
            "Without it",
            "Ratio of the means",
            "Median ratio");
    options.forEach(
        (name, option) -> {
          List<Sample> both =
              inTurn(
                  trips,
                  trip -> track.plan(option.apply(query(trip, Selection.BEST)), Selection.BEST),
                  solve);
          table.row(
              name,
              both.get(0).mean(),
              both.get(1).mean(),
              both.get(0).mean() / both.get(1).mean(),
              both.get(2).median());
        });
  }

  /** The times of one way, of another, and their ratios. */
  private List<Sample> inTurn(
      List<KnownItinerary> some, Consumer<KnownItinerary> one, Consumer<KnownItinerary> other) {
    List<Runnable> jobs =
        some.stream()
            .<Runnable>flatMap(trip -> Stream.of(() -> one.accept(trip), () -> other.accept(trip)))
            .toList();
    // In a seeded order, so that neither finds the caches warm from the other.
    List<Runnable> shuffled = new ArrayList<>(jobs);
    Collections.shuffle(shuffled, new Random(1));
    List<Double> millis = track.time(shuffled, Runnable::run).millisByQuery();
    IntToDoubleFunction ofJob = job -> millis.get(shuffled.indexOf(jobs.get(job)));
    return Stream.<IntToDoubleFunction>of(
            i -> ofJob.applyAsDouble(2 * i),
            i -> ofJob.applyAsDouble(2 * i + 1),
            i -> ofJob.applyAsDouble(2 * i) / ofJob.applyAsDouble(2 * i + 1))
        .map(column -> new Sample(IntStream.range(0, some.size()).mapToDouble(column).toArray()))
        .toList();
  }

  private void harderQuestions() {
    Map<String, Selection> wanted = new LinkedHashMap<>();
    wanted.put("top 3, maxOverlap 0.6", Selection.top(3, false, 0.6));
    wanted.put("top 3 by stops", Selection.top(3, false).differingBy(DifferBy.STOPS));
    wanted.put("curve, tolerance 0.02", Selection.curve(0.02));
    Table table =
        new Table("Harder questions: ms (D)", "Question", "Trips", "Median", "Mean", "Worst");
    wanted.forEach(
        (name, selection) -> {
          for (String kind : List.of("hours", "plain")) {
            List<KnownItinerary> some =
                trips.stream().filter(trip -> trip.id().startsWith(kind + "-day")).toList();
            print(
                table,
                name + ", 8 hours, " + kind,
                track.time(
                    some,
                    trip -> track.plan(query(trip, selection).withBudget(EIGHT_HOURS), selection)));
          }
        });
    print(
        table,
        "across the city past three common keywords, no limit",
        track.time(longTrips(track.data), trip -> track.plan(trip, Selection.BEST)));
  }

  /** Between random places, each past three of the ten commonest keywords. */
  static List<Query> longTrips(DataSet data) {
    SplittableRandom random = new SplittableRandom(1);
    List<int[]> common = data.commonestKeywords(10).stream().map(data.postings()::get).toList();
    return Stream.generate(
            () ->
                new Query(
                    random.nextInt(data.graph().nodeCount()),
                    random.nextInt(data.graph().nodeCount()),
                    random
                        .ints(0, common.size())
                        .distinct()
                        .limit(3)
                        .mapToObj(common::get)
                        .toList(),
                    Double.POSITIVE_INFINITY,
                    false))
        .limit(LONG_TRIPS)
        .toList();
  }

  private static void print(Table table, String name, Track.Timing timing) {
    Sample millis = timing.millis();
    double d = timing.dijkstraMillis();
    table.row(
        name,
        timing.millisByQuery().size(),
        inD(millis.median(), d),
        inD(millis.mean(), d),
        inD(millis.worst(), d));
  }

  private void onTenCopies() {
    Track one = new Track(track.data, List.of(), false);
    Track ten = new Track(Tiling.of(track.data, COPIES), List.of(), false);
    Places everywhere = KnownItinerary.places(CITY, COPIES, track.data.graph().nodeCount());
    ToLongFunction<KnownItinerary> onOne = trip -> peakBytes(one, trip, places);
    ToLongFunction<KnownItinerary> onTen = trip -> peakBytes(ten, trip, everywhere);
    List<Sample> both =
        inTurn(
            trips, trip -> peakBytes(ten, trip, everywhere), trip -> peakBytes(one, trip, places));
    double tenBytes = trips.stream().mapToLong(onTen).average().orElseThrow();
    double oneBytes = trips.stream().mapToLong(onOne).average().orElseThrow();
    Table table =
        new Table(
            "The same walks on ten joined copies, without an index: means",
            "Of",
            "One copy",
            "Ten",
            "Ratio");
    table.row(
        "time, ms",
        both.get(1).mean(),
        both.get(0).mean(),
        both.get(0).mean() / both.get(1).mean());
    table.row("memory, MB", oneBytes / 1e6, tenBytes / 1e6, tenBytes / oneBytes);
  }

  private static long peakBytes(Track on, KnownItinerary trip, Places places) {
    CountingAccount memory = new CountingAccount(Long.MAX_VALUE);
    Limits limits = new Limits(Long.MAX_VALUE, () -> {}, memory);
    on.planner.plan(
        trip.query(on.data, places, limits), Selection.BEST, Method.of(Algorithm.EXACT), limits);
    return memory.peak;
  }

  private Query query(KnownItinerary trip, Selection selection) {
    return trip.query(track.data, places, selection, Limits.none());
  }
}
