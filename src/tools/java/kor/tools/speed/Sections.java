package kor.tools.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import kor.search.Selection;
import kor.tools.bolt.BoltBenchmark;
import kor.tools.bolt.ChoicesBenchmark;
import kor.tools.bolt.PreprocessBenchmark;
import kor.tools.bolt.WritesBenchmark;
import kor.tools.data.DataSet;
import kor.tools.data.DrawnTrips;

/**
 * Runs the wanted sections of the benchmark, each on the graphs that suit it.
 *
 * @param stride the paper's algorithms get every nth query
 */
record Sections(Set<Section> wanted, int stride, Path plot) {
  private static final List<String> CITIES =
      List.of("osm-london", "osm-porto", "osm-liechtenstein", "foursquare-nyc");
  private static final List<String> REGIONS = List.of("ny-5k", "ny-20k", "california");
  static final String LARGE = "dimacs-ny";
  private static final int WARM_UP_PASSES = 3;

  /** About as many queries as the four reference cities warm up with. */
  private static final int CITY_WARM_UP_PASSES = 14;

  enum Section {
    EXACT,
    TOP_K,
    OPTIONS,
    LARGE,
    TRADE_OFFS,
    BASELINES,
    ITINERARIES,
    PREFERENCES,
    COUNTS,
    SIGHTS,
    METROPOLIS,
    STROLLS,
    MANY_STOPS,
    CP_SAT,
    ROUTING,
    BOLT,
    CHOICES,
    PREPROCESS,
    WRITES
  }

  /** These rest on the reference graphs' known answers and files. */
  static final Set<Section> REFERENCE_ONLY =
      EnumSet.of(
          Section.LARGE,
          Section.ITINERARIES,
          Section.PREFERENCES,
          Section.SIGHTS,
          Section.METROPOLIS,
          Section.STROLLS,
          Section.CP_SAT,
          Section.ROUTING,
          Section.CHOICES);

  void measureCity(DataSet city) {
    if (needsEngineTracks()) {
      List<Track> tracks = List.of(track(city));
      warmUp(tracks, CITY_WARM_UP_PASSES);
      boolean isIndexed = LargeGraphSections.awaitIndex(tracks.get(0));
      System.out.println("It gets " + (isIndexed ? "a" : "no") + " speed-up index.");
      measureEngine(tracks, tracks);
    }
    if (wanted.contains(Section.MANY_STOPS)) {
      ManyStopsSection.measure(List.of(city));
    }
    if (wanted.contains(Section.COUNTS)) {
      CountsSection.measure(List.of(city));
    }
    measureServer(() -> city);
  }

  void measureReferenceGraphs(String serverGraph) {
    if (needsEngineTracks()) {
      List<Track> cities = CITIES.stream().map(DataSet::load).map(Sections::track).toList();
      warmUp(cities, WARM_UP_PASSES);
      Track large = track(DataSet.load(LARGE));
      if (!LargeGraphSections.awaitIndex(large)) {
        throw new IllegalStateException("No index was built for " + LARGE);
      }
      List<Track> all = new ArrayList<>(cities);
      REGIONS.forEach(name -> all.add(track(DataSet.load(name))));
      all.add(large);
      measureEngine(cities, all);
      measureLargeGraph(large);
    }
    if (wanted.contains(Section.ITINERARIES)) {
      ItinerarySection.measure();
    }
    if (wanted.contains(Section.PREFERENCES)) {
      ItinerarySection.measurePreferences();
    }
    if (wanted.contains(Section.COUNTS)) {
      CountsSection.measure(List.of(DataSet.load("osm-london"), DataSet.load("osm-porto")));
    }
    if (wanted.contains(Section.SIGHTS)) {
      OrTools.run(SightsSection.class);
    }
    if (wanted.contains(Section.METROPOLIS)) {
      MetropolisSection.measure();
    }
    if (wanted.contains(Section.ROUTING)) {
      OrTools.run(RoutingPeerSection.class);
    }
    if (wanted.contains(Section.STROLLS)) {
      StrollsSection.measure();
    }
    if (wanted.contains(Section.CHOICES)) {
      ChoicesBenchmark.run();
    }
    if (wanted.contains(Section.MANY_STOPS)) {
      DataSet london = DataSet.load("osm-london");
      ManyStopsSection.measure(
          List.of(
              london,
              DrawnTrips.lopsided(london),
              DataSet.load("osm-porto"),
              DataSet.load("foursquare-nyc")));
    }
    if (wanted.contains(Section.CP_SAT)) {
      OrTools.run(CpSatSection.class);
    }
    measureServer(() -> DataSet.load(serverGraph));
  }

  private boolean needsEngineTracks() {
    return !Collections.disjoint(wanted, EnumSet.range(Section.EXACT, Section.BASELINES));
  }

  private static void warmUp(List<Track> tracks, int passes) {
    for (int pass = 0; pass < passes; pass++) {
      for (Track track : tracks) {
        track.dijkstraMillis();
        track.queries.forEach(query -> track.solve(query, Selection.BEST));
      }
    }
  }

  private void measureEngine(List<Track> cities, List<Track> all) {
    if (wanted.contains(Section.EXACT)) {
      ExactSections.byKeywordCount(all, plot);
    }
    if (wanted.contains(Section.TOP_K)) {
      ExactSections.topTenThroughputAndAllocation(all);
    }
    if (wanted.contains(Section.OPTIONS)) {
      ExactSections.alternatives(cities.get(0));
      ExactSections.orderedStops(cities.get(0));
    }
    if (wanted.contains(Section.TRADE_OFFS)) {
      TradeOffSections.againstSingleQueries(cities);
    }
    if (wanted.contains(Section.BASELINES)) {
      Baselines.compare(cities, stride);
    }
  }

  private void measureLargeGraph(Track large) {
    if (wanted.contains(Section.LARGE)) {
      LargeGraphSections.index(large);
      IndexOptionsSection.measure(large);
      LargeGraphSections.growth(large);
      LargeGraphSections.pointAsSource(large);
    }
    if (wanted.contains(Section.TRADE_OFFS)) {
      TradeOffSections.wholeCurves(large);
    }
  }

  private void measureServer(Supplier<DataSet> graph) {
    if (wanted.contains(Section.BOLT)) {
      BoltBenchmark.run(graph.get());
    }
    if (wanted.contains(Section.PREPROCESS)) {
      PreprocessBenchmark.run(graph.get());
    }
    if (wanted.contains(Section.WRITES)) {
      WritesBenchmark.run(graph.get());
    }
  }

  private static Track track(DataSet data) {
    return new Track(data, data.queries(), true);
  }
}
