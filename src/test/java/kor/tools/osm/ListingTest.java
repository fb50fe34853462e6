package kor.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kor.hours.OpeningHours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest {
  private static final String FAMOUS =
      " wikidata=Q1 wikipedia=en:A name:ru=Б name:el=Γ name:fr=D name:it=E";

  private static Listing node(String tags) {
    return Sketch.street().node(3, 5, 5, tags.split(" ")).city().places.get(0).listing();
  }

  private static List<Listing> area(double side, String tags) {
    return Sketch.street().box(10, 100, 5, side, tags.split(" ")).city().places.stream()
        .map(City.Place::listing)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          amenity=cafe                                 | [cafe, coffee]
          shop=coffee cuisine=coffee                   | [coffee beans]
          shop=tea                                     | [tea shop]
          shop=seafood                                 | [fishmonger]
          amenity=restaurant diet:vegan=only           | [restaurant, vegetarian, vegan]
          amenity=fast_food cuisine=vegetarian         | [fast food, vegetarian]
          amenity=restaurant diet:vegetarian=no        | [restaurant]
          shop=supermarket diet:vegan=yes              | [supermarket]
          amenity=place_of_worship religion=christian  | [place of worship, church]
          amenity=place_of_worship religion=muslim     | [place of worship, mosque]
          amenity=place_of_worship building=synagogue  | [place of worship, synagogue]
          amenity=atm                                  | [atm, cash]
          amenity=bank atm=yes                         | [bank, cash]
          amenity=bank                                 | [bank]
          amenity=pub beer_garden=yes                  | [pub, beer garden]
          amenity=biergarten                           | [biergarten, beer garden]
          tourism=museum name=A                        | [museum, sight]
          tourism=museum                               | [museum]
          place=square name=A wikidata=Q1              | [square, sight]
          place=square name=A                          | [square]
          tourism=hotel historic=castle name=A         | [hotel, castle]
          tourism=attraction shop=gift name=A          | [gift, attraction]
          historic=memorial name=A                     | [memorial]
          """)
  void hasTheKindsThatPeopleAskFor(String tags, String kinds) {
    assertThat(node(tags).kinds()).hasToString(kinds);
  }

  @Test
  void fameMakesASightOfAStatueOrABuildingButNotOfAStumblingStone() {
    assertThat(node("historic=memorial name=A" + FAMOUS).kinds()).endsWith("sight");
    assertThat(node("building=yes name=A" + FAMOUS).kinds()).containsExactly("landmark", "sight");
    assertThat(area(20, "building=yes name=A wikidata=Q1")).isEmpty();
    assertThat(node("historic=memorial memorial=stolperstein name=A" + FAMOUS).kinds())
        .containsExactly("memorial");
  }

  @Test
  void aPalacesHallIsNoSightOfItsOwn() {
    City city =
        Sketch.street()
            .box(10, 100, 5, 80, "historic=castle", "name=Palace")
            .node(3, 120, 20, "tourism=attraction", "name=Hall")
            .node(4, 220, 20, "tourism=attraction", "name=Rock")
            .city();

    assertThat(city.places.stream().map(City.Place::listing))
        .filteredOn(listing -> listing.kinds().contains("sight"))
        .extracting(Listing::name)
        .containsExactlyInAnyOrder("Palace", "Rock");
  }

  @Test
  void aGreatParkStandsFarAboveAGreenAndAFlowerBedIsNone() {
    assertThat(area(220, "leisure=park name=A" + FAMOUS).get(0).worth()).isGreaterThan(0.9);
    assertThat(area(220, "leisure=park name=A").get(0).worth()).isBetween(0.5, 0.7);
    assertThat(area(35, "leisure=park").get(0).worth()).isLessThan(0.15);
    assertThat(area(6, "leisure=park")).isEmpty();
    assertThat(area(6, "leisure=park name=A")).hasSize(1);
  }

  @Test
  void ordinaryPlacesDifferLittleAndUtilitiesNotAtAll() {
    double cafe = node("amenity=cafe name=A").worth();

    assertThat(node("amenity=cafe name=A opening_hours=24/7 website=a name:ru=Б").worth())
        .isCloseTo(cafe, within(0.05));
    assertThat(node("amenity=cafe name=A" + FAMOUS).worth()).isGreaterThan(cafe + 0.15);
    assertThat(node("amenity=cafe name=A brand:wikidata=Q1" + FAMOUS).worth()).isEqualTo(cafe);
    assertThat(node("amenity=pharmacy name=A" + FAMOUS).worth())
        .isEqualTo(node("amenity=pharmacy").worth());
    assertThat(node("tourism=museum name=A").worth())
        .isGreaterThan(node("tourism=gallery shop=art name=A").worth());
  }

  @ParameterizedTest
  @CsvSource({
    "tourism=museum name=A opening_hours=sometimes, 10:00-17:00, 60",
    "historic=castle ruins=yes name=A, '', 45",
    "tourism=viewpoint name=A, '', 10",
    "amenity=bar, 17:00-01:00, 0",
    "shop=bakery, 07:00-18:00, 0",
    "shop=kites, Mo-Sa 10:00-19:00, 0",
    "amenity=atm, '', 0",
    "leisure=park, '', 0"
  })
  void knowsWhatIsUsual(String tags, String hours, int stay) {
    assertThat(node(tags))
        .extracting(Listing::usualHours, Listing::usualStay)
        .containsExactly(hours, stay);
  }

  @Test
  void everyUsualHoursAreReadWithoutAWarning() {
    assertThat(Usual.allHours())
        .hasSizeGreaterThan(15)
        .allSatisfy(
            hours ->
                assertThat(OpeningHours.parse(hours))
                    .as(hours)
                    .isNotNull()
                    .returns(false, OpeningHours::cutsOffANight));
  }

  @Test
  void keepsOtherNamesTheAddressAndAccess() {
    Listing listing =
        node(
            "amenity=pub name=A name:de=A name:zh-Hans=B alt_name=C;B old_name:en=D name:etymology=E"
                + " addr:street=Platzl addr:housenumber=9 wheelchair=designated");

    assertThat(listing.names()).containsExactlyInAnyOrder("B", "C", "D");
    assertThat(listing.address()).isEqualTo("Platzl 9");
    assertThat(listing.wheelchair()).isEqualTo("yes");
  }
}
