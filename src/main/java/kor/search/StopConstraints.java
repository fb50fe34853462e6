package kor.search;

import org.jspecify.annotations.Nullable;

/**
 * What an itinerary asks of a stop under one of its choices. Times are budget scores.
 *
 * @param item stops with the same number are made at different places
 * @param stay null for the usual stay of the place
 * @param earliest when the stay may begin at the earliest
 * @param latest and at the latest; may be infinite
 * @param cost what the stop adds to the objective
 * @param reward what it earns; 0 if its item is required
 * @param heedsHours whether the stay must lie within the hours of its place
 * @param ownTimes in place of the itinerary's, for a choice that assumes other hours
 */
public record StopConstraints(
    int item,
    @Nullable Double stay,
    double earliest,
    double latest,
    double cost,
    double reward,
    boolean heedsHours,
    @Nullable PlaceTimes ownTimes) {

  /** Without a cost, and under the itinerary's hours. */
  public StopConstraints(
      int item, @Nullable Double stay, double earliest, double latest, double reward) {
    this(item, stay, earliest, latest, 0, reward, true, null);
  }

  public boolean hasWindow() {
    return earliest > 0 || latest < Double.POSITIVE_INFINITY;
  }

  public StopConstraints withoutWindow() {
    return new StopConstraints(
        item, stay, 0, Double.POSITIVE_INFINITY, cost, reward, heedsHours, ownTimes);
  }

  public StopConstraints withoutHours() {
    return new StopConstraints(item, stay, earliest, latest, cost, reward, false, ownTimes);
  }

  public StopConstraints withoutDeadline() {
    return new StopConstraints(
        item, stay, earliest, Double.POSITIVE_INFINITY, cost, reward, heedsHours, ownTimes);
  }

  boolean asksAs(StopConstraints other) {
    return equals(
        new StopConstraints(
            item,
            other.stay,
            other.earliest,
            other.latest,
            other.cost,
            other.reward,
            other.heedsHours,
            other.ownTimes));
  }
}
