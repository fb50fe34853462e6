package kor.tools.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import kor.search.Selection;
import kor.tools.bolt.BoltBenchmark;
import kor.tools.bolt.PreprocessBenchmark;
import kor.tools.bolt.WritesBenchmark;
import kor.tools.data.DataSet;
import kor.tools.data.DrawnTrips;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Every speed figure of the manual, in one run. */
@Command(
    name = "SpeedBenchmark",
    description = "Measures kor on the reference graphs and prints Markdown tables.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class SpeedBenchmark implements Callable<Integer> {
  private static final List<String> CITIES =
      List.of("osm-london", "osm-porto", "osm-liechtenstein", "foursquare-nyc");
  private static final List<String> REGIONS = List.of("ny-5k", "ny-20k", "california");
  private static final String LARGE = "dimacs-ny";
  private static final int WARM_UP_PASSES = 3;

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

  @Option(names = "--sections", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  List<Section> sections = List.of(Section.values());

  @Option(names = "--stride", description = "Run the paper's algorithms on every nth query.")
  int stride = 3;

  @Option(
      names = "--server-graph",
      description = "The graph of BOLT, PREPROCESS and WRITES; ny-5k makes a quick trial.")
  String serverGraph = LARGE;

  @Option(names = "--plot", description = "Where the plot goes.")
  Path plot = Path.of("docs", "img", "speed.png");

  public static void main(String[] args) {
    CommandLine command = new CommandLine(new SpeedBenchmark());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() {
    if (!DataSet.available() || stride < 1) {
      System.err.println(stride < 1 ? "--stride must be positive." : DataSet.ABSENT);
      return 1;
    }
    Set<Section> wanted = EnumSet.copyOf(sections);
    if (!Collections.disjoint(wanted, EnumSet.range(Section.EXACT, Section.BASELINES))) {
      measureEngine(wanted);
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
    if (wanted.contains(Section.BOLT)) {
      BoltBenchmark.run(DataSet.load(serverGraph));
    }
    if (wanted.contains(Section.PREPROCESS)) {
      PreprocessBenchmark.run(DataSet.load(serverGraph));
    }
    if (wanted.contains(Section.WRITES)) {
      WritesBenchmark.run(DataSet.load(serverGraph));
    }
    return 0;
  }

  private void measureEngine(Set<Section> wanted) {
    List<Track> cities = CITIES.stream().map(SpeedBenchmark::track).toList();
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      for (Track city : cities) {
        city.dijkstraMillis();
        city.queries.forEach(query -> city.solve(query, Selection.BEST));
      }
    }
    Track large = track(LARGE);
    LargeGraphSections.awaitIndex(large);
    List<Track> all = new ArrayList<>(cities);
    REGIONS.forEach(name -> all.add(track(name)));
    all.add(large);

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
    if (wanted.contains(Section.LARGE)) {
      LargeGraphSections.index(large);
      IndexOptionsSection.measure(large);
      LargeGraphSections.growth(large);
      LargeGraphSections.pointAsSource(large);
    }
    if (wanted.contains(Section.TRADE_OFFS)) {
      TradeOffSections.wholeCurves(large);
      TradeOffSections.againstSingleQueries(cities);
    }
    if (wanted.contains(Section.BASELINES)) {
      Baselines.compare(cities, stride);
    }
  }

  private static Track track(String name) {
    DataSet data = DataSet.load(name);
    return new Track(data, data.allQueries(), true);
  }
}
