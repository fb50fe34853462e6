package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kor.tools.osm.Spurs.Spur;
import kor.tools.planner.Town;
import org.apache.commons.text.WordUtils;

/** The walking network of an OpenStreetMap extract, and the places along it. */
public final class City {
  private static final Pattern FILE_ENDING =
      Pattern.compile("(?i)(-latest|-\\d{6})?(\\.(osm|pbf|xml|json|gz|bz2|zip))*$");

  /** A trip starts at a node, so no spot on a street may be far from one. */
  static final double LONGEST_STREET_METRES = 200;

  record Weights(double metres, double minutes, double unpleasantness) {
    static Weights of(double metres, double metresPerMinute, double factor) {
      double minutes = metres / metresPerMinute;
      return new Weights(metres, minutes, minutes * factor);
    }

    Weights plus(Weights other) {
      return new Weights(
          metres + other.metres, minutes + other.minutes, unpleasantness + other.unpleasantness);
    }
  }

  /** Between two indexes of the junctions. The geometry holds packed spots, both ends included. */
  record Street(int from, int to, Walkway way, Weights weights, LongList geometry, String beside) {
    Street runningBeside(String name) {
      return new Street(from, to, way, weights, geometry, name);
    }
  }

  record Place(String osmId, Listing listing, Spot location, int junction, Weights spur) {}

  final String title;
  final List<Spot> junctions;
  final List<Street> streets;
  final List<Place> places = new ArrayList<>();
  final List<Map<String, Object>> scenery;
  private final double cutOffMetres;
  private final int placesLeftOut;

  private City(Path file, Extract extract, double longestMetres, Progress progress) {
    title = titleOf(file);
    Segments<Walkway> segments = Network.of(extract, progress);
    if (segments.size() == 0) {
      throw new BadExtractException(file, whyNoStreets(extract));
    }
    Hazards.mark(segments, extract);
    segments = Closures.apply(segments);
    if (segments.size() == 0) {
      throw new BadExtractException(file, "holds only roads that are too dangerous to walk along");
    }
    Islands islands = new Islands(segments, way -> true);
    cutOffMetres = islands.metresInFragments();
    segments = segments.only(islands::isOnLargeOne);

    List<Site> sites = Site.allIn(extract);
    List<Places.Entry> listed = Places.among(sites);
    List<Spur> spurs = Spurs.join(listed, segments, progress);
    placesLeftOut = listed.size() - spurs.size();
    Chains chains = new Chains(segments, new Traffic(extract), longestMetres);
    for (Spur spur : spurs) {
      double metres = segments.spot(spur.vertex()).metresTo(spur.door());
      Weights weights = Weights.of(metres, Walkway.METRES_PER_MINUTE, 1);
      int junction = chains.junctionAt(spur.vertex());
      places.add(new Place(spur.osmId(), spur.listing(), spur.door(), junction, weights));
    }
    Beside beside = new Beside(extract, sites);
    streets = chains.join(progress).stream().map(s -> s.runningBeside(beside.nameOf(s))).toList();
    junctions = chains.junctions();
    scenery = extract.scenery.rows(extract);
  }

  /** Reads and checks the whole file, or throws {@link BadExtractException}. */
  public static City read(Path file, Progress progress) {
    return read(file, LONGEST_STREET_METRES, progress);
  }

  static City read(Path file, double longestMetres, Progress progress) {
    try {
      return new City(file, ExtractFile.read(file, progress), longestMetres, progress);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new BadExtractException(
          file,
          "needs more than this Java's %d MB, so take a smaller extract or set MAVEN_OPTS=-Xmx%dm"
              .formatted(megabytes, 4 * megabytes));
    }
  }

  public Town town() {
    return StoredCity.townNamed(title, StoredCity.MODEL);
  }

  /** What was found and what was left out, in two sentences. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%s has %,.1f km of streets between %,d junctions, and %,d places.%n"
            + "Left out: %,.1f km cut off from the rest, and %,d places with no street within %d m.",
        title,
        streets.stream().mapToDouble(street -> street.weights().metres()).sum() / 1000,
        junctions.size(),
        places.size(),
        cutOffMetres / 1000,
        placesLeftOut,
        Doorsteps.FARTHEST_METRES);
  }

  private static String whyNoStreets(Extract extract) {
    if (extract.isEmpty()) {
      return "holds no map data";
    }
    return extract.walkways.isEmpty()
        ? "holds no street or path that one may walk on"
        : "holds streets but not their nodes, so export those too";
  }

  private static String titleOf(Path file) {
    String name = FILE_ENDING.matcher(file.getFileName().toString()).replaceFirst("");
    return name.isBlank() ? "The map" : WordUtils.capitalize(name.replaceAll("[-_]", " ").strip());
  }
}
