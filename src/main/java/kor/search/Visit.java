package kor.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stop at one place under one choice: how long it takes, and when it may begin. */
public final class Visit {
  private static final double[] ANY_TIME = {0, Double.POSITIVE_INFINITY};

  private final int place;
  private final int choice;
  private final StopConstraints asked;
  private final double stay;

  private final double @Nullable [] hours;

  /** Ascending pairs of the first and the last time to begin. */
  private final double[] windows;

  private Visit(
      int place,
      int choice,
      StopConstraints asked,
      double stay,
      double @Nullable [] hours,
      double[] windows) {
    this.hours = hours;
    this.place = place;
    this.choice = choice;
    this.asked = asked;
    this.stay = stay;
    this.windows = windows;
  }

  /** Ends are widened as the budget is, so that arriving at 0.1 + 0.2 is in time for 0.3. */
  static Visit of(
      int place, int choice, StopConstraints asked, double stay, double @Nullable [] hours) {
    double[] open = hours == null ? ANY_TIME : hours;
    DoubleArrayList windows = new DoubleArrayList(open.length);
    for (int i = 0; i < open.length; i += 2) {
      double first = Math.max(asked.earliest(), open[i]);
      double last = Math.min(Query.widened(asked.latest()), Query.widened(open[i + 1]) - stay);
      if (first <= last) {
        windows.add(first);
        windows.add(last);
      }
    }
    return new Visit(place, choice, asked, stay, hours, windows.toDoubleArray());
  }

  public int place() {
    return place;
  }

  public int choice() {
    return choice;
  }

  public double stay() {
    return stay;
  }

  public double cost() {
    return asked.cost();
  }

  public double reward() {
    return asked.reward();
  }

  /** What it adds to a score, any wait aside. */
  public double score(Scoring scoring) {
    return scoring.of(cost(), stay);
  }

  /** The first time to begin for one who has arrived; infinite if it is too late. */
  public double begin(double arrival) {
    int window = firstNotOver(arrival);
    return window == windows.length ? Double.POSITIVE_INFINITY : Math.max(arrival, windows[window]);
  }

  public double departure(double arrival) {
    return begin(arrival) + stay;
  }

  /** The last time to begin that is not after {@code time}; minus infinity if there is none. */
  public double lastBeginBy(double time) {
    int window = firstNotOver(time);
    if (window < windows.length && windows[window] <= time) {
      return time;
    }
    return window == 0 ? Double.NEGATIVE_INFINITY : windows[window - 1];
  }

  /** The same, without the room for rounding at the end of a window. */
  public double lastBeginAsAsked(double time) {
    double last = lastBeginBy(time);
    if (last == time || Double.isInfinite(last)) {
      return last;
    }
    double closing = 0;
    for (int i = 1;
        hours != null && i < hours.length && Query.widened(hours[i]) - stay <= last;
        i += 2) {
      closing = hours[i];
    }
    return last == Query.widened(asked.latest()) ? asked.latest() : closing - stay;
  }

  /** Whether it can begin at any time in between, both included. */
  public boolean isOpenThroughout(double from, double to) {
    int window = firstNotOver(from);
    return window < windows.length && windows[window] <= from && to <= windows[window + 1];
  }

  /** After this time, nothing changes about when it can begin. There must be a window. */
  public double lastChange() {
    double end = windows[windows.length - 1];
    return Double.isFinite(end) ? end : windows[windows.length - 2];
  }

  /** From this time on, none of the visits makes a route wait. */
  public static double lastOpeningOf(List<Visit> visits) {
    return visits.stream()
        .filter(visit -> visit.windows.length > 0)
        .mapToDouble(Visit::lastOpening)
        .max()
        .orElse(0);
  }

  /** From this time on, no route has to wait. There must be a window. */
  public double lastOpening() {
    return windows[windows.length - 2];
  }

  /** The same stay at any time. */
  public Visit unrestricted() {
    return new Visit(place, choice, asked, stay, null, ANY_TIME);
  }

  public long sizeInBytes() {
    return 56 + (long) Double.BYTES * windows.length;
  }

  private int firstNotOver(double time) {
    int low = 0;
    int high = windows.length / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (windows[2 * middle + 1] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }
}
