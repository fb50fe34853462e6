package kor.search;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import kor.graph.Attachments;
import kor.graph.Places;
import kor.hours.OpeningHours;
import kor.hours.WallClock;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A graph's {@link Places} as one query sees them. For one thread. */
public final class StoredPlaceTimes implements PlaceTimes {

  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  private record Followed(double until, double[] open) {}

  private final Places places;
  private final Attachments attachments;
  private final @Nullable WallClock clock;
  private final double unitSeconds;
  private final @Nullable OpeningHours assumed;
  private final Limits limits;
  private final IdentityHashMap<OpeningHours, Followed> followed = new IdentityHashMap<>();

  /**
   * Without a clock, every place counts as open.
   *
   * @param assumed the hours of a place whose own are unknown; null if it counts as open
   */
  public StoredPlaceTimes(
      Places places,
      Attachments attachments,
      @Nullable WallClock clock,
      double unitSeconds,
      @Nullable OpeningHours assumed,
      Limits limits) {
    this.places = places;
    this.attachments = attachments;
    this.clock = clock;
    this.unitSeconds = unitSeconds;
    this.assumed = assumed;
    this.limits = limits;
  }

  @Override
  public Attachments attachments() {
    return attachments;
  }

  @Override
  public double stay(int place) {
    return places.stay(place);
  }

  @Override
  public boolean hasClock() {
    return clock != null;
  }

  @Override
  public boolean keepsHours(int place) {
    return clock != null && (assumed != null || places.hours(place) != null);
  }

  @Override
  public double[] hours(int place, double until) {
    OpeningHours hours = places.hours(place);
    if (hours == null) {
      hours = Objects.requireNonNull(assumed);
    }
    Followed known = followed.get(hours);
    if (known == null || known.until < until) {
      double[] open = Objects.requireNonNull(clock).openSeconds(hours, until * unitSeconds);
      limits.step(open.length);
      Arrays.setAll(open, i -> open[i] / unitSeconds);
      known = new Followed(until, open);
      followed.put(hours, known);
    }
    return known.open;
  }
}
