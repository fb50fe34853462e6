package kor.procedure.answer;

import java.util.LinkedHashMap;
import java.util.Map;
import kor.limit.LimitReached;
import kor.procedure.query.Item;
import kor.procedure.query.Question;
import kor.search.Answer;
import kor.search.Masks;
import kor.search.Query;
import kor.search.RankedRoute;
import org.jspecify.annotations.Nullable;

/**
 * The required stops of a question, and searches for them with some constraints lifted, to see
 * which is in the way.
 */
final class RelaxedSearches {
  final Question question;

  /** Without the optional stops, which never stand in the way. */
  final Query query;

  private final int[] askedKeyword;

  RelaxedSearches(Question question) {
    this.question = question;
    this.query = question.query().only(question.query().required());
    this.askedKeyword = Masks.members(question.query().required());
  }

  Item item(int keyword) {
    return question.items().get(askedKeyword[keyword]);
  }

  /** For each item, the set of its keywords. */
  int[] items() {
    Map<Integer, Integer> stops = new LinkedHashMap<>();
    for (int keyword = 0; keyword < askedKeyword.length; keyword++) {
      stops.merge(item(keyword).index(), 1 << keyword, (one, other) -> one | other);
    }
    return stops.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The route of least budget; null only if it is proven that there is none. */
  @Nullable RankedRoute leastBudgetRoute(Query asked) {
    Answer answer = question.lease().planner().leastBudgetRoute(asked, question.limits());
    if (answer.routes().isEmpty() && answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
    return answer.routes().isEmpty() ? null : answer.routes().get(0);
  }

  boolean hasRoute(Query asked) {
    return leastBudgetRoute(asked) != null;
  }

  /** With no budget, no hours and no windows. */
  Query timeless() {
    return query
        .withoutBudget()
        .retimed(query.allKeywords(), constraints -> constraints.withoutHours().withoutWindow());
  }
}
