package kor.procedure.answer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kor.input.Text;
import kor.limit.LimitReached;
import kor.procedure.answer.Finding.Reason;
import kor.procedure.query.Item;
import kor.procedure.query.Question;
import kor.procedure.query.Warnings;
import kor.procedure.row.ExplainRow;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Stop;
import org.jspecify.annotations.Nullable;

/** Works out whether a question has an answer, and why not. */
public final class Explanation {
  private final Question question;
  private final RelaxedSearches searches;
  private final Query query;
  private final List<String> warnings;
  private final Map<String, List<String>> suggestions = new LinkedHashMap<>();

  private Explanation(Question question) {
    this.question = question;
    this.searches = new RelaxedSearches(question);
    this.query = searches.query;
    this.warnings = Warnings.of(question);
    question.items().stream()
        .flatMap(item -> item.at().unknownWords(question.lease().keywords()).stream())
        .forEach(word -> suggestions.computeIfAbsent(word, question::nearestKnown));
  }

  public static ExplainRow of(Question question) {
    return new Explanation(question).explain();
  }

  private ExplainRow explain() {
    if (query.lacksAKeyword()) {
      return row(lackOfPlaces());
    }
    RankedRoute fitting = searches.leastBudgetRoute(query);
    if (fitting != null) {
      return row(null, "A route exists: it needs a budget of " + least(fitting, 0), fitting);
    }
    RankedRoute any =
        Double.isInfinite(query.budget()) ? null : searches.leastBudgetRoute(query.withoutBudget());
    Finding times = blameTimes(any);
    if (any == null) {
      return row(times != null ? times : new ReachFindings(searches).find());
    }
    String least = least(any, query.budget());
    return times != null
        ? row(
            times.reason(),
            times.message() + " With waiting, the least budget that would do is " + least,
            any)
        : row(
            Reason.BUDGET_TOO_SMALL,
            "The budget of %s is too small: the least that would do is %s"
                    .formatted(Text.number(query.budget()), least)
                + longestWait(any.route()),
            any);
  }

  /** If a limit stops this, a route that needs more budget is still an answer. */
  private @Nullable Finding blameTimes(@Nullable RankedRoute any) {
    Itinerary itinerary = query.itinerary();
    try {
      return itinerary == null ? null : new TimeFindings(searches, itinerary).find(any != null);
    } catch (LimitReached reached) {
      if (any == null) {
        throw reached;
      }
      return null;
    }
  }

  private String longestWait(Route route) {
    return route.stops().stream()
        .filter(stop -> stop.waited() > 0)
        .max(Comparator.comparingDouble(Stop::waited))
        .map(
            stop ->
                " Of that, %s is spent waiting for %s."
                    .formatted(
                        Text.number(stop.waited()), searches.item(stop.keyword()).describe()))
        .orElse("");
  }

  /** The reason stands even if a limit stopped the search for the least budget. */
  private static String least(RankedRoute shortest, double knownBound) {
    String enough = Text.number(shortest.route().budget());
    return shortest.optimal()
        ? enough + "."
        : "between %s and %s; time or memory ran out before the exact figure was found."
            .formatted(Text.number(Math.max(shortest.lowerBound(), knownBound)), enough);
  }

  private Finding lackOfPlaces() {
    int[] lacking = Masks.members(query.withTooFewPlaces());
    List<String> words =
        Arrays.stream(lacking)
            .filter(keyword -> query.keywords().get(keyword).length == 0)
            .mapToObj(searches::item)
            .flatMap(item -> item.at().words().stream())
            .distinct()
            .toList();
    if (!words.isEmpty()) {
      return new Finding(Reason.UNKNOWN_KEYWORD, describeUnknown(words));
    }
    Item item = searches.item(lacking[0]);
    Itinerary itinerary = query.itinerary();
    int places = itinerary == null ? 0 : itinerary.places(lacking[0]).length;
    String message =
        places > 0
            ? "%s asks for %d different places, and the graph has only %d."
                .formatted(item.describe(), item.count(), places)
            : "keywords[%d] has no place: %s."
                .formatted(
                    item.index(),
                    item.at().places().isEmpty()
                        ? "its list is empty"
                        : "its nodes all lie outside the snapshot");
    return new Finding(Reason.TOO_FEW_PLACES, message);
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

  private ExplainRow row(Finding finding) {
    return row(finding.reason(), finding.message(), null);
  }

  private ExplainRow row(@Nullable Reason reason, String message, @Nullable RankedRoute shortest) {
    boolean stale = question.lease().isStale();
    return new ExplainRow(
        reason == null,
        reason == null ? null : reason.name(),
        stale ? message + " The snapshot is stale." : message,
        shortest != null && shortest.optimal() ? (Double) shortest.route().budget() : null,
        List.copyOf(suggestions.keySet()),
        new LinkedHashMap<>(suggestions),
        warnings,
        stale);
  }
}
