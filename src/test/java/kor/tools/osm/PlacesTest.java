package kor.tools.osm;

import static kor.tools.osm.Sketch.streetsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kor.tools.osm.City.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest {
  private static void assertOnePlace(Sketch sketch, Spot location, Spot street) {
    City city = sketch.city();
    assertThat(city.places).hasSize(1);
    Place place = city.places.get(0);
    assertThat(place.location().metresTo(location)).as("location").isLessThan(0.1);
    assertThat(city.junctions.get(place.junction()).metresTo(street)).as("street").isLessThan(0.1);
    assertThat(place.spur().metres()).isCloseTo(location.metresTo(street), within(0.1));
  }

  /** Nodes 11 to 14, anticlockwise from the south-west. */
  private static Sketch corners(double south, double north) {
    return Sketch.street()
        .node(11, 400, south)
        .node(12, 500, south)
        .node(13, 500, north)
        .node(14, 400, north);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          amenity=fast_food cuisine=pizza;Ice_Cream | [fast food, pizza, ice cream]
          tourism=museum historic=yes               | [museum, historic]
          amenity=pharmacy healthcare=pharmacy      | [pharmacy]
          railway=halt                              | [station]
          amenity=toilets access=customers          | [toilets]
          leisure=garden name=Rosarium              | [garden]
          leisure=garden                            |
          amenity=cafe access=private               |
          amenity=pub disused=yes                   |
          shop=vacant                               |
          building=yes name=Tower                   |
          """)
  void namesKindsInPlainWords(String tags, String kinds) {
    City city = Sketch.street().node(3, 5, 5, tags.split(" ")).city();

    assertThat(city.places.stream().map(place -> place.listing().kinds().toString()))
        .isEqualTo(kinds == null ? List.of() : List.of(kinds));
  }

  @Test
  void splitsTheStreetAtEachDoorAndLeavesOutWhatIsFar() {
    City city =
        Sketch.street()
            .node(3, 700, 10, "amenity=cafe", "name=A & <B>", "opening_hours=24/7")
            .node(4, 300, -20, "amenity=pub")
            .node(5, 301, 20, "amenity=bar")
            .node(6, 500, 251, "amenity=bank")
            .city();

    assertThat(streetsOf(city))
        .containsExactly("residential 300", "residential 301", "residential 399");
    assertThat(city.places.get(0).listing())
        .extracting(Listing::name, Listing::kinds, Listing::openingHours)
        .containsExactly("A & <B>", List.of("cafe", "coffee"), "24/7");
    assertThat(city.places.get(0).osmId()).isEqualTo("node/3");
    assertThat(city.summary()).contains("3 places.", "1 places with no street");
  }

  @ParameterizedTest
  @CsvSource({
    "highway=footway, highway=footway, 30, 30",
    "highway=steps, highway=footway, 30, 0",
    "highway=steps, highway=footway, 90, 90",
    "highway=footway wheelchair=no, highway=footway, 30, 0",
    "highway=footway, highway=corridor, 30, 0",
    "highway=footway, highway=footway tunnel=yes, 30, 0",
    "highway=footway, highway=footway bridge=yes, 30, 0",
    "highway=footway, highway=footway oneway:foot=yes, 30, 0",
    "barrier=wall, highway=footway, 90, 0"
  })
  void prefersAPlainStreetThatIsAboutAsNear(String link, String lane, int north, int joined) {
    Sketch sketch =
        Sketch.street()
            .node(3, 0, north)
            .node(4, 100, north)
            .way(2, "1 3", link.split(" "))
            .way(3, "3 4", lane.split(" "))
            .node(5, 80, north - 5, "amenity=cafe");

    assertOnePlace(sketch, Sketch.at(80, north - 5), Sketch.at(80, joined));
  }

  @Test
  void aBuildingIsAtItsCentre() {
    assertOnePlace(
        corners(10, 50).way(2, "11 12 13 14 11", "tourism=museum"),
        Sketch.at(450, 30),
        Sketch.at(450, 0));
  }

  @Test
  void aMainEntranceStandsForItsBuilding() {
    assertOnePlace(
        corners(10, 50).node(15, 410, 10, "entrance=main").way(2, "11 15 12 13 14 11", "shop=mall"),
        Sketch.at(410, 10),
        Sketch.at(410, 0));
  }

  @Test
  void aLargeParkOfSeveralWaysIsReachedAtItsEdge() {
    Sketch park =
        corners(10, 2000)
            .way(2, "11 12 13")
            .way(3, "11 14 13")
            .multipolygon(1, "outer:2 inner:98 :3", "leisure=park");

    assertOnePlace(park, Sketch.at(450, 10), Sketch.at(450, 0));
  }

  @Test
  void aPathThroughAParkReachesIt() {
    assertOnePlace(
        corners(-100, 900).way(2, "11 12 13 14 11", "leisure=park"),
        Sketch.at(450, 0),
        Sketch.at(450, 0));
  }

  @Test
  void aClippedOutlineCountsAsFarAsItIsKnown() {
    Sketch clipped =
        corners(10, 50)
            .way(2, "11 12 90 91 11", "leisure=park")
            .way(3, "90 91 92 90", "amenity=school")
            .multipolygon(1, "outer:98", "amenity=university");

    assertOnePlace(clipped, Sketch.at(450, 10), Sketch.at(450, 0));
  }

  @ParameterizedTest
  @CsvSource({"11 13 12 14 11", "11 11 11 11", "11 12 11", "11"})
  void aBrokenOutlineStillMakesAPlace(String nodes) {
    assertThat(corners(10, 50).way(2, nodes, "leisure=park").city().places).hasSize(1);
  }
}
