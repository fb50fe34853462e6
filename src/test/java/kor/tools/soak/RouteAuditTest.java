package kor.tools.soak;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import kor.search.Algorithm;
import kor.tools.soak.KnownTrip.Option;
import kor.tools.soak.RouteRow.Claims;
import kor.tools.soak.RouteRow.Leg;
import kor.tools.soak.RouteRow.Place;
import org.junit.jupiter.api.Test;

/** The soak is worth only as much as its power to notice a wrong answer. */
class RouteAuditTest {
  private static final int TOLL = 5;
  private static final double NULL = Double.POSITIVE_INFINITY;
  private static final List<Place> PLACES =
      List.of(
          new Place("pier", List.of()),
          new Place("a", List.of("pub", District.CLOSED)),
          new Place("b", List.of("park")));
  private static final Leg FERRY = new Leg("ferry", "pier", "a", TOLL, 0);
  private static final Leg ROAD = new Leg("road", "b", "a", 10, 3);
  private static final RouteRow RIGHT = row(ROAD, 15, 3, false);

  @Test
  void acceptsTheRightRoute() {
    assertThatCode(() -> judge(usual(false), RIGHT)).doesNotThrowAnyException();
  }

  @Test
  void noticesAPathThatDoesNotBearOutItsRow() {
    assertFault(usual(false), row(ROAD, 15, 2, false), "budgetScore");
    assertFault(usual(false), row(new Leg("road", "b", "c", 10, 3), 15, 3, false), "does not join");
    assertFault(usual(false), row(new Leg("road", "b", "a", 10, 4), 15, 4, false), "feasible");
  }

  @Test
  void noticesADemandThatIsNotMet() {
    assertFault(audit(Option.NONE, List.of("museum"), false), RIGHT, "feasible");
    assertFault(audit(Option.ORDERED, List.of("park", "pub"), false), RIGHT, "feasible");
    assertFault(audit(Option.AVOID, List.of("pub"), false), RIGHT, "avoided");
    assertFault(audit(Option.END_ANYWHERE, List.of("pub"), false), RIGHT, "last stop");
  }

  @Test
  void noticesARouteThatIsNotTheBest() {
    assertFault(usual(false), row(new Leg("long", "a", "b", 11, 3), 16, 3, false), "not optimal");
    assertThatThrownBy(() -> usual(false).checkAgainstKnown(List.of()))
        .hasMessageContaining("no row");
  }

  @Test
  void allowsAnOldTollOnlyWhereLagIsAllowedAndAdmitted() {
    assertFault(usual(false), row(ROAD, 14, 3, true), "toll");
    assertFault(usual(true), row(ROAD, 14, 3, false), "toll");
    assertThatCode(() -> judge(usual(true), row(ROAD, 14, 3, true))).doesNotThrowAnyException();
  }

  @Test
  void noticesATollThatWasRolledBack() {
    assertFault(usual(true), row(ROAD, 10, 3, true), "toll");
  }

  @Test
  void acceptsTheLeastBudgetOrARangeAroundIt() {
    for (ExplainRow right :
        List.of(new ExplainRow(true, 3, ""), range("2.5", "3"), range("3", "3"))) {
      assertThatCode(() -> usual(false).checkVerdict(right)).doesNotThrowAnyException();
    }
  }

  @Test
  void noticesALeastBudgetOrARangeThatIsWrong() {
    for (ExplainRow wrong :
        List.of(
            new ExplainRow(true, 2, ""),
            range("1", "2.9"),
            range("3.1", "9"),
            range("9", "1"),
            new ExplainRow(true, 3, range("2", "3").message()),
            new ExplainRow(true, NULL, "There is a route between home and work."))) {
      assertThatThrownBy(() -> usual(true).checkVerdict(wrong))
          .hasMessageContaining("the least budget is 3");
    }
  }

  @Test
  void aMissedFerryExcusesOnlyTheVerdictThatThereIsNoRoute() {
    ExplainRow none = new ExplainRow(false, NULL, "No route");
    ExplainRow tooSmall = new ExplainRow(false, NULL, range("3", "4").message());

    assertThatCode(() -> usual(true).checkVerdict(none)).doesNotThrowAnyException();
    assertThatThrownBy(() -> usual(false).checkVerdict(none)).hasMessageContaining("wrong verdict");
    assertThatThrownBy(() -> usual(true).checkVerdict(tooSmall))
        .hasMessageContaining("wrong verdict");
  }

  private static ExplainRow range(String low, String high) {
    String message = "It needs a budget of between %s and %s; time or memory ran out before";
    return new ExplainRow(true, NULL, message.formatted(low, high));
  }

  private static RouteRow row(Leg road, double objective, double budget, boolean stale) {
    Claims claims = new Claims(objective, budget, true, true, objective, false, stale);
    return new RouteRow(PLACES, List.of(FERRY, road), claims);
  }

  private static RouteAudit usual(boolean mayLag) {
    return audit(Option.NONE, List.of("park", "pub"), mayLag);
  }

  private static RouteAudit audit(Option option, List<String> keywords, boolean mayLag) {
    KnownTrip trip = new KnownTrip(0, 1, keywords, 3, option, 3, List.of(10.0));
    RouteRequest request = new RouteRequest(trip, "pier", "b", true, Algorithm.EXACT, 1, Map.of());
    return new RouteAudit(request, TOLL, TOLL, mayLag);
  }

  private static void judge(RouteAudit audit, RouteRow row) {
    audit.checkWalks(List.of(row));
    audit.checkAgainstKnown(List.of(row));
  }

  private static void assertFault(RouteAudit audit, RouteRow row, String words) {
    assertThatThrownBy(() -> judge(audit, row))
        .isInstanceOf(Fault.class)
        .hasMessageContaining(words);
  }
}
