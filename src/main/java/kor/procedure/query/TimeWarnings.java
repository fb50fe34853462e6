package kor.procedure.query;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.input.Durations;
import kor.input.Text;
import kor.snapshot.Lease;
import org.jspecify.annotations.Nullable;

/** The {@link Warnings} about a question's clock, windows and units. */
final class TimeWarnings {
  private static final Duration LONG_AGO = Duration.ofHours(-12);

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
      pastWindow(item);
      farNumber("earliest", item, item.window().earliest());
      farNumber("latest", item, item.window().latest());
    }
    startInUtc();
    noHours();
    durationsWithoutUnit();
    for (String key : request.ignoredKeys()) {
      found.add(key + " has no effect without startAt, since opening hours are then ignored.");
    }
  }

  private void pastWindow(Item item) {
    if (item.window().hasPassedToday()) {
      found.add(
          ("latest of %s is a time of day that has passed at startAt, so it means the next day: %s."
                  + " If that is meant, give a date with the time.")
              .formatted(item.describe(), question.timeAt(item.window().to(lease.budgetUnit()))));
    } else if (item.window().latest() instanceof Duration left && left.isNegative()) {
      found.add(
          "latest of %s is before startAt, so that stop cannot be made."
              .formatted(item.describe()));
    } else if (item.window().latest() == null
        && item.window().earliest() instanceof Duration left
        && left.compareTo(LONG_AGO) < 0) {
      found.add(
          "earliest of %s is long before startAt, and so binds nothing. For the next day, give a date with the time."
              .formatted(item.describe()));
    }
  }

  private void farNumber(String key, Item item, @Nullable Object end) {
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
                  item.describe(),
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
    boolean meetsHours = meetsHours();
    if (meetsHours || request.items().stream().anyMatch(item -> item.window().hasLocalTime())) {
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

  private void noHours() {
    Start start = request.start();
    if (start != null
        && (start.unknownIsClosed() || !start.holidays().isEmpty())
        && !request.items().isEmpty()
        && !meetsHours()) {
      found.add(
          "%s is given, but none of the places asked for has readable opening hours. Check the graph's openingHoursProperty."
              .formatted(start.unknownIsClosed() ? "unknownHours: 'closed'" : "holidays"));
    }
  }

  private void durationsWithoutUnit() {
    if (!lease.hasPlainBudgets()) {
      return;
    }
    durationWithoutUnit("budget", request.budget());
    for (Item item : request.items()) {
      durationWithoutUnit("stay", item.stay());
      durationWithoutUnit("earliest", item.window().earliest());
      durationWithoutUnit("latest", item.window().latest());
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
