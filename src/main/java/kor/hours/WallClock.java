package kor.hours;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns opening hours into seconds since the start of a trip. For one thread.
 *
 * <p>A place is open whenever the clock on the wall shows one of its open minutes. So minutes that
 * the clocks skip never come, and minutes that they repeat are open, or closed, both times.
 */
public final class WallClock {
  public static final int DAYS_AHEAD = 366;

  private static final int DAY_SECONDS = 86_400;
  private static final long LAST_SECOND = (long) DAYS_AHEAD * DAY_SECONDS;

  /** Room for the night before the start, and for zones that have moved by a whole day. */
  private static final int SPARE_DAYS = 4;

  /**
   * A time in which the clocks do not change, in seconds since the start's whole second.
   *
   * @param wallAtStart what such a clock shows at second 0, in seconds since 1970
   */
  private record Stretch(long from, long to, long wallAtStart) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final double startFraction;
  private final LongSet holidays = new LongOpenHashSet();
  private final long firstEpochDay;
  private final @Nullable Day[] days = new Day[DAYS_AHEAD + 2 * SPARE_DAYS];
  private final OpenMinutes minutes = new OpenMinutes();
  private final DoubleArrayList open = new DoubleArrayList();

  /**
   * @param start with {@code ZoneOffset.UTC} for a local time, whose clocks never change
   * @param holidays the dates on which {@code PH} rules hold
   */
  public WallClock(ZonedDateTime start, Set<LocalDate> holidays) {
    holidays.forEach(date -> this.holidays.add(date.toEpochDay()));
    startFraction = start.getNano() / 1e9;
    firstEpochDay = start.toLocalDate().toEpochDay() - SPARE_DAYS;
    ZoneRules zone = start.getZone().getRules();
    long origin = start.toEpochSecond();
    // From a second early, to see a span that closes exactly at the start.
    for (long from = -1; from < LAST_SECOND; ) {
      Instant instant = Instant.ofEpochSecond(origin + from);
      ZoneOffsetTransition change = zone.nextTransition(instant);
      long to =
          change == null ? LAST_SECOND : Math.min(LAST_SECOND, change.toEpochSecond() - origin);
      stretches.add(new Stretch(from, to, origin + zone.getOffset(instant).getTotalSeconds()));
      from = to;
    }
  }

  /**
   * The times at which a place is open, as ascending pairs of opening and closing, both included,
   * in real seconds since the start. No two spans touch, and none opens before 0.
   *
   * <p>Hours are followed at least to {@code untilSeconds}, but for {@link #DAYS_AHEAD} days at
   * most. A span that is still open where they are left is cut there, unless the place never
   * closes.
   */
  public double[] openSeconds(OpeningHours hours, double untilSeconds) {
    if (hours.isAlwaysOpen()) {
      return new double[] {0, Double.POSITIVE_INFINITY};
    }
    long until = (long) Math.min(LAST_SECOND, Math.max(0, untilSeconds) + startFraction);
    open.clear();
    for (Stretch stretch : stretches) {
      if (stretch.from() <= until) {
        follow(hours, stretch, Math.min(until, stretch.to()));
      }
    }
    return open.toDoubleArray();
  }

  private void follow(OpeningHours hours, Stretch stretch, long until) {
    long firstDay = Math.floorDiv(stretch.wallAtStart() + stretch.from(), DAY_SECONDS);
    long lastDay = Math.floorDiv(stretch.wallAtStart() + until, DAY_SECONDS);
    for (long epochDay = firstDay; epochDay <= lastDay; epochDay++) {
      hours.fill(day(epochDay - 1), day(epochDay), minutes);
      long midnight = epochDay * DAY_SECONDS - stretch.wallAtStart();
      for (int span = 0; span < minutes.spanCount(); span++) {
        long opens = Math.max(stretch.from(), midnight + 60L * minutes.opens(span));
        long closes = Math.min(stretch.to(), midnight + 60L * minutes.closes(span));
        if (opens < closes && closes >= startFraction) {
          add(Math.max(0, opens - startFraction), closes - startFraction);
        }
      }
    }
  }

  private void add(double opens, double closes) {
    int last = open.size() - 1;
    if (last > 0 && open.getDouble(last) >= opens) {
      open.set(last, closes);
    } else {
      open.add(opens);
      open.add(closes);
    }
  }

  private Day day(long epochDay) {
    int index = (int) (epochDay - firstEpochDay);
    Day day = days[index];
    if (day == null) {
      day = Day.of(epochDay, holidays);
      days[index] = day;
    }
    return day;
  }
}
