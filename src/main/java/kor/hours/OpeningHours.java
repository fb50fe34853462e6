package kor.hours;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The hours of one place. Immutable; a {@link WallClock} tells when it is open. */
public final class OpeningHours {
  /** Of one string, in characters. OpenStreetMap itself allows 255. */
  public static final int MAX_LENGTH = 512;

  /** Of all entries of a list together. */
  public static final int MAX_LIST_LENGTH = 4096;

  /** So many entries that name no day may be one for each day of the week. */
  private static final int WORKING_DAYS = 5;

  /** In schema.org's lists this is a closed day to some, and a whole day to others. */
  private static final Pattern MIDNIGHT_TO_MIDNIGHT = Pattern.compile("\\b0?0:00 ?[-–] ?0?0:00");

  public static final OpeningHours NEVER = new OpeningHours(List.of());

  /** A place is open whenever one of these is. */
  private final Schedule[] schedules;

  private final boolean alwaysOpen;
  private final boolean cutsOffANight;

  private OpeningHours(List<Schedule> schedules) {
    this.schedules = schedules.toArray(Schedule[]::new);
    this.alwaysOpen = neverCloses(schedules);
    this.cutsOffANight = schedules.stream().anyMatch(Schedule::cutsOffANight);
  }

  /** Returns null for a value that is too long, malformed, ambiguous or not settled by the date. */
  public static @Nullable OpeningHours parse(String text) {
    return parse(List.of(text));
  }

  /** Each entry adds its times. Returns null if one of them cannot be judged. */
  public static @Nullable OpeningHours parse(List<String> texts) {
    if (texts.stream().mapToLong(text -> Math.max(1, text.length())).sum() > MAX_LIST_LENGTH) {
      return null;
    }
    List<String> entries = texts.stream().filter(entry -> !entry.isBlank()).toList();
    try {
      return new OpeningHours(combine(read(entries)));
    } catch (Unjudgeable e) {
      return null;
    }
  }

  private static List<Schedule> read(List<String> entries) {
    List<Schedule> schedules = new ArrayList<>();
    for (String entry : entries) {
      Unjudgeable.unless(entry.length() <= MAX_LENGTH);
      boolean isInList = entries.size() > 1 || Spellings.isPrintedList(entry);
      Unjudgeable.unless(!isInList || !MIDNIGHT_TO_MIDNIGHT.matcher(entry).find());
      schedules.add(new Schedule(Spellings.read(entry)));
    }
    return schedules;
  }

  /** An entry that only closes takes its days from the others. */
  private static List<Schedule> combine(List<Schedule> entries) {
    List<Schedule> opening = entries.stream().filter(entry -> !entry.onlyCloses()).toList();
    List<DayRule> closings =
        entries.stream().filter(Schedule::onlyCloses).flatMap(Schedule::rules).toList();
    Unjudgeable.unless(closings.stream().allMatch(DayRule::isAllDay));
    Days closed = DaysReader.anyOf(closings.stream().map(DayRule::days).toList());
    // "Su off" says nothing of the other days, and "closed" beside opening times contradicts them.
    Unjudgeable.unless(opening.isEmpty() == (closed.sureWeekdays() == Days.WHOLE_WEEK));
    Unjudgeable.unless(
        opening.stream().filter(entry -> entry.rules().allMatch(DayRule::isDaily)).count()
            < WORKING_DAYS);
    return closings.isEmpty()
        ? opening
        : opening.stream().map(entry -> entry.except(closed)).toList();
  }

  /** Whether a rule for one day ends the hours of the night before at midnight. */
  public boolean cutsOffANight() {
    return cutsOffANight;
  }

  public long sizeInBytes() {
    return 24 + 20 + Arrays.stream(schedules).mapToLong(each -> 4 + each.sizeInBytes()).sum();
  }

  boolean isAlwaysOpen() {
    return alwaysOpen;
  }

  void fill(Day yesterday, Day today, OpenMinutes minutes) {
    fill(schedules, yesterday, today, minutes);
  }

  private static void fill(Schedule[] schedules, Day yesterday, Day today, OpenMinutes minutes) {
    if (schedules.length == 1) {
      schedules[0].fill(yesterday, today, minutes);
      return;
    }
    minutes.clear();
    OpenMinutes ofOne = new OpenMinutes();
    for (Schedule schedule : schedules) {
      schedule.fill(yesterday, today, ofOne);
      for (int span = 0; span < ofOne.spanCount(); span++) {
        minutes.set(ofOne.opens(span), ofOne.closes(span), true);
      }
    }
  }

  private static boolean neverCloses(List<Schedule> schedules) {
    Schedule[] weekly = schedules.stream().map(Schedule::inEveryWeek).toArray(Schedule[]::new);
    OpenMinutes minutes = new OpenMinutes();
    for (int day = 0; day < 7; day++) {
      fill(weekly, Day.of(day - 1, LongSet.of()), Day.of(day, LongSet.of()), minutes);
      if (!minutes.isWholeDay()) {
        return false;
      }
    }
    return true;
  }
}
