package kor.tools.speed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import kor.search.Selection;
import kor.tools.bolt.BoltBenchmark;
import kor.tools.bolt.PreprocessBenchmark;
import kor.tools.bolt.WritesBenchmark;
import kor.tools.data.DataSet;
import kor.tools.data.DrawnQueries;
import kor.tools.data.DrawnTrips;
import kor.tools.osm.City;
import kor.tools.osm.CityGraph;
import kor.tools.osm.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Every speed figure of the manual, in one run. */
@Command(
    name = "SpeedBenchmark",
    description = "Measures kor on the reference graphs or a city, and prints Markdown tables.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class SpeedBenchmark implements Callable<Integer> {
  private static final List<String> CITIES =
      List.of("osm-london", "osm-porto", "osm-liechtenstein", "foursquare-nyc");
  private static final List<String> REGIONS = List.of("ny-5k", "ny-20k", "california");
  private static final String LARGE = "dimacs-ny";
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
    MANY_STOPS,
    CP_SAT,
    BOLT,
    PREPROCESS,
    WRITES
  }

  /** These rest on the reference graphs' known answers and files. */
  private static final Set<Section> REFERENCE_ONLY =
      EnumSet.of(Section.LARGE, Section.ITINERARIES, Section.CP_SAT);

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "An OpenStreetMap extract to measure on, with drawn queries.")
  Optional<Path> osm = Optional.empty();

  @Option(
      names = "--sections",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "Of ${COMPLETION-CANDIDATES}. Default: all that can run.")
  List<Section> sections = List.of();

  @Option(names = "--stride", description = "Run the paper's algorithms on every nth query.")
  int stride = 3;

  @Option(
      names = "--server-graph",
      description = "Without --osm, the graph of BOLT, PREPROCESS and WRITES; ny-5k is quick.")
  String serverGraph = LARGE;

  @Option(
      names = "--plot",
      showDefaultValue = Visibility.NEVER,
      description = "Where the plot goes. Default: docs/img/speed.png, or target/ with --osm.")
  Optional<Path> plot = Optional.empty();

  public static void main(String[] args) {
    CommandLine command = new CommandLine(new SpeedBenchmark());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() {
    Set<Section> wanted =
        sections.isEmpty() ? EnumSet.allOf(Section.class) : EnumSet.copyOf(sections);
    Supplier<DataSet> served = () -> DataSet.load(serverGraph);
    if (stride < 1) {
      return refuse("--stride must be positive.");
    } else if (osm.isEmpty()) {
      if (!DataSet.available()) {
        return refuse(DataSet.ABSENT + " Or measure on a city of your own, with --osm FILE.");
      }
      measureReferenceGraphs(wanted);
    } else if (!Collections.disjoint(sections, REFERENCE_ONLY)) {
      return refuse("The sections " + REFERENCE_ONLY + " need the reference graphs, not --osm.");
    } else {
      DataSet city;
      try {
        city = readCity(osm.get());
      } catch (IllegalArgumentException e) {
        return refuse(e.getMessage());
      }
      measureCity(wanted, city);
      served = () -> city;
    }
    measureServer(wanted, served);
    return 0;
  }

  private static int refuse(String why) {
    System.err.println(why);
    return 1;
  }

  private static DataSet readCity(Path file) {
    City city = City.read(file, new Progress(System.out::println, Duration.ofSeconds(5)));
    System.out.println(city.summary());
    return DrawnQueries.addTo(CityGraph.of(city));
  }

  private void measureCity(Set<Section> wanted, DataSet city) {
    if (needsEngineTracks(wanted)) {
      List<Track> tracks = List.of(track(city));
      warmUp(tracks, CITY_WARM_UP_PASSES);
      boolean isIndexed = LargeGraphSections.awaitIndex(tracks.get(0));
      System.out.println("It gets " + (isIndexed ? "a" : "no") + " speed-up index.");
      measureEngine(wanted, tracks, tracks, plot.orElse(Path.of("target", "speed.png")));
    }
    if (wanted.contains(Section.MANY_STOPS)) {
      ManyStopsSection.measure(List.of(city));
    }
  }

  private void measureReferenceGraphs(Set<Section> wanted) {
    if (needsEngineTracks(wanted)) {
      List<Track> cities = CITIES.stream().map(DataSet::load).map(SpeedBenchmark::track).toList();
      warmUp(cities, WARM_UP_PASSES);
      Track large = track(DataSet.load(LARGE));
      if (!LargeGraphSections.awaitIndex(large)) {
        throw new IllegalStateException("No index was built for " + LARGE);
      }
      List<Track> all = new ArrayList<>(cities);
      REGIONS.forEach(name -> all.add(track(DataSet.load(name))));
      all.add(large);
      measureEngine(wanted, cities, all, plot.orElse(Path.of("docs", "img", "speed.png")));
      measureLargeGraph(wanted, large);
    }
    if (wanted.contains(Section.ITINERARIES)) {
      ItinerarySection.measure();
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
      CpSatSection.measure();
    }
  }

  private static boolean needsEngineTracks(Set<Section> wanted) {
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

  private void measureEngine(Set<Section> wanted, List<Track> cities, List<Track> all, Path image) {
    if (wanted.contains(Section.EXACT)) {
      ExactSections.byKeywordCount(all, image);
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

  private static void measureLargeGraph(Set<Section> wanted, Track large) {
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

  private static void measureServer(Set<Section> wanted, Supplier<DataSet> graph) {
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
