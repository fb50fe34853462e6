package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.ReferenceData;
import kor.tools.data.CountTrip;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Choices among many places whose best routes are known. Work is counted, not timed. */
class KnownChoicesTest {
  private static final long MOST_STEPS = 4_000_000;

  @BeforeEach
  void requireData() {
    ReferenceData.require();
  }

  @Test
  void countsInLondonAreProvenWithLittleWork() {
    DataSet london = DataSet.load("osm-london");

    assertThat(optimum(london, 1164, 1164, 45131, 3, "supermarket", "chinese")).isEqualTo(117150);
    assertThat(optimum(london, 414, 414, 34394, 5, "dentist")).isEqualTo(83352);
    assertThat(optimum(london, 101, 101, Double.POSITIVE_INFINITY, 3, "indian", "museum"))
        .isEqualTo(60801);
    assertThat(optimum(london, 10, 2000, 26000, 12, "cafe")).isEqualTo(31094);
  }

  @Test
  void sightsWithNarrowWindowsAreProvenWithLittleWork() {
    for (String family : List.of("c", "r", "rc")) {
      String set = "trips/sights/" + family;
      DataSet data = DataSet.load(set);
      List<KnownItinerary> narrow =
          KnownItinerary.sights(set).stream()
              .filter(trip -> trip.id().matches(".*10[15]"))
              .toList();

      assertThat(narrow).hasSize(2);
      for (KnownItinerary trip : narrow) {
        RankedRoute best = proven(data, trip.query(data, Places.NONE, Limits.none()));
        assertThat(best.route().reward()).as(trip.id()).isEqualTo(trip.reward());
      }
    }
  }

  private static double optimum(
      DataSet data, int source, int target, double budget, int count, String... words) {
    List<int[]> places = List.of(words).stream().map(data.postings()::get).toList();
    CountTrip trip =
        new CountTrip(
            new Query(source, target, List.of(), budget, false),
            places,
            places.stream().map(word -> count).toList(),
            0);
    return proven(data, trip.query()).route().objective();
  }

  private static RankedRoute proven(DataSet data, Query query) {
    Limits limits = Limits.none();
    Answer answer =
        limits.withinSteps(
            MOST_STEPS,
            () -> Plans.planner(data.graph()).plan(query, Selection.BEST, Plans.EXACT, limits));

    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes()).singleElement().matches(RankedRoute::optimal);
    return answer.routes().get(0);
  }
}
