package kor.hours;

/** Opens or closes some minutes of the days that it selects, and of the morning after each. */
final class DayRule {
  enum Effect {
    /** Cancels what earlier rules said of the day, their night before included, and then opens. */
    REPLACE,
    OPEN,
    CLOSE
  }

  private final Days days;
  private final Effect effect;

  /** Pairs of minutes since midnight. The second may lie in the next day. */
  private final int[] spans;

  private final int minutesOfNextDay;

  DayRule(Days days, Effect effect, int[] spans) {
    this.days = days;
    this.effect = effect;
    this.spans = spans;
    int latest = Day.MINUTES;
    for (int minute : spans) {
      latest = Math.max(latest, minute);
    }
    this.minutesOfNextDay = latest - Day.MINUTES;
  }

  static DayRule closing(Days days) {
    return new DayRule(days, Effect.CLOSE, new int[] {0, Day.MINUTES});
  }

  Days days() {
    return days;
  }

  boolean closes() {
    return effect == Effect.CLOSE;
  }

  boolean isWeekly() {
    return days instanceof Days.Weekdays;
  }

  boolean isDaily() {
    return days.sureWeekdays() == Days.WHOLE_WEEK;
  }

  boolean isAllDay() {
    return spans.length == 2 && spans[0] == 0 && spans[1] == Day.MINUTES;
  }

  boolean runsPastMidnight() {
    return minutesOfNextDay > 0;
  }

  /** How far past midnight that day's own hours run, if they ran {@code before} until this rule. */
  int nightAfter(Day day, int before) {
    if (!days.contains(day)) {
      return before;
    }
    return switch (effect) {
      case REPLACE -> minutesOfNextDay;
      case OPEN -> Math.max(before, minutesOfNextDay);
      case CLOSE -> 0;
    };
  }

  DayRule except(Days excepted) {
    return closes() ? this : new DayRule(new Days.Except(days, excepted), effect, spans);
  }

  void apply(Day yesterday, Day today, OpenMinutes minutes) {
    if (days.contains(today)) {
      applyToOwnDay(minutes);
    }
    if (minutesOfNextDay > 0 && days.contains(yesterday)) {
      minutes.set(0, minutesOfNextDay, effect != Effect.CLOSE);
    }
  }

  private void applyToOwnDay(OpenMinutes minutes) {
    if (effect == Effect.REPLACE) {
      minutes.clear();
    }
    for (int i = 0; i < spans.length; i += 2) {
      minutes.set(spans[i], Math.min(spans[i + 1], Day.MINUTES), effect != Effect.CLOSE);
    }
  }

  /** Whether the rule can close a place in one week and not in another. */
  boolean closesByDate() {
    if (isWeekly() || effect == Effect.OPEN) {
      return false;
    }
    OpenMinutes minutes = new OpenMinutes();
    applyToOwnDay(minutes);
    return !minutes.isWholeDay();
  }

  DayRule inEveryWeek() {
    return new DayRule(new Days.Weekdays(days.sureWeekdays()), effect, spans);
  }

  long sizeInBytes() {
    return 32 + 16 + 4L * spans.length + days.sizeInBytes();
  }
}
