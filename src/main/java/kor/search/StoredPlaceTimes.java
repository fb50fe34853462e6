package kor.search;

import java.util.Arrays;
import java.util.IdentityHashMap;
import kor.graph.Attachments;
import kor.graph.Places;
import kor.hours.OpeningHours;
import kor.hours.WallClock;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A graph's {@link Places} as one query sees them. For one thread. */
public final class StoredPlaceTimes implements PlaceTimes {
  private static final double[] NEVER = {};

  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  private record Followed(double until, double[] open) {}

  private final Places places;
  private final Attachments attachments;
  private final @Nullable WallClock clock;
  private final double unitSeconds;
  private final boolean unknownIsClosed;
  private final Limits limits;
  private final IdentityHashMap<OpeningHours, Followed> followed = new IdentityHashMap<>();

  /** Without a clock, every place counts as open. */
  public StoredPlaceTimes(
      Places places,
      Attachments attachments,
      @Nullable WallClock clock,
      double unitSeconds,
      boolean unknownIsClosed,
      Limits limits) {
    this.places = places;
    this.attachments = attachments;
    this.clock = clock;
    this.unitSeconds = unitSeconds;
    this.unknownIsClosed = unknownIsClosed;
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
  public boolean keepsHours(int place) {
    return clock != null && (unknownIsClosed || places.hours(place) != null);
  }

  @Override
  public double[] hours(int place, double until) {
    OpeningHours hours = places.hours(place);
    if (hours == null || clock == null) {
      return NEVER;
    }
    Followed known = followed.get(hours);
    if (known == null || known.until < until) {
      double[] open = clock.openSeconds(hours, until * unitSeconds);
      limits.step(open.length);
      Arrays.setAll(open, i -> open[i] / unitSeconds);
      known = new Followed(until, open);
      followed.put(hours, known);
    }
    return known.open;
  }
}
