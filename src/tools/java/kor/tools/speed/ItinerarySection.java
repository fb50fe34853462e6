package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** A city's itineraries with known answers. */
final class ItinerarySection {
  private static final String CITY = "trips/helsinki";
  private static final int WARM_UP_PASSES = 3;

  private ItinerarySection() {}

  static void measure() {
    Track track = new Track(DataSet.load(CITY), List.of(), true);
    Consumer<KnownItinerary> solve = solver(track);
    List<KnownItinerary> trips = KnownItinerary.of(CITY);
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      trips.forEach(solve);
    }

    Table table =
        new Table(
            "Itineraries on " + CITY + ": ms (D)", "Kind", "Trips", "Median", "Mean", "Worst");
    byKind(trips)
        .forEach(
            (kind, some) -> {
              Track.Timing timing = track.time(some, solve);
              Sample millis = timing.millis();
              double d = timing.dijkstraMillis();
              table.row(
                  kind,
                  some.size(),
                  inD(millis.median(), d),
                  inD(millis.mean(), d),
                  inD(millis.worst(), d));
            });
  }

  /** The trips with costs or a price, each timed next to the same trip without. */
  static void measurePreferences() {
    Track track = new Track(DataSet.load(CITY), List.of(), true);
    Consumer<KnownItinerary> solve = solver(track);
    Places places = KnownItinerary.places(CITY);
    Function<List<KnownItinerary>, List<Runnable>> inPairs =
        trips ->
            trips.stream()
                .<Runnable>flatMap(
                    trip -> {
                      KnownItinerary plain = trip.withoutPreferences();
                      return Stream.of(
                          () -> solve.accept(trip),
                          () ->
                              track.plan(
                                  plain.query(track.data, places, Limits.none()), Selection.BEST));
                    })
                .toList();
    List<KnownItinerary> trips = KnownItinerary.withPreferences(CITY);
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      inPairs.apply(trips).forEach(Runnable::run);
    }
    Table table =
        new Table(
            "Preferences on " + CITY + ", all proven: ms",
            "Kind",
            "Trips",
            "Mean",
            "Worst",
            "Mean without them",
            "Ratio");
    byKind(trips)
        .forEach(
            (kind, some) -> {
              List<Double> millis = track.time(inPairs.apply(some), Runnable::run).millisByQuery();
              Sample with =
                  new Sample(
                      IntStream.range(0, some.size())
                          .mapToDouble(i -> millis.get(2 * i))
                          .toArray());
              Sample without =
                  new Sample(
                      IntStream.range(0, some.size())
                          .mapToDouble(i -> millis.get(2 * i + 1))
                          .toArray());
              table.row(
                  kind,
                  some.size(),
                  with.mean(),
                  with.worst(),
                  without.mean(),
                  with.mean() / without.mean());
            });
  }

  private static Map<String, List<KnownItinerary>> byKind(List<KnownItinerary> trips) {
    Map<String, List<KnownItinerary>> kinds =
        trips.stream()
            .collect(
                Collectors.groupingBy(
                    trip -> kindOf(trip.id()), LinkedHashMap::new, Collectors.toList()));
    kinds.put("all", trips);
    return kinds;
  }

  private static String kindOf(String name) {
    return name.substring(0, name.indexOf('-'));
  }

  /** Following the opening hours is part of the time. A fast wrong answer is no result. */
  static Consumer<KnownItinerary> solver(Track track) {
    Places places = KnownItinerary.places(track.data.name());
    return trip -> {
      Query query = trip.query(track.data, places, Limits.none());
      if (!trip.isAnsweredBy(query, track.plan(query, Selection.BEST))) {
        throw new IllegalStateException(track.data.name() + ": wrong answer for " + trip);
      }
    };
  }
}
