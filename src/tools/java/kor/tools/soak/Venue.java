package kor.tools.soak;

import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * A place that itineraries stop at, as one commit left it. Times are minutes since some midnight.
 *
 * @param opens the same on every day; {@link #NO_HOURS} for a place that states none
 */
record Venue(int node, String word, int stay, int opens, int closes) {
  static final int DAY = 24 * 60;
  static final int NO_HOURS = -1;

  static Venue draw(int node, String word, Random random) {
    return new Venue(node, word, 0, NO_HOURS, NO_HOURS)
        .withOtherStay(random)
        .withOtherHours(random);
  }

  Venue withOtherStay(Random random) {
    return new Venue(node, word, random.nextInt(10, 120), opens, closes);
  }

  Venue withOtherHours(Random random) {
    return random.nextInt(6) == 0
        ? new Venue(node, word, stay, NO_HOURS, NO_HOURS)
        : new Venue(node, word, stay, random.nextInt(360, 720), random.nextInt(900, 1320));
  }

  boolean hasHours() {
    return opens != NO_HOURS;
  }

  /** The first time from {@code ready} on at which a stay of that length fits the hours. */
  long begin(long ready, long length) {
    if (!hasHours()) {
      return ready;
    }
    long midnight = ready - ready % DAY;
    return ready + length <= midnight + closes
        ? Math.max(ready, midnight + opens)
        : midnight + DAY + opens;
  }

  /** Null removes a property. */
  Map<String, Object> properties() {
    Map<String, Object> properties = new HashMap<>();
    properties.put("stay", stay);
    properties.put("hours", hasHours() ? "Mo-Su " + clock(opens) + "-" + clock(closes) : null);
    return properties;
  }

  private static LocalTime clock(int minutes) {
    return LocalTime.MIDNIGHT.plusMinutes(minutes);
  }
}
