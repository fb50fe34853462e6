package kor.procedure.query;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.input.Durations;
import kor.input.Text;
import kor.search.Itinerary;
import kor.search.Route;
import kor.search.Stop;
import kor.snapshot.Lease;
import org.jspecify.annotations.Nullable;

/** The {@link Warnings} about a question's clock, windows and units. */
final class TimeWarnings {
  private static final Duration LONG_AGO = Duration.ofHours(-12);

  private static final Duration LONG_WAIT = Duration.ofHours(1);

  /** A window this many budgets away is in another unit, or counts from another time. */
  private static final int FAR_IN_BUDGETS = 10;

  /** Seconds since 1970 have been above this since 2001. */
  private static final double LEAST_TIMESTAMP = 1e9;

  private final Question question;
  private final Request request;
  private final Lease lease;
  private final List<String> found = new ArrayList<>();

  private TimeWarnings(Question question) {
    this.question = question;
    this.request = question.request();
    this.lease = question.lease();
  }

  static List<String> of(Question question) {
    TimeWarnings warnings = new TimeWarnings(question);
    warnings.collect();
    return warnings.found;
  }

  private void collect() {
    for (Item item : request.items()) {
      // Of a great many choices with the same slip, one is enough to name.
      int before = found.size();
      for (int i = 0; i < item.choices().size() && found.size() == before; i++) {
        slipsIn(item, item.choices().get(i).keys());
      }
    }
    startInUtc();
    noHours();
    durationsWithoutUnit();
    Stream<String> ofItems =
        request.start() == null && allKeys().anyMatch(keys -> keys.unknownHours() != null)
            ? Stream.of(UnknownHours.KEY)
            : Stream.empty();
    for (String key : Stream.concat(request.ignoredKeys().stream(), ofItems).toList()) {
      found.add(key + " has no effect without startAt, since opening hours are then ignored.");
    }
  }

  private void slipsIn(Item item, StopKeys keys) {
    Window window = keys.window();
    if (window.earliest() != null || window.latest() != null) {
      String owner = item.hasMaps() ? keys.subject().toString() : item.describe();
      pastWindow(owner, window);
      farNumber("earliest", owner, window.earliest());
      farNumber("latest", owner, window.latest());
    }
  }

  private Stream<StopKeys> allKeys() {
    return request.items().stream().flatMap(item -> item.choices().stream()).map(Item.Choice::keys);
  }

  /** Null unless the route waits long for opening hours, and nothing has put a price on that. */
  static @Nullable String ofWaiting(Route route, Question question) {
    Itinerary itinerary = question.query().itinerary();
    if (itinerary == null
        || question.request().start() == null
        || question.request().budgetPrice() > 0) {
      return null;
    }
    double waited = 0;
    for (Stop stop : route.stops()) {
      waited +=
          stop.begin()
              - Math.max(
                  stop.arrival(),
                  itinerary.choices(stop.keyword()).constraints().get(stop.choice()).earliest());
    }
    double seconds = waited * question.lease().budgetUnit().seconds();
    if (seconds <= LONG_WAIT.toSeconds() * (1 + Route.TIE)) {
      return null;
    }
    return "This route waits %s minutes for opening hours. %s startSlack says how much later it could start."
        .formatted(Math.round(seconds / 60), howWaitingCounts(question.request()));
  }

  private static String howWaitingCounts(Request request) {
    if (request.minimizesBudget()) {
      return "minimize: 'budget' already counts waiting, so budgetPrice would not shorten the trip.";
    }
    return request.selection().isCurve()
        ? "Waiting counts only in the budget score here; to add it to the score, call kor.optimalRoute with budgetPrice."
        : "Waiting adds nothing to the score unless you set budgetPrice.";
  }

  private void pastWindow(String owner, Window window) {
    if (window.hasPassedToday()) {
      found.add(
          ("latest of %s is a time of day that has passed at startAt, so it means the next day: %s."
                  + " If that is meant, give a date with the time.")
              .formatted(owner, question.timeAt(window.to(lease.budgetUnit()))));
    } else if (window.latest() instanceof Duration left && left.isNegative()) {
      found.add("latest of %s is before startAt, so that stop cannot be made.".formatted(owner));
    } else if (window.latest() == null
        && window.earliest() instanceof Duration left
        && left.compareTo(LONG_AGO) < 0) {
      found.add(
          "earliest of %s is long before startAt, and so binds nothing. For the next day, give a date with the time."
              .formatted(owner));
    }
  }

  private void farNumber(String key, String owner, @Nullable Object end) {
    if (!(end instanceof Number number) || Double.isInfinite(number.doubleValue())) {
      return;
    }
    double time = number.doubleValue();
    double budget = question.query().budget();
    boolean hasLimit = Double.isFinite(budget);
    if ((!hasLimit || time > budget)
        && time >= Math.min(FAR_IN_BUDGETS * budget, LEAST_TIMESTAMP)) {
      found.add(
          ("%s of %s is %s, %s. A number counts budget units since the start."
                  + " For a time on the clock, set startAt and give a time of day or a date-time.")
              .formatted(
                  key,
                  owner,
                  Text.number(time),
                  hasLimit
                      ? "far beyond the budget of " + Text.number(budget)
                      : "which looks like a timestamp"));
    }
  }

  private void startInUtc() {
    Start start = request.start();
    if (start == null || !start.isUtcByDefault()) {
      return;
    }
    boolean meetsHours = meetsHours() || assumesHours(start);
    if (meetsHours || allKeys().anyMatch(keys -> keys.window().hasLocalTime())) {
      found.add(
          ("startAt is in UTC, so %s are read in UTC too."
                  + " Set timeZone to the places' zone, such as 'Asia/Tokyo', or to 'UTC' if that is meant.")
              .formatted(meetsHours ? "opening hours" : "the times in earliest and latest"));
    }
  }

  private boolean meetsHours() {
    return question.places().stream()
        .flatMapToInt(Arrays::stream)
        .anyMatch(place -> lease.places().hours(place) != null);
  }

  private boolean assumesHours(Start start) {
    return allKeys().anyMatch(keys -> keys.unknownHoursOr(start).namesTimes());
  }

  private void noHours() {
    Start start = request.start();
    if (start == null || request.items().isEmpty()) {
      return;
    }
    boolean closesUnknown = request.items().stream().anyMatch(question::closesUnknown);
    if ((closesUnknown || (!start.holidays().isEmpty() && !assumesHours(start))) && !meetsHours()) {
      found.add(
          "%s is given, but none of the places asked for has readable opening hours. Check the graph's openingHoursProperty."
              .formatted(closesUnknown ? "unknownHours: 'closed'" : "holidays"));
    }
  }

  private void durationsWithoutUnit() {
    if (!lease.hasPlainBudgets()) {
      return;
    }
    durationWithoutUnit("budget", request.budget());
    for (Item item : request.items()) {
      firstDurationWithoutUnit(item, "stay", StopKeys::stay);
      firstDurationWithoutUnit(item, "earliest", keys -> keys.window().earliest());
      firstDurationWithoutUnit(item, "latest", keys -> keys.window().latest());
    }
  }

  private void firstDurationWithoutUnit(
      Item item, String name, Function<StopKeys, @Nullable Object> valueOf) {
    for (Item.Choice choice : item.choices()) {
      Object value = valueOf.apply(choice.keys());
      if (value != null && !(value instanceof Number) && Durations.isDuration(value)) {
        durationWithoutUnit(name, value);
        return;
      }
    }
  }

  private void durationWithoutUnit(String name, @Nullable Object value) {
    if (Durations.isDuration(value)) {
      found.add(
          ("%s is a duration and counts as %s seconds, but the graph's weights are plain numbers of no stated unit."
                  + " Set budgetUnit in the graph config, or give a number.")
              .formatted(name, Text.number(lease.budgetUnit().toNumber(value))));
    }
  }
}
