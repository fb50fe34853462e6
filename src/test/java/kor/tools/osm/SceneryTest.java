package kor.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Point;

/** Each sketch has a street of 1 km along the equator. A coast to its south runs eastwards. */
class SceneryTest {
  private static final String COAST = "natural=coastline";

  /** Nodes 10 to 13 lie 100 m south of the street. */
  private static Sketch shore() {
    return Sketch.street()
        .node(10, 0, -100)
        .node(11, 450, -100)
        .node(12, 550, -100)
        .node(13, 1000, -100);
  }

  /** Four nodes from the given id, anticlockwise from the south-west. */
  private static Sketch square(Sketch sketch, int id, int west, int south, int side) {
    return sketch
        .node(id, west, south)
        .node(id + 1, west + side, south)
        .node(id + 2, west + side, south + side)
        .node(id + 3, west, south + side);
  }

  private static List<Value> rows(City city, String layer) {
    return city.scenery.stream()
        .map(row -> Values.value(row))
        .filter(row -> row.get("layer").asString().equals(layer))
        .toList();
  }

  /** Fills the rings as the page does. */
  private static boolean covers(City city, String layer, double east, double north) {
    Spot spot = Sketch.at(east, north);
    for (Value row : rows(city, layer)) {
      Path2D rings = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      List<Point> points = row.get("points").asList(Value::asPoint);
      int from = 0;
      for (int size : row.get("parts").asList(Value::asInt)) {
        rings.moveTo(points.get(from).x(), points.get(from).y());
        points.subList(from, from + size).forEach(point -> rings.lineTo(point.x(), point.y()));
        from += size;
      }
      if (rings.contains(spot.longitude(), spot.latitude())) {
        return true;
      }
    }
    return false;
  }

  @Test
  void theSeaLiesRightOfAClippedCoastAndAroundItsIslands() {
    City city =
        square(shore(), 20, 400, -400, 100)
            .way(10, "98 10 11", COAST)
            .way(11, "11 12 13 99", COAST)
            .way(12, "20 21 22 23 20", COAST)
            .city();

    assertThat(covers(city, "sea", 500, -150)).isTrue();
    assertThat(covers(city, "sea", -100, -500)).isTrue();
    assertThat(covers(city, "sea", 500, -50)).isFalse();
    assertThat(covers(city, "sea", 450, -350)).isFalse();
  }

  @Test
  void theSeaSurroundsAWholeIsland() {
    City city =
        square(Sketch.street(), 10, -100, -600, 1200).way(10, "10 11 12 13 10", COAST).city();

    assertThat(covers(city, "sea", -200, 0)).isTrue();
    assertThat(covers(city, "sea", 500, 100)).isFalse();
  }

  @Test
  void aGapInTheCoastLetsNoWaterIn() {
    City city =
        shore()
            .way(10, "10 11", COAST)
            .way(11, "12 13", COAST)
            .node(14, 500, -900)
            .node(15, 510, -900)
            .node(16, 510, -890)
            .way(12, "14 15 16 14", COAST)
            .city();

    assertThat(covers(city, "sea", 500, -150)).isTrue();
    assertThat(covers(city, "sea", 500, -50)).isFalse();
  }

  @Test
  void aHarbourFillsThoughTheTipOfItsBreakwaterIsMissing() {
    City city =
        shore()
            .node(20, 300, -100)
            .node(21, 300, -520)
            .node(22, 900, -520)
            .node(24, 880, -450)
            .node(25, 880, -500)
            .node(26, 320, -500)
            .node(27, 320, -100)
            .node(28, 1000, -300)
            .way(10, "10 20 21 22 28 99 24 25 26 27 13", COAST)
            .city();

    assertThat(covers(city, "sea", 600, -300)).isTrue();
    assertThat(covers(city, "sea", 600, -600)).isTrue();
    assertThat(covers(city, "sea", 600, -510)).isFalse();
  }

  @Test
  void aCoastThatRunsTheWrongWayFloodsNothing() {
    for (Sketch broken :
        List.of(
            shore().way(10, "13 12 11 10", COAST),
            shore().way(10, "10 11", COAST).way(11, "13 12 11", COAST),
            shore().way(10, "12 11", COAST))) {
      City city = broken.city();

      assertThat(rows(city, "shore")).hasSize(1);
      for (int east = 50; east < 1000; east += 50) {
        assertThat(covers(city, "sea", east, 1)).as("%d m along the street", east).isFalse();
      }
    }
  }

  @Test
  void aLakeHasItsIslandAndThatItsPond() {
    Sketch sketch = square(Sketch.street(), 10, 0, 100, 500);
    City city =
        square(square(sketch, 20, 100, 200, 300), 30, 200, 300, 100)
            .way(10, "10 11 12")
            .way(11, "10 13 12")
            .way(20, "20 21 22 23 20")
            .way(30, "30 31 32 33 30")
            .multipolygon(1, "outer:10 outer:11 inner:20 outer:30", "natural=water")
            .city();

    assertThat(covers(city, "water", 50, 350)).isTrue();
    assertThat(covers(city, "water", 150, 350)).isFalse();
    assertThat(covers(city, "water", 250, 350)).isTrue();
  }

  @Test
  void aClippedRiverFillsTheRoomBetweenItsBanks() {
    City city =
        shore()
            .node(20, 0, -200)
            .node(21, 1000, -200)
            .way(10, "98 10 11 12 13 99")
            .way(11, "20 21")
            .multipolygon(1, "outer:10 outer:11 outer:97", "natural=water")
            .city();

    assertThat(covers(city, "water", 100, -150)).isTrue();
    assertThat(covers(city, "water", 900, -150)).isTrue();
    assertThat(covers(city, "water", 500, -50)).isFalse();
  }

  @Test
  void aClippedLakeIsNotClosedOverTheTownOnItsPeninsula() {
    City city =
        square(Sketch.street(), 10, -100, -600, 1200)
            .way(10, "10 11 12 13 98 99 10", "natural=water")
            .city();

    assertThat(covers(city, "water", 500, 1)).isFalse();
    assertThat(covers(city, "water", 500, -300)).isFalse();
  }

  @Test
  void aLakeWithoutItsFarShoreLiesOnTheSideThatHasNoRoads() {
    City city =
        Sketch.street()
            .node(3, 500, 600)
            .way(2, "1 3", "highway=residential")
            .node(10, 0, -20)
            .node(11, 500, -50)
            .node(12, 1000, -20)
            .way(10, "10 11 12")
            .multipolygon(1, "outer:10 outer:99", "natural=water")
            .city();

    assertThat(covers(city, "water", 500, -70)).isTrue();
    assertThat(covers(city, "water", 500, -35)).isFalse();
  }

  @Test
  void onlyWhatCanBeSeenIsDrawn() {
    City city =
        square(square(shore(), 20, 0, 100, 100), 30, 500, 100, 5)
            .way(10, "10 11 12 13", "waterway=river")
            .way(11, "10 20", "waterway=stream", "tunnel=culvert")
            .way(20, "20 21 22 99 23 20", "leisure=park")
            .way(21, "20 22 21 23 20", "landuse=forest")
            .way(30, "30 31 32 33 30", "landuse=grass")
            .way(31, "97 98 99 97", "natural=water")
            .city();

    assertThat(city.scenery)
        .extracting(row -> row.get("layer"))
        .containsExactlyInAnyOrder("river", "park", "wood");
    assertThat(rows(city, "river").get(0).get("points").size()).isEqualTo(2);
    assertThat(covers(city, "park", 50, 190)).isTrue();
  }

  @Test
  void aTownIsNamedOnceWithItsOtherNames() {
    City city =
        square(Sketch.street(), 10, 0, 100, 500)
            .node(3, 0, 0, "place=town", "name=Bozen", "name:it=Bolzano", "name:de=Bozen")
            .node(4, 0, 0, "place=village")
            .way(10, "10 11 12 13 10", "place=town", "name=Bozen")
            .city();

    assertThat(rows(city, "settlement"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.asMap())
                    .containsAllEntriesOf(
                        Map.of("name", "Bozen", "rank", "town", "names", List.of("Bolzano"))));
  }

  @Test
  void addressesArePackedByStreetAndTownInAnyOrderOfTheFile() {
    String street = "addr:street=High Street";
    Sketch sketch =
        square(Sketch.street(), 10, 0, 10, 20)
            .way(10, "10 11 12 13 10", street, "addr:housenumber=9", "addr:city=Ayr")
            .node(3, 5, 15, street, "addr:housenumber=9")
            .node(4, 90, 15, street, "addr:housenumber=11;13")
            .node(5, 9000, 0, street, "addr:housenumber=9")
            .node(6, 500, 0, "addr:place=Holm", "addr:housenumber=2")
            .node(7, 600, 0, "addr:housenumber=4");
    City city = sketch.city();

    assertThat(rows(city, "addresses"))
        .map(row -> row.get("name", "") + row.get("numbers").asList() + row.get("town", ""))
        .containsExactly("High Street[9, 11, 13]Ayr", "High Street[9]", "Holm[2]");
    Point house = rows(city, "addresses").get(0).get("points").get(0).asPoint();
    assertThat(Spot.ofDegrees(house.y(), house.x()).metresTo(Sketch.at(10, 20))).isLessThan(0.1);
    Collections.reverse(sketch.elements);
    assertThat(sketch.city().scenery).isEqualTo(city.scenery);
  }
}
