package kor.procedure.answer;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import kor.hours.WallClock;
import kor.procedure.answer.Finding.Reason;
import kor.procedure.query.Item;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.PlaceTimes;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Stop;
import kor.search.StopConstraints;
import org.jspecify.annotations.Nullable;

/** Finds out whether opening hours or windows are why an itinerary has no route. */
final class TimeFindings {
  private final RelaxedSearches searches;
  private final Query query;
  private final Itinerary itinerary;

  TimeFindings(RelaxedSearches searches, Itinerary itinerary) {
    this.searches = searches;
    this.query = searches.query;
    this.itinerary = itinerary;
  }

  /** Null if they are not. {@code someBudgetWouldDo} may mean waiting for days. */
  @Nullable Finding find(boolean someBudgetWouldDo) {
    Query asked = someBudgetWouldDo ? query : query.withoutBudget();
    if (searches.question.request().start() != null && searches.hasRoute(withHoursOf(asked, 0))) {
      return blameHours(asked);
    }
    if (someBudgetWouldDo) {
      return Arrays.stream(searches.items())
          .filter(this::isClosedThroughout)
          .mapToObj(this::closed)
          .findFirst()
          .orElse(null);
    }
    boolean hasWindows = itinerary.asks(query.allKeywords(), StopConstraints::hasWindow);
    return hasWindows && searches.hasRoute(searches.timeless()) ? blameWindows() : null;
  }

  /** With the opening hours of only these stops. */
  private static Query withHoursOf(Query query, int stops) {
    return query.retimed(~stops, StopConstraints::withoutHours);
  }

  /** With the opening hours and the windows of only these stops. */
  private static Query onlyTimed(Query query, int stops) {
    return withHoursOf(query, stops).retimed(~stops, StopConstraints::withoutWindow);
  }

  private Finding blameHours(Query asked) {
    for (int stops : searches.items()) {
      if (!searches.hasRoute(onlyTimed(asked, stops))) {
        return closed(stops);
      }
    }
    return new Finding(
        Reason.TIMES_CONFLICT,
        "Each stop can be made while it is open, but no order of them fits all their opening hours and times.");
  }

  private boolean isClosedThroughout(int stops) {
    int keyword = Integer.numberOfTrailingZeros(stops);
    return !itinerary
        .choices(keyword)
        .any(
            (place, choice) -> {
              PlaceTimes times = itinerary.placeTimes(keyword, choice);
              return !times.keepsHours(place)
                  || Arrays.stream(times.hours(place, query.budget()))
                      .anyMatch(time -> time <= query.budget());
            });
  }

  private Finding closed(int stops) {
    Item item = searches.item(Integer.numberOfTrailingZeros(stops));
    return new Finding(
        Reason.CLOSED,
        "%s is closed at the times when the route could stay there. %s%s"
            .formatted(
                item.describe(),
                nextOpening(stops),
                searches.question.assumesHours(item)
                    ? " Where its own hours are unknown, those in unknownHours are assumed."
                    : ""));
  }

  /** From the earliest route that waits for this item however long it takes. */
  private String nextOpening(int stops) {
    Query patient =
        onlyTimed(query.withoutBudget(), stops).retimed(stops, StopConstraints::withoutDeadline);
    RankedRoute found = searches.leastBudgetRoute(patient);
    if (found == null) {
      String unknown =
          searches.question.closesUnknown(searches.item(Integer.numberOfTrailingZeros(stops)))
              ? " With unknownHours: 'closed', a place without readable hours never opens."
              : "";
      return "It does not open long enough for the stay within %d days.%s"
          .formatted(WallClock.DAYS_AHEAD, unknown);
    }

    double opens =
        found.route().stops().stream()
            .filter(stop -> Masks.has(stops, stop.keyword()))
            .mapToDouble(this::openingBefore)
            .max()
            .orElse(0);
    Temporal time = searches.question.timeAt(opens);
    return opens == 0 || time == null
        ? "Those of its places that are open are too far away."
        : "It next opens on %s, %s."
            .formatted(DayOfWeek.from(time).getDisplayName(TextStyle.FULL, Locale.ENGLISH), time);
  }

  private double openingBefore(Stop stop) {
    double opens = 0;
    double time = stop.begin();
    PlaceTimes times = itinerary.placeTimes(stop.keyword(), stop.choice());
    double[] hours =
        times.keepsHours(stop.place()) ? times.hours(stop.place(), time) : new double[0];
    for (int i = 0; i < hours.length && hours[i] <= time; i += 2) {
      opens = hours[i];
    }
    return opens;
  }

  private Finding blameWindows() {
    Query open = withHoursOf(query.withoutBudget(), 0);
    List<String> urgent = new ArrayList<>();
    for (int stops : searches.items()) {
      int keyword = Integer.numberOfTrailingZeros(stops);
      if (itinerary.asks(stops, asked -> Double.isFinite(asked.latest()))) {
        urgent.add(searches.item(keyword).describe());
        if (!searches.hasRoute(open.only(stops))) {
          return new Finding(
              Reason.TIMES_CONFLICT,
              "%s cannot be reached%s by its latest time, whatever the budget."
                  .formatted(
                      searches.item(keyword).describe(),
                      Integer.bitCount(stops) == 1 ? "" : " at enough places"));
        }
      }
    }
    return new Finding(
        Reason.TIMES_CONFLICT,
        "No order of the stops, with their stays and earliest times, reaches %s by the latest time, whatever the budget."
            .formatted(String.join(" and ", urgent)));
  }
}
