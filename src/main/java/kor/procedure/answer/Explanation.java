package kor.procedure.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kor.graph.KeywordIndex;
import kor.graph.SortedNodes;
import kor.input.Spelling;
import kor.input.Text;
import kor.limit.LimitReached;
import kor.procedure.query.Question;
import kor.procedure.row.ExplainRow;
import kor.search.Answer;
import kor.search.Order;
import kor.search.Query;
import kor.search.RankedRoute;
import org.jspecify.annotations.Nullable;

/** Works out whether a question has an answer, and why not. */
public final class Explanation {
  /** Comparing two spellings is worth this many steps of a search. */
  private static final int STEPS_PER_COMPARISON = 16;

  private enum Reason {
    UNKNOWN_KEYWORD,
    UNREACHABLE,
    BUDGET_TOO_SMALL
  }

  private final Question question;

  private final Query query;
  private final Map<String, List<String>> suggestions = new LinkedHashMap<>();

  private Explanation(Question question) {
    this.question = question;

    this.query = question.query();
    KeywordIndex index = question.lease().keywords();
    question.demands().stream()
        .flatMap(demand -> demand.words().stream())
        .filter(word -> index.nodesWith(word).length == 0)
        .forEach(word -> suggestions.computeIfAbsent(word, this::nearestKnown));
  }

  public static ExplainRow of(Question question) {
    return new Explanation(question).explain();
  }

  private ExplainRow explain() {
    List<String> unmet = new ArrayList<>();
    for (int i = 0; i < query.keywords().size(); i++) {
      if (query.keywords().get(i).length == 0) {
        unmet.addAll(question.demands().get(i).words());
      }
    }
    if (!unmet.isEmpty()) {
      return row(Reason.UNKNOWN_KEYWORD, describeUnknown(unmet), null);
    }
    RankedRoute fitting = leanest(query);
    if (fitting != null) {
      return rowWithLeast(null, "A route exists: it needs a budget of ", fitting);
    }
    RankedRoute any = leanest(query.withoutBudget());
    if (any == null) {
      return row(Reason.UNREACHABLE, describeUnreachable(), null);
    }
    String tooSmall = "The budget of %s is too small: the least that would do is ";
    return rowWithLeast(
        Reason.BUDGET_TOO_SMALL, tooSmall.formatted(Text.number(query.budget())), any);
  }

  /** Null only if it is proven that there is no route. */
  private @Nullable RankedRoute leanest(Query asked) {
    Answer answer = question.lease().planner().leanest(asked, question.limits());
    if (answer.routes().isEmpty() && answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
    return answer.routes().isEmpty() ? null : answer.routes().get(0);
  }

  /** The reason stands even if a limit stopped the search for the least budget. */
  private ExplainRow rowWithLeast(@Nullable Reason reason, String opening, RankedRoute leanest) {
    double enough = leanest.route().budget();
    if (leanest.optimal()) {
      return row(reason, opening + Text.number(enough) + ".", enough);
    }
    double floor = Math.max(leanest.lowerBound(), reason == null ? 0 : query.budget());
    String range = "between %s and %s; time or memory ran out before the exact figure was found.";
    return row(reason, opening + range.formatted(Text.number(floor), Text.number(enough)), null);
  }

  private String describeUnknown(List<String> words) {
    List<String> nearest =
        words.stream()
            .flatMap(word -> suggestions.getOrDefault(word, List.of()).stream().limit(1))
            .distinct()
            .toList();
    return "No node has the %s %s.%s"
        .formatted(
            words.size() == 1 ? "keyword" : "keywords",
            Text.list(words),
            nearest.isEmpty() ? "" : " Did you mean " + Text.list(nearest) + "?");
  }

  private String describeUnreachable() {
    if (isAvoided(query.source()) || isAvoided(query.target())) {
      return "The %s is itself to be avoided."
          .formatted(isAvoided(query.source()) ? "source" : "target");
    }
    String noRoute =
        "No route from the source%s%s"
            .formatted(
                query.endAnywhere() ? "" : " to the target",
                query.avoid().isEmpty() ? "" : " that keeps clear of avoid");
    if (Double.isInfinite(leastBudget(List.of()))) {
      String advice =
          query.avoid().isEmpty() ? "Check the graph's orientation." : "Try avoiding less.";
      return noRoute + " exists, whatever the budget. " + advice;
    }
    for (int i = 0; i < query.keywords().size(); i++) {
      if (Double.isInfinite(leastBudget(List.of(query.keywords().get(i))))) {
        return "%s passes %s, whatever the budget."
            .formatted(noRoute, Text.of(question.demands().get(i).typed()));
      }
    }
    return "%s covers all keywords%s, whatever the budget, though each can be reached."
        .formatted(noRoute, query.order() != Order.ANY ? " in this order" : "");
  }

  private boolean isAvoided(int node) {
    return query.avoid().stream().anyMatch(set -> SortedNodes.contains(set, node));
  }

  private double leastBudget(List<int[]> keywords) {
    return question
        .lease()
        .planner()
        .minimumBudget(query.withKeywords(keywords), question.limits());
  }

  private List<String> nearestKnown(String word) {
    Spelling spelling = new Spelling(word);
    for (KeywordIndex.Entry known : question.lease().keywords().startingWith("")) {
      question.limits().step(STEPS_PER_COMPARISON);
      spelling.consider(known.spelling(), known.nodes().length);
    }
    return spelling.nearest();
  }

  private ExplainRow row(@Nullable Reason reason, String message, @Nullable Double least) {
    return new ExplainRow(
        reason == null,
        reason == null ? null : reason.name(),
        question.lease().isStale() ? message + " The snapshot is stale." : message,
        least,
        List.copyOf(suggestions.keySet()),
        new LinkedHashMap<>(suggestions));
  }
}
