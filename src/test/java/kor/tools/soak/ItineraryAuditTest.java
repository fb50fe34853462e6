package kor.tools.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import kor.graph.GraphBuilder;
import kor.tools.soak.ItineraryRequest.Item;
import kor.tools.soak.ItineraryRow.Stop;
import kor.tools.soak.RouteRow.Claims;
import kor.tools.soak.RouteRow.Leg;
import kor.tools.soak.RouteRow.Place;
import org.junit.jupiter.api.Test;

/** From the hotel at 9:00, a museum is 10 minutes away, and another 20. */
class ItineraryAuditTest {
  private static final List<String> IDS = List.of("hotel", "near", "far");
  private static final Item MUSEUM = new Item("museum", null, 0, Long.MAX_VALUE, null, 1, 0);
  private static final ItineraryRequest REQUEST = request(MUSEUM);
  private static final Venue FAR = new Venue(2, "museum", 200, Venue.NO_HOURS, Venue.NO_HOURS);
  private static final List<Venue> OPENS_AT_TEN = List.of(near(30, 600), FAR);
  private static final ItineraryRow RIGHT = toTheNearOne(50, 30);

  @Test
  void acceptsTheRightTimetable() {
    ItineraryAudit audit = audit(REQUEST, OPENS_AT_TEN);

    assertThatCode(() -> audit.replay(RIGHT)).doesNotThrowAnyException();
    assertThatCode(() -> audit.checkOptimum(Optional.of(RIGHT), legs())).doesNotThrowAnyException();
  }

  @Test
  void noticesAnOldStayOrOldHoursUnlessTheEditOverlappedTheCall() {
    List<Venue> edited = List.of(near(40, 600), FAR);

    assertFault(audit(REQUEST, edited), "wrong stay");
    assertFault(audit(REQUEST, List.of(near(30, 601), FAR)), "wrong wait");
    assertFault(audit(REQUEST, List.of(near(30, 599), FAR)), "wrong wait");
    assertThatCode(
            () -> new ItineraryAudit(REQUEST, List.of(OPENS_AT_TEN, edited), IDS).replay(RIGHT))
        .doesNotThrowAnyException();
  }

  @Test
  void noticesATermThatIsNotMet() {
    assertFault(
        audit(request(new Item("museum", null, 0, 59, null, 1, 0)), OPENS_AT_TEN), "window");
    assertFault(
        audit(request(new Item("museum", null, 0, 60, null, 2, 0)), OPENS_AT_TEN), "number");
    assertFault(
        audit(request(new Item("museum", null, 0, 60, null, 1, 3)), OPENS_AT_TEN), "reward");
    assertFault(audit(request(new Item("pub", null, 0, 60, null, 1, 0)), OPENS_AT_TEN), "kind");
  }

  @Test
  void noticesALaterFinishThanTheEarliestAndAMissingRow() {
    Venue quick = new Venue(2, "museum", 10, Venue.NO_HOURS, Venue.NO_HOURS);
    ItineraryAudit audit = audit(REQUEST, List.of(near(30, 600), quick));

    assertThatThrownBy(() -> audit.checkOptimum(Optional.of(RIGHT), legs()))
        .hasMessageContaining("finish 50");
    assertThatThrownBy(() -> audit.checkOptimum(Optional.empty(), legs()))
        .hasMessageContaining("no row");
  }

  @Test
  void aStayMayEndAtClosingTimeAndOtherwiseWaitsForTheNextDay() {
    assertThat(near(30, 600).begin(1050, 30)).isEqualTo(1050);
    assertThat(near(30, 600).begin(1051, 30)).isEqualTo(Venue.DAY + 600);
  }

  private static Venue near(int stay, int opens) {
    return new Venue(1, "museum", stay, opens, 1080);
  }

  private static ItineraryRequest request(Item item) {
    return new ItineraryRequest(0, 0, 540, 300, List.of(item), true);
  }

  private static ItineraryAudit audit(ItineraryRequest request, List<Venue> venues) {
    return new ItineraryAudit(request, List.of(venues), IDS);
  }

  private static FastestLegs legs() {
    GraphBuilder builder = new GraphBuilder();
    for (int node = 1; node <= 2; node++) {
      builder.addEdge(0, node, 1, 10 * node);
      builder.addEdge(node, 0, 1, 10 * node);
    }
    return new FastestLegs(builder.build(3), List.of(0, 1, 2));
  }

  private static ItineraryRow toTheNearOne(int waited, int stay) {
    int finish = 20 + waited + stay;
    Leg road = new Leg("road", "hotel", "near", 1, 10);
    Place hotel = new Place("hotel", List.of());
    RouteRow row =
        new RouteRow(
            List.of(hotel, new Place("near", List.of("museum")), hotel),
            List.of(road, road),
            new Claims(2, finish, true, true, finish, false, false));
    var clock = List.of(REQUEST.timeAt(10), REQUEST.timeAt(finish - 10));
    Stop stop = new Stop(0, "near", 1, 10, waited, stay, true, clock);
    return new ItineraryRow(row, List.of(stop), 0, REQUEST.timeAt(finish));
  }

  private static void assertFault(ItineraryAudit audit, String words) {
    assertThatThrownBy(() -> audit.replay(RIGHT))
        .isInstanceOf(Fault.class)
        .hasMessageContaining(words);
  }
}
