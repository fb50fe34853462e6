package kor.tools.osm;

import static kor.tools.osm.Sketch.streetsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.testing.ReferenceData;
import kor.tools.data.DataSet;
import kor.tools.osm.City.Street;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CautionsTest {
  /** A way of this length that is the only link between two streets. */
  private static Sketch link(double metres, String tags) {
    return Sketch.street()
        .node(3, 1000, metres)
        .node(4, 0, metres)
        .way(2, "2 3", tags.split(" "))
        .way(3, "3 4", "highway=service");
  }

  /** Each caution as "label metres", sorted. */
  private static String cautionsOf(City city) {
    return String.join(
        ", ",
        city.streets.stream()
            .flatMap(
                street ->
                    street.way().cautions().stream()
                        .map(
                            caution -> caution.label + " " + Math.round(street.weights().metres())))
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highway=path sac_scale=hiking                 | 500 | ''
          highway=path sac_scale=mountain_hiking        | 500 | mountain path 500, no wheelchair 500
          highway=footway tunnel=yes                    | 500 | tunnel 500
          highway=footway tunnel=yes                    |  30 | ''
          highway=footway tunnel=building_passage       | 500 | ''
          highway=footway wheelchair=no                 |  30 | no wheelchair 30
          highway=footway smoothness=impassable         |  30 | no wheelchair 30
          highway=steps conveying=yes                   |  30 | no wheelchair 30
          highway=residential sidewalk=no               | 500 | ''
          highway=primary sidewalk=no                   |  30 | no pavement 30
          highway=primary sidewalk:left=no maxspeed=50  | 500 | ''
          highway=primary maxspeed=80                   |  30 | no pavement 30
          highway=primary maxspeed=50mph                |  30 | no pavement 30
          highway=primary maxspeed=80 sidewalk=separate | 500 | ''
          highway=primary lit=yes                       | 900 | ''
          highway=primary                               | 200 | ''
          highway=primary                               | 900 | no pavement 900
          highway=trunk tunnel=yes                      | 500 | no pavement 500, tunnel 500
          """)
  void warnsOf(String tags, int metres, String cautions) {
    assertThat(cautionsOf(link(metres, tags).city())).isEqualTo(cautions);
  }

  @Test
  void anUntaggedRoadBetweenHousesHasAPavement() {
    Sketch town = link(900, "highway=primary").box(10, 1010, 440, 120, "building=yes");
    town.box(20, 880, 440, 110, "building=yes");

    assertThat(cautionsOf(town.city())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2000, highway=path, true",
    "1300, highway=path, false",
    "2000, highway=path sac_scale=hiking, false"
  })
  void anUngradedPathBelowAHighSummitIsAMountainPath(int summit, String tags, boolean isOne) {
    Sketch sketch =
        link(900, tags)
            .node(5, 1500, 900, "natural=peak", "ele=" + summit)
            .node(6, 0, -50, "ele=1000");

    assertThat(cautionsOf(sketch.city()).contains("mountain path 900")).isEqualTo(isOne);
  }

  @Test
  void aTunnelOfSeveralWaysIsOneAndTheRestOfItsStreetIsNotFlagged() {
    Sketch sketch =
        Sketch.street()
            .node(3, 1050, 0)
            .node(4, 1100, 0)
            .way(2, "2 3", "highway=residential", "tunnel=yes")
            .way(3, "3 4", "highway=residential", "tunnel=yes");

    assertThat(cautionsOf(sketch.city())).isEqualTo("tunnel 100");
  }

  @ParameterizedTest
  @CsvSource({
    "highway=steps, '[path 39, path 59, residential 1000, steps 2]', ''",
    "barrier=stile, '[path 2, path 39, path 59, residential 1000]', no wheelchair 2",
    "barrier=kerb wheelchair=no, '[path 2, path 39, path 59, residential 1000]', no wheelchair 2",
    "barrier=kissing_gate wheelchair=yes, '[path 100, residential 1000]', ''",
    "wheelchair=no, '[path 100, residential 1000]', ''"
  })
  void aNodeInTheWayIsAShortPiece(String tags, String streets, String cautions) {
    Sketch sketch = Sketch.street().node(3, 1040, 0, tags.split(" ")).node(4, 1100, 0);

    City city = sketch.way(2, "2 3 4", "highway=path").city();

    assertThat(streetsOf(city)).hasToString(streets);
    assertThat(cautionsOf(city)).isEqualTo(cautions);
  }

  @Test
  void aStepWhereAPathLeavesARoadIsThePaths() {
    Sketch sketch =
        new Sketch()
            .node(1, 0, 0)
            .node(2, 100, 0, "highway=steps")
            .node(3, 200, 0)
            .node(4, 100, 50)
            .way(1, "1 2 3", "highway=residential")
            .way(2, "2 4", "highway=path");

    assertThat(streetsOf(sketch.city()))
        .containsExactly("path 49", "residential 100", "residential 100", "steps 1");
  }

  /** The way round is 2,000 m longer than the link. */
  @ParameterizedTest
  @CsvSource({
    "highway=trunk tunnel=yes, 500, highway=track, false",
    "highway=secondary tunnel=yes maxspeed=50, 500, highway=track, false",
    "highway=trunk tunnel=yes, 500, highway=path sac_scale=mountain_hiking, false",
    "highway=trunk tunnel=yes, 500, highway=track foot=no, true",
    "highway=primary tunnel=yes, 40, highway=track, true",
    "highway=primary tunnel=yes sidewalk=right, 500, highway=track, true",
    "highway=primary tunnel=yes foot=yes, 500, highway=track, true",
    "highway=trunk sidewalk=no, 900, highway=track, false",
    "highway=trunk sidewalk=no, 100, highway=track, true",
    "highway=trunk maxspeed=50, 900, highway=track, true",
    "highway=primary sidewalk=no, 900, highway=track, true"
  })
  void closesADangerousRoadWhereThereIsAFairWayRound(
      String tags, int metres, String round, boolean isOpen) {
    City city = link(metres, tags).way(4, "1 4", round.split(" ")).city();

    assertThat(city.streets.stream().anyMatch(street -> street.way().traffic() >= Walkway.BUSY))
        .isEqualTo(isOpen);
  }

  @ParameterizedTest
  @CsvSource({"hiking, false", "mountain_hiking, true"})
  void aClimbIsAPoorWayRound(String grade, boolean isOpen) {
    City city =
        link(100, "highway=trunk tunnel=yes")
            .node(5, -500, 50)
            .way(4, "1 5 4", "highway=path", "sac_scale=" + grade)
            .city();

    assertThat(streetsOf(city).contains("trunk 100")).isEqualTo(isOpen);
  }

  @Test
  void theOnlyLinkStaysOpenAtAPriceButADeadEndDoesNot() {
    City city =
        link(800, "highway=trunk tunnel=yes")
            .node(5, 0, -800)
            .way(4, "1 5", "highway=trunk", "sidewalk=no")
            .city();

    assertThat(city.streets)
        .filteredOn(street -> street.way().highway().equals("trunk"))
        .extracting(street -> Math.round(street.weights().unpleasantness()))
        .containsExactly(160L);
  }

  @Test
  void andorrasTunnelIsClosedAndItsValleysStayLinked() {
    ReferenceData.require();
    City city = City.read(DataSet.ROOT.resolve("osm/andorra.osm.pbf"), Progress.silent());

    assertThat(city.streets)
        .filteredOn(street -> street.way().highway().equals("trunk"))
        .noneMatch(street -> street.way().has(Caution.TUNNEL));
    List<Street> valleys =
        city.streets.stream().filter(street -> !street.way().has(Caution.MOUNTAIN_PATH)).toList();
    Segments<Walkway> segments = new Segments<>();
    city.junctions.forEach(segments::addVertex);
    valleys.forEach(street -> segments.add(street.from(), street.to(), street.way()));
    Islands islands = new Islands(segments, way -> true);
    // Encamp, La Massana, El Pas de la Casa and Sant Julià.
    assertThat(
            Stream.of(
                    Spot.ofDegrees(42.5345, 1.58),
                    Spot.ofDegrees(42.545, 1.5148),
                    Spot.ofDegrees(42.5428, 1.7335),
                    Spot.ofDegrees(42.4637, 1.4913))
                .map(town -> islands.metresAround(nearest(segments, town)))
                .distinct())
        .hasSize(1);
  }

  private static int nearest(Segments<Walkway> segments, Spot spot) {
    return IntStream.range(0, segments.size())
        .boxed()
        .min(Comparator.comparingDouble(segment -> segments.along(segment, 0).metresTo(spot)))
        .orElseThrow();
  }
}
