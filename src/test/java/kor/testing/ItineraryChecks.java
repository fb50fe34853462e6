package kor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.ItineraryBruteForce.Score;

/** Checks an itinerary's answer against {@link ItineraryBruteForce}. */
public final class ItineraryChecks {
  private ItineraryChecks() {}

  /**
   * The scores that the rows must have; null if there are too many walks to try. Walks that score
   * more than k rows of the answer need not be tried, since those rows are themselves checked.
   */
  public static List<Score> expected(RandomItinerary trip, Selection selection, Answer answer) {
    int k = selection.k();
    Query query = trip.query(selection);
    boolean isFull = answer.routes().size() == k && query.required() == query.allKeywords();
    double bound =
        isFull ? answer.routes().get(k - 1).lowerBound() * (1 + 1e-9) : Double.POSITIVE_INFINITY;
    return new ItineraryBruteForce(trip).top(selection, bound);
  }

  public static void assertRows(RandomItinerary trip, Answer answer, List<Score> expected) {
    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes()).hasSameSizeAs(expected).allMatch(RankedRoute::optimal);
    assertHonest(trip, answer, expected);
  }

  /** Each row of an answer that may be cut short is a route, and claims no more than is true. */
  public static void assertHonest(RandomItinerary trip, Answer answer, List<Score> expected) {
    ItineraryBruteForce bruteForce = new ItineraryBruteForce(trip);
    assertThat(answer.routes().size()).isLessThanOrEqualTo(expected.size());
    for (int rank = 0; rank < answer.routes().size(); rank++) {
      RankedRoute row = answer.routes().get(rank);
      Score score = bruteForce.replay(row.route());
      assertThat(row.lowerBound()).isLessThanOrEqualTo(expected.get(rank).score() * (1 + 1e-10));
      assertThat(answer.rewardBoundAt(rank))
          .isFinite()
          .isGreaterThanOrEqualTo(expected.get(rank).reward() - 1e-9);
      if (row.optimal()) {
        assertThat(answer.rewardBoundAt(rank)).isEqualTo(row.route().reward());
        ItineraryBruteForce.assertSameScore(score, expected.get(rank));
        assertThat(row.lowerBound()).isEqualTo(score.score());
      }
    }
  }
}
