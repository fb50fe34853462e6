package kor.tools.osm;

import static kor.tools.osm.Sketch.streetsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import kor.tools.osm.City.Street;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreetsTest {
  private static final double FAR = 1e12;

  @ParameterizedTest
  @CsvSource({
    "highway=footway, true",
    "highway=primary_link oneway=yes, true",
    "highway=cycleway, true",
    "highway=cycleway foot=no, false",
    "highway=primary foot=use_sidepath, false",
    "highway=service access=private, false",
    "highway=service access=private foot=yes, true",
    "highway=service access=yes foot=private, false",
    "highway=service access=destination, true",
    "highway=track access=agricultural;forestry, false",
    "highway=motorway, false",
    "highway=motorway access=yes, false",
    "highway=trunk motorroad=yes, false",
    "highway=busway foot=designated, true",
    "highway=construction foot=yes, false",
    "highway=path sac_scale=demanding_alpine_hiking, false",
    "railway=platform, true",
    "railway=rail foot=yes, false"
  })
  void walksWhereTheTagsAllow(String tags, boolean isWalked) {
    City city = Sketch.street().node(3, 1000, 100).way(2, "2 3", tags.split(" ")).city();

    assertThat(city.streets).hasSize(isWalked ? 2 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=gate, 1100",
    "barrier=gate access=private, 1040",
    "barrier=gate access=private foot=yes, 1100",
    "barrier=gate locked=yes, 1040",
    "barrier=bollard foot=no, 1040",
    "barrier=fence, 1040",
    "amenity=parking_entrance access=private, 1100"
  })
  void endsAtABarrier(String tags, int metres) {
    Sketch sketch = Sketch.street().node(3, 1040, 0, tags.split(" ")).node(4, 1100, 0);

    assertThat(streetsOf(sketch.way(2, "2 3 4", "highway=residential").city()))
        .containsExactly("residential " + metres);
  }

  @Test
  void joinsWaysThatAreAlikeAndKeepsTheirBends() {
    City city =
        Sketch.street()
            .node(3, 1000, 42)
            .node(4, 1022, 42)
            .node(5, 1022, 42)
            .node(6, 1022, 0)
            .way(2, "2 3 3 4", "highway=path")
            .way(3, "6 5 4", "highway=path")
            .city();

    assertThat(streetsOf(city)).containsExactly("path 106", "residential 1000");
    assertThat(city.streets.get(1).geometry().longStream().mapToObj(Spot::unpack).distinct())
        .containsExactly(
            Sketch.at(1000, 0), Sketch.at(1000, 42), Sketch.at(1022, 42), Sketch.at(1022, 0));
  }

  @Test
  void cutsALongChainEvenlyButNotStairs() {
    City city =
        new Sketch()
            .node(1, 0, 0)
            .node(2, 50, 0)
            .node(3, 50, 490)
            .node(4, 350, 490)
            .way(1, "1 2 3", "highway=path")
            .way(2, "3 4", "highway=steps")
            .city(City.LONGEST_STREET_METRES);

    assertThat(streetsOf(city)).containsExactly("path 180", "path 180", "path 180", "steps 300");
    assertThat(city.junctions)
        .anySatisfy(spot -> assertThat(spot.metresTo(Sketch.at(50, 130))).isLessThan(0.1));
  }

  @Test
  void neverBridgesTheMissingNodesOfAClippedWay() {
    Sketch sketch = Sketch.street().node(3, 1000, 50).node(4, 0, 30);

    assertThat(streetsOf(sketch.way(2, "90 2 3 91 92 4 1 93", "highway=path").city()))
        .containsExactly("path 30", "path 50", "residential 1000");
  }

  @Test
  void givesARingTwoJunctions() {
    Sketch ring = new Sketch().node(1, 0, 0).node(2, 10, 0).node(3, 10, 10).node(4, 0, 10);

    assertThat(streetsOf(ring.way(1, "1 2 3 4 1", "highway=path").city()))
        .containsExactly("path 20", "path 20");
  }

  @Test
  void walksRoundSquaresAndLaysASharedEdgeOnce() {
    City city =
        Sketch.street()
            .node(3, 1000, 50)
            .node(4, 0, 50, "barrier=gate", "access=private")
            .node(5, 0, 80)
            .way(2, "1 2 3")
            .way(3, "3 4 1")
            .way(4, "4 5", "highway=service")
            .multipolygon(1, "outer:2 outer:3 outer:99", "highway=pedestrian")
            .way(5, "1 2 3 4 1", "highway=pedestrian", "area=yes")
            .city();

    assertThat(streetsOf(city)).containsExactly("pedestrian 1100", "residential 1000");
  }

  @Test
  void keepsTheOtherBankAndDropsACourtyard() {
    City city =
        Sketch.street()
            .node(3, 0, 500)
            .node(4, 400, 500)
            .way(2, "3 4", "highway=path")
            .node(5, 0, 20)
            .node(6, 100, 20)
            .way(3, "5 6", "highway=service")
            .city();

    assertThat(streetsOf(city)).containsExactly("path 400", "residential 1000");
    assertThat(city.summary()).contains("Little Town has 1.4 km", "0.1 km cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "highway=footway, 10, 10",
    "highway=footway surface=mud, 10, 15",
    "highway=footway tunnel=yes, 10, 30",
    "highway=steps, 20, 40",
    "highway=path sac_scale=mountain_hiking, 20, 80",
    "highway=residential, 10, 15",
    "highway=primary maxspeed=50, 10, 50",
    "highway=primary, 10, 80",
    "highway=primary sidewalk=no, 10, 80"
  })
  void weighsEightHundredMetres(String tags, double minutes, double unpleasantness) {
    City city = new Sketch().node(1, 0, 0).node(2, 0, 800).way(1, "1 2", tags.split(" ")).city();

    assertThat(city.streets.get(0).weights().minutes()).isCloseTo(minutes, within(0.01));
    assertThat(city.streets.get(0).weights().unpleasantness())
        .isCloseTo(unpleasantness, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"6, tunnel=no, 50", "6, tunnel=yes, 10", "31, tunnel=no, 10"})
  void aPathHearsTheMotorwayBesideIt(double apart, String tag, double unpleasantness) {
    City city =
        new Sketch()
            .node(1, 0, 0)
            .node(2, 0, 800)
            .way(1, "1 2", "highway=footway")
            .node(3, apart, 0)
            .node(4, apart, 800)
            .way(2, "3 4", "highway=motorway", tag)
            .city();

    assertThat(city.streets.get(0).weights().unpleasantness())
        .isCloseTo(unpleasantness, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "highway=footway, 8, 208, 8, High Street",
    "highway=cycleway, 20, 208, 20, High Street",
    "highway=footway name=Lane, 8, 208, 8, ''",
    "highway=footway, 40, 208, 40, The Green",
    "highway=footway, 1, 8, 20, ''"
  })
  void namesAPathAfterWhatItRunsAlong(
      String tags, int north, int toEast, int toNorth, String beside) {
    City city =
        new Sketch()
            .node(1, 0, 0)
            .node(2, 300, 0)
            .way(1, "1 2", "highway=primary", "foot=use_sidepath", "name=High Street")
            .node(3, 8, north)
            .node(4, toEast, toNorth)
            .way(2, "3 4", tags.split(" "))
            .box(10, 50, 15, 200, "leisure=park", "name=The Green")
            .city();

    assertThat(city.streets).extracting(Street::beside).containsOnly(beside);
  }

  /** Random ways over a street through all nodes, with places that split them, in any order. */
  @Property(tries = 150, seed = "14")
  void keepsEveryDistance(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(8);
    Sketch sketch = new Sketch();
    Spot[] spots = new Spot[count];
    for (int node = 0; node < count; node++) {
      int east = 50 * node;
      int north = random.nextInt(300);
      spots[node] = Sketch.at(east, north);
      sketch.node(node, east, north);
      sketch.node(100 + node, random.nextInt(400), random.nextInt(300), "amenity=pub");
    }
    double[][] expected = unconnected(count);
    for (int way = 0; way < count + 4; way++) {
      int from = way < count - 1 ? way : random.nextInt(count);
      int to = way < count - 1 ? way + 1 : random.nextInt(count);
      String oneWay = List.of("no", "no", "yes", "-1").get(random.nextInt(4));
      sketch.way(way, from + " " + to, "highway=path", "oneway:foot=" + oneWay);
      double metres = spots[from].metresTo(spots[to]);
      link(expected, from, to, oneWay.equals("-1") ? FAR : metres);
      link(expected, to, from, oneWay.equals("yes") ? FAR : metres);
    }
    Collections.shuffle(sketch.elements, random);

    double longestMetres = 100 + random.nextInt(600);

    City city = sketch.city(longestMetres);

    double[][] actual = unconnected(city.junctions.size());
    for (Street street : city.streets) {
      link(actual, street.from(), street.to(), street.weights().metres());
      link(
          actual,
          street.to(),
          street.from(),
          street.way().isOneWay() ? FAR : street.weights().metres());
      assertThat(street.weights().metres()).isLessThan(longestMetres + 0.1);
      assertThat(street.geometry().toLongArray())
          .startsWith(city.junctions.get(street.from()).packed())
          .endsWith(city.junctions.get(street.to()).packed());
    }
    floydWarshall(expected);
    floydWarshall(actual);
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        int a = city.junctions.indexOf(spots[from]);
        int b = city.junctions.indexOf(spots[to]);
        if (a >= 0 && b >= 0) {
          assertThat(actual[a][b]).isCloseTo(expected[from][to], within(0.1));
        }
      }
    }
  }

  private static double[][] unconnected(int count) {
    double[][] metres = new double[count][count];
    for (int node = 0; node < count; node++) {
      Arrays.fill(metres[node], FAR);
      metres[node][node] = 0;
    }
    return metres;
  }

  private static void link(double[][] metres, int from, int to, double length) {
    metres[from][to] = Math.min(metres[from][to], length);
  }

  private static void floydWarshall(double[][] metres) {
    for (int via = 0; via < metres.length; via++) {
      for (int from = 0; from < metres.length; from++) {
        for (int to = 0; to < metres.length; to++) {
          link(metres, from, to, metres[from][via] + metres[via][to]);
        }
      }
    }
  }
}
