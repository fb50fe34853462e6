package kor.tools.speed;

import com.google.gson.Gson;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.ListedEdges;
import kor.graph.Places;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.DrawnTrips;
import kor.tools.data.KnownCurve;
import kor.tools.data.KnownItinerary;
import kor.tools.data.LeastBudget;
import kor.tools.data.ShortTrips;

/**
 * The engine's rows of a {@link Comparison}, by name. A row is a list of calls, made when it is
 * asked for, and a call returns the scores of its answer.
 *
 * <p>A build that is older than this class is linked against it, so it uses only what 0.2.0 has.
 */
public final class Workloads implements Supplier<Map<String, Supplier<List<Supplier<String>>>>> {
  private static final List<String> CITIES =
      List.of("osm-london", "osm-porto", "osm-liechtenstein", "foursquare-nyc");
  private static final List<String> OTHERS =
      List.of("ny-5k", "ny-20k", "california", Sections.LARGE);
  private static final String LONDON = CITIES.get(0);
  private static final String HELSINKI = "trips/helsinki";
  private static final int DRAWN_TRIPS = 6;
  private static final Selection THINNED_CURVE = Selection.curve(0.01);

  private final Map<String, Supplier<List<Supplier<String>>>> rows = new LinkedHashMap<>();
  private final Map<String, Track> tracks = new HashMap<>();

  @Override
  public Map<String, Supplier<List<Supplier<String>>>> get() {
    CITIES.forEach(this::addBestAndTopTen);
    OTHERS.forEach(this::addBestAndTopTen);
    CITIES.forEach(
        city -> add(city + ", curves", () -> calls(city, withKeywords(city, 4), THINNED_CURVE)));
    add(
        LONDON + ", alternatives",
        () -> calls(LONDON, track(LONDON).queries, Selection.top(3, false, 0.6)));
    add(LONDON + ", 32 ordered stops", this::orderedStops);
    add("warehouses", () -> calls("warehouses", track("warehouses").queries, Selection.BEST));
    addLargeGraph();
    addItineraries();
    for (String city : List.of(LONDON, "osm-porto", "foursquare-nyc")) {
      add(city + ", 16 keywords", () -> manyStops(city, 0, 16));
      add(city + ", 30 fixed stops", () -> manyStops(city, 30, 0));
    }
    add(LONDON + ", 32 keywords", () -> manyStops(LONDON, 0, 32));
    add(LONDON + ", 24 fixed stops and 6 keywords", () -> manyStops(LONDON, 24, 6));
    return rows;
  }

  private void add(String name, Supplier<List<Supplier<String>>> calls) {
    rows.put(name, calls);
  }

  private void addBestAndTopTen(String graph) {
    DataSet.queries(graph, "queries.tsv").stream()
        .map(query -> query.keywords().size())
        .sorted()
        .distinct()
        .forEach(
            count ->
                add(
                    graph + ", " + count + " keywords",
                    () -> calls(graph, withKeywords(graph, count), Selection.BEST)));
    int some = graph.equals("ny-20k") ? 6 : 4;
    add(
        graph + ", top 10",
        () -> calls(graph, withKeywords(graph, some), Selection.top(10, false)));
  }

  private void addLargeGraph() {
    String large = Sections.LARGE;
    add(large + ", no keywords", () -> calls(large, withKeywords(large, 0), Selection.BEST));
    add(
        large + ", short trips",
        () -> calls(large, ShortTrips.draw(track(large).data, 200), Selection.BEST));
    add(
        large + ", whole curves",
        () ->
            each(
                KnownCurve.of(large),
                curve -> call(track(large), curve.query(), Selection.curve(0))));
    add(
        large + ", before its index",
        () -> {
          Track plain = new Track(track(large).data, List.of(), false);
          return each(
              withKeywords(large, 4),
              known -> call(plain, plain.data.query(known), Selection.BEST));
        });
    add(
        large + ", explain",
        () ->
            each(
                withKeywords(large, 4),
                known ->
                    () ->
                        String.valueOf(
                            LeastBudget.of(track(large).planner, track(large).data.query(known)))));
    addOption("endAnywhere", (trip, random) -> trip.withOptions(List.of(), true));
    addOption("nodes avoided", (trip, random) -> trip.withOptions(List.of(few(random)), false));
    addOption(
        "edges avoided", (trip, random) -> restricted(trip, new ListedEdges(few(random)), null));
    addOption(
        "more targets",
        (trip, random) ->
            restricted(trip, null, SortedNodes.union(List.of(trip.targets(), few(random)))));
  }

  private void addOption(String name, BiFunction<Query, SplittableRandom, Query> option) {
    add(
        Sections.LARGE + ", " + name,
        () -> {
          Track track = track(Sections.LARGE);
          SplittableRandom random = new SplittableRandom(1);
          return each(
              withKeywords(Sections.LARGE, 4),
              known -> call(track, option.apply(track.data.query(known), random), Selection.BEST));
        });
  }

  private int[] few(SplittableRandom random) {
    return SortedNodes.of(
        random.ints(3, 0, track(Sections.LARGE).data.graph().nodeCount()).toArray());
  }

  /** By reflection, since the record of restrictions has another name in 0.2.0. */
  private static Query restricted(Query trip, ListedEdges closed, int[] targets) {
    try {
      for (var method : Query.class.getMethods()) {
        if (method.getName().equals("withOptions") && method.getParameterTypes()[0].isRecord()) {
          Constructor<?> restrictions = method.getParameterTypes()[0].getConstructors()[0];
          return (Query)
              method.invoke(
                  trip, restrictions.newInstance(List.of(), closed, null, targets), false);
        }
      }
      throw new NoSuchMethodException("withOptions");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void addItineraries() {
    KnownItinerary.of(HELSINKI).stream()
        .map(trip -> kindOf(trip.id()))
        .distinct()
        .forEach(
            kind ->
                add(
                    "helsinki, " + kind,
                    () -> itineraries(HELSINKI, trip -> kindOf(trip.id()).equals(kind))));
    for (boolean earliest : new boolean[] {false, true}) {
      String goal = earliest ? ", earliest finish" : "";
      add(
          LONDON + ", 12 to 30 fixed stops" + goal,
          () -> itineraries(LONDON, trip -> trip.minimizesBudget() == earliest));
      addPublished("tsptw", goal, earliest);
    }
    add(
        "helsinki, 6 different places",
        () ->
            drawn(
                HELSINKI,
                1,
                Selection.BEST,
                random -> "{at: [%s], count: 6}".formatted(commonWord(random))));
    add(
        "helsinki, top 3 of 14 equal stops",
        () ->
            drawn(
                HELSINKI,
                1,
                Selection.top(3, false),
                random ->
                    String.join(
                        ",",
                        Collections.nCopies(
                            14, "{at: [%s], stay: 600}".formatted(commonWord(random))))));
    add(
        LONDON + ", 16 stops with mild deadlines",
        () ->
            drawn(
                LONDON,
                16,
                Selection.BEST,
                random ->
                    "{at: [%d], stay: 500, latest: 149000}"
                        .formatted(random.nextInt(track(LONDON).data.graph().nodeCount()))));
    add(
        LONDON + ", 14 optional stops with deadlines",
        () ->
            drawn(
                LONDON,
                14,
                Selection.BEST,
                random ->
                    "{at: [%d], stay: 500, latest: %d, reward: %d}"
                        .formatted(
                            random.nextInt(track(LONDON).data.graph().nodeCount()),
                            random.nextInt(10_000, 60_000),
                            random.nextInt(1, 10))));
    add(LONDON + ", 8 pickups and deliveries", () -> partialOrder("objective"));
    add(LONDON + ", 8 pickups and deliveries, earliest finish", () -> partialOrder("budget"));
    for (String kind :
        List.of("hours-half-day", "hours-no-limit", "plain-half-day", "plain-no-limit")) {
      add(
          "metropolis, " + kind,
          () -> itineraries("trips/metropolis", trip -> trip.id().startsWith(kind)));
    }
    addPublished("op", "", false);
    addPublished("sop", "", false);
  }

  private void addPublished(String family, String goal, boolean earliest) {
    add(
        "published " + family + goal,
        () ->
            KnownItinerary.sets().stream()
                .filter(
                    set ->
                        set.contains("published")
                            && set.replaceAll(".*[/\\\\]", "").startsWith(family))
                .flatMap(
                    set -> itineraries(set, trip -> trip.minimizesBudget() == earliest).stream())
                .toList());
  }

  private static String kindOf(String id) {
    return id.substring(0, id.indexOf('-'));
  }

  private List<Supplier<String>> itineraries(String set, Predicate<KnownItinerary> wanted) {
    Track track = track(set);
    Places places = KnownItinerary.places(set);
    return each(
        KnownItinerary.of(set).stream().filter(wanted).toList(),
        trip ->
            () -> call(track, trip.query(track.data, places, Limits.none()), Selection.BEST).get());
  }

  private String commonWord(SplittableRandom random) {
    return new Gson().toJson(track(HELSINKI).data.commonestKeywords(10).get(random.nextInt(10)));
  }

  /** Round trips with items in JSON, drawn so many times. */
  private List<Supplier<String>> drawn(
      String set, int times, Selection selection, Function<SplittableRandom, String> items) {
    Track track = track(set);
    SplittableRandom random = new SplittableRandom(1);
    List<Supplier<String>> calls = new ArrayList<>();
    while (calls.size() < DRAWN_TRIPS) {
      String all =
          Stream.generate(() -> items.apply(random)).limit(times).collect(Collectors.joining(","));
      calls.add(
          roundTrip(
              track,
              random.nextInt(track.data.graph().nodeCount()),
              "budget: 150000, config: {}",
              all,
              selection));
    }
    return calls;
  }

  private List<Supplier<String>> partialOrder(String minimize) {
    Track track = track(LONDON);
    return each(
        DrawnTrips.of(track.data, 16, 0, DRAWN_TRIPS, 1),
        trip ->
            roundTrip(
                track,
                trip.source(),
                "budget: null, config: {minimize: %s}".formatted(minimize),
                IntStream.range(0, 16)
                    .mapToObj(
                        i ->
                            "{at: [%d], name: s%d, after: [%s]}"
                                .formatted(
                                    trip.keywords().get(i)[0], i, i % 2 == 0 ? "" : "s" + (i - 1)))
                    .collect(Collectors.joining(",")),
                Selection.BEST));
  }

  private static Supplier<String> roundTrip(
      Track track, int home, String fields, String items, Selection selection) {
    String json =
        "{source: %1$d, target: %1$d, %2$s, items: [%3$s]}".formatted(home, fields, items);
    KnownItinerary trip = new Gson().fromJson(json, KnownItinerary.class);
    return call(track, trip.query(track.data, Places.NONE, Limits.none()), selection);
  }

  private List<Supplier<String>> orderedStops() {
    Track track = track(LONDON);
    return each(
        DrawnTrips.of(track.data, 0, Query.MAX_KEYWORDS, 2 * DRAWN_TRIPS, 1),
        trip ->
            withSlack(track, new Query(trip.source(), trip.target(), trip.keywords(), 0, true)));
  }

  private List<Supplier<String>> manyStops(String city, int fixed, int keywords) {
    Track track = track(city);
    return each(
        DrawnTrips.of(track.data, fixed, keywords, DRAWN_TRIPS, 7), trip -> withSlack(track, trip));
  }

  private static Supplier<String> withSlack(Track track, Query trip) {
    return call(track, trip.withBudget(1.1 * LeastBudget.of(track.planner, trip)), Selection.BEST);
  }

  private List<Supplier<String>> calls(
      String graph, List<KnownQuery> queries, Selection selection) {
    Track track = track(graph);
    return each(queries, known -> call(track, track.data.query(known), selection));
  }

  /**
   * Builds must agree on proven scores. A curve may be thinned in many ways, but keeps its ends.
   */
  private static Supplier<String> call(Track track, Query trip, Selection selection) {
    return () -> {
      Answer answer = track.plan(trip, selection);
      boolean isThinned = selection.equals(THINNED_CURVE);
      return IntStream.range(0, answer.routes().size())
          .filter(rank -> !isThinned || rank == 0 || rank == answer.routes().size() - 1)
          .mapToObj(answer.routes()::get)
          .filter(row -> row.optimal())
          .map(row -> trip.rewardOf(row.route()) + "/" + row.lowerBound())
          .collect(Collectors.joining(" "));
    };
  }

  private static <T> List<Supplier<String>> each(
      List<T> items, Function<T, Supplier<String>> call) {
    return items.stream().map(call).toList();
  }

  private List<KnownQuery> withKeywords(String graph, int count) {
    return track(graph).withKeywords(count);
  }

  private Track track(String graph) {
    return tracks.computeIfAbsent(
        graph,
        name -> {
          DataSet data = DataSet.load(name);
          Track track = new Track(data, data.queries(), true);
          if (name.equals(Sections.LARGE) && !LargeGraphSections.awaitIndex(track)) {
            throw new IllegalStateException("No index was built for " + name);
          }
          return track;
        });
  }
}
