package kor.search;

import org.jspecify.annotations.Nullable;

/**
 * What an itinerary asks of one stop. Times are budget scores.
 *
 * @param item stops with the same number are made at different places
 * @param stay null for the usual stay of the place
 * @param earliest when the stay may begin at the earliest
 * @param latest and at the latest; may be infinite
 * @param reward 0 for a stop that is required
 * @param heedsHours whether the stay must lie within the hours of its place
 */
public record StopConstraints(
    int item,
    @Nullable Double stay,
    double earliest,
    double latest,
    double reward,
    boolean heedsHours) {

  public boolean hasWindow() {
    return earliest > 0 || latest < Double.POSITIVE_INFINITY;
  }

  public StopConstraints withoutWindow() {
    return new StopConstraints(item, stay, 0, Double.POSITIVE_INFINITY, reward, heedsHours);
  }

  public StopConstraints withoutHours() {
    return new StopConstraints(item, stay, earliest, latest, reward, false);
  }

  public StopConstraints withoutDeadline() {
    return new StopConstraints(item, stay, earliest, Double.POSITIVE_INFINITY, reward, heedsHours);
  }

  StopConstraints required() {
    return new StopConstraints(item, stay, earliest, latest, 0, heedsHours);
  }

  boolean asksAs(StopConstraints other) {
    return equals(
        new StopConstraints(
            item, other.stay, other.earliest, other.latest, other.reward, other.heedsHours));
  }
}
