package kor.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;

import kor.tools.osm.City.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicatesTest {
  /** The area reaches from 100 to 140 m east. */
  @ParameterizedTest
  @CsvSource({
    "tourism=museum name=Café-A, tourism=museum name=a-cafe, 120, 1",
    "tourism=museum name=A, tourism=museum name=A, 160, 1",
    "tourism=museum name=A, tourism=museum name=A, 190, 2",
    "tourism=museum name=A wikidata=Q1, tourism=gallery name=B wikidata=Q1, 190, 1",
    "tourism=museum name=A, tourism=museum name=B, 120, 2",
    "tourism=museum name=A, tourism=museum, 120, 1",
    "tourism=museum, tourism=museum name=A, 120, 1",
    "tourism=museum name=A, amenity=toilets, 120, 2",
    "tourism=museum name=A, amenity=cafe name=A, 120, 2",
    "tourism=attraction name=A, highway=bus_stop name=A, 120, 2",
    "amenity=cafe name=A brand=A, amenity=cafe name=A brand=A, 120, 1",
    "amenity=cafe name=A brand=A, amenity=cafe name=A brand=A, 150, 2"
  })
  void aNodeAndAnArea(String area, String node, int east, int places) {
    Sketch sketch = Sketch.street().box(10, 100, 5, 40, area.split(" "));

    assertThat(sketch.node(3, east, 20, node.split(" ")).city().places).hasSize(places);
  }

  @ParameterizedTest
  @CsvSource({
    "amenity=pub name=A, 10, 1",
    "amenity=pub name=A, 30, 2",
    "amenity=pub name=A brand=A, 10, 2",
    "highway=bus_stop name=A, 10, 2",
    "amenity=bench, 1, 2"
  })
  void twoNodes(String tags, int apart, int places) {
    Sketch sketch = Sketch.street().node(3, 100, 5, tags.split(" "));

    assertThat(sketch.node(4, 100 + apart, 5, tags.split(" ")).city().places).hasSize(places);
  }

  @Test
  void thePlaceHasAllThatIsKnownAndLiesAtItsNode() {
    City city =
        Sketch.street()
            .box(
                10,
                100,
                5,
                40,
                "building=yes",
                "name=A",
                "wikidata=Q1",
                "alt_name=B",
                "wheelchair=no")
            .node(3, 110, 8, "amenity=pub", "name=A", "opening_hours=24/7")
            .city();

    assertThat(city.places).hasSize(1);
    Place place = city.places.get(0);
    assertThat(place.osmId()).isEqualTo("node/3");
    assertThat(place.location()).isEqualTo(Sketch.at(110, 8));
    assertThat(place.listing().kinds()).containsExactly("pub");
    assertThat(place.listing().names()).containsExactly("B");
    assertThat(place.listing().wheelchair()).isEqualTo("no");
    assertThat(place.listing().openingHours()).isEqualTo("24/7");
    assertThat(place.listing().worth()).isGreaterThan(0.55);
  }

  @Test
  void aBuildingDoesNotTieTwoPlacesTogether() {
    City city =
        Sketch.street()
            .box(10, 100, 5, 40, "amenity=restaurant")
            .node(3, 110, 8, "amenity=restaurant", "name=A")
            .node(4, 130, 8, "amenity=restaurant", "name=B")
            .city();

    assertThat(city.places)
        .extracting(place -> place.listing().name())
        .containsExactlyInAnyOrder("A", "B");
  }

  @Test
  void thePiecesOfAParkAreOneLargerPark() {
    Sketch sketch = Sketch.street().box(10, 100, 5, 60, "leisure=park", "name=A");
    double ofOnePiece = sketch.city().places.get(0).listing().worth();

    sketch
        .box(20, 200, 5, 50, "leisure=park", "name=A")
        .box(30, 290, 5, 50, "leisure=park", "name=A");

    assertThat(sketch.city().places)
        .singleElement()
        .satisfies(park -> assertThat(park.listing().worth()).isGreaterThan(ofOnePiece));
  }
}
