package kor.plan;

import java.util.function.Supplier;
import kor.limit.LimitReached;
import kor.search.Answer;
import kor.search.RankedRoute;

/**
 * What came of asking the index.
 *
 * @param found unless it is final, only the routes known when the index was given up
 */
record Attempt(Answer found, boolean isFinal) {
  static final Attempt FRUITLESS = new Attempt(Answer.empty(null), false);

  static Attempt ending(Answer answer) {
    return new Attempt(answer, true);
  }

  /** A search that starts afresh may be cut short before it has got as far. */
  Answer orElse(Supplier<Answer> afresh) {
    if (isFinal) {
      return found;
    }
    Answer again;
    try {
      again = afresh.get();
    } catch (LimitReached reached) {
      again = Answer.empty(reached.limit());
    }
    return again.stoppedBy() != null && proven(again) < proven(found)
        ? again.withRoutes(found.routes())
        : again;
  }

  private static long proven(Answer answer) {
    return answer.routes().stream().filter(RankedRoute::optimal).count();
  }
}
