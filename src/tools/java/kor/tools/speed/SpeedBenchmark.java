package kor.tools.speed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import kor.tools.data.DataSet;
import kor.tools.data.DrawnQueries;
import kor.tools.osm.City;
import kor.tools.osm.CityGraph;
import kor.tools.osm.Progress;
import kor.tools.server.UserPath;
import kor.tools.speed.Sections.Section;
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
  @Option(
      names = "--osm",
      converter = UserPath.class,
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
  String serverGraph = Sections.LARGE;

  @Option(
      names = "--plot",
      converter = UserPath.class,
      showDefaultValue = Visibility.NEVER,
      description = "Where the plot goes. Default: docs/img/speed.png, or target/ with --osm.")
  Optional<Path> plot = Optional.empty();

  @Option(
      names = "--against",
      converter = UserPath.class,
      paramLabel = "CHECKOUT",
      showDefaultValue = Visibility.NEVER,
      description = "In place of the sections, compare with another built checkout, call by call.")
  Optional<Path> against = Optional.empty();

  @Option(
      names = "--rows",
      paramLabel = "REGEX",
      description = "With --against, only the rows whose names match.")
  Pattern rows = Pattern.compile(".*");

  public static void main(String[] args) {
    CommandLine command = new CommandLine(new SpeedBenchmark());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (against.isPresent()) {
      return compare(against.get());
    }
    Path image = plot.orElse(Path.of(osm.isEmpty() ? "docs/img" : "target", "speed.png"));
    Sections run =
        new Sections(
            sections.isEmpty() ? EnumSet.allOf(Section.class) : EnumSet.copyOf(sections),
            stride,
            image);
    if (stride < 1) {
      return refuse("--stride must be positive.");
    } else if (osm.isEmpty()) {
      if (!DataSet.available()) {
        return refuse(DataSet.ABSENT + " Or measure on a city of your own, with --osm FILE.");
      }
      run.measureReferenceGraphs(serverGraph);
    } else if (!Collections.disjoint(sections, Sections.REFERENCE_ONLY)) {
      return refuse(
          "The sections " + Sections.REFERENCE_ONLY + " need the reference graphs, not --osm.");
    } else {
      DataSet city;
      try {
        city = readCity(osm.get());
      } catch (IllegalArgumentException e) {
        return refuse(e.getMessage());
      }
      run.measureCity(city);
    }
    return 0;
  }

  private int compare(Path checkout) throws Exception {
    if (osm.isPresent() || !sections.isEmpty()) {
      return refuse("--against takes neither --osm nor --sections. Choose its rows with --rows.");
    }
    if (!DataSet.available()) {
      return refuse(DataSet.ABSENT);
    }
    try {
      Comparison.print(checkout, rows);
      return 0;
    } catch (IllegalArgumentException e) {
      return refuse(e.getMessage());
    }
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
}
