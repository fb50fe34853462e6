package kor.tools.osm;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the spot on a street from which a place is reached. */
final class Doorsteps {
  static final int FARTHEST_METRES = 250;

  /** Beyond this, an area counts as reached at its edge, or on a path through it. */
  private static final double DEEPEST_METRES = 50;

  private static final double FIRST_RADIUS = 30;

  // How much nearer than a plain street a worse one must be, in metres.
  private static final double OFF_STREET_LEVEL = 30;
  private static final double BEHIND_STAIRS = 40;
  private static final double OFF_THE_MAINLAND = 50;

  /** The place at {@code door} is reached from this share of the segment's length. */
  record Doorstep(int segment, double share, Spot door) {
    static final Comparator<Doorstep> FROM_THE_END =
        Comparator.comparingInt(Doorstep::segment).thenComparingDouble(step -> -step.share());
  }

  private final Segments<Walkway> segments;
  private final Islands twoWay;
  private final Islands stepFree;
  private final SegmentIndex index;

  Doorsteps(Segments<Walkway> segments) {
    this.segments = segments;
    twoWay = new Islands(segments, way -> !way.isOneWay());
    stepFree = new Islands(segments, way -> !way.isOneWay() && way.isStepFree());
    index = new SegmentIndex(segments, twoWay::isOnLargeOne);
  }

  /** Empty if no street is near. */
  Optional<Doorstep> of(Footprint footprint) {
    Spot centre = footprint.centre();
    Doorstep step = best(centre, FARTHEST_METRES + footprint.metresAcross());
    if (step == null) {
      return Optional.empty();
    }
    Spot street = segments.along(step.segment(), step.share());
    Spot door = street.metresTo(centre) <= DEEPEST_METRES ? centre : footprint.nearestTo(street);
    if (street.metresTo(door) <= FARTHEST_METRES) {
      return Optional.of(new Doorstep(step.segment(), step.share(), door));
    }
    // A long place may touch a street only at its far end.
    return footprint.corners().stream()
        .flatMap(corner -> Optional.ofNullable(best(corner, FARTHEST_METRES)).stream())
        .min(
            Comparator.comparingDouble(
                s -> segments.along(s.segment(), s.share()).metresTo(s.door())));
  }

  private @Nullable Doorstep best(Spot door, double farthest) {
    Search search = new Search(door);
    double radius = 0;
    while (search.leastCost > radius && radius < farthest) {
      radius = Math.min(farthest, Math.max(FIRST_RADIUS, 2 * radius));
      index.near(door, radius, search);
    }
    return search.best;
  }

  private double penalty(int segment) {
    return (segments.way(segment).level() == Walkway.Level.STREET ? 0 : OFF_STREET_LEVEL)
        + (stepFree.isOnLargeOne(segment) ? 0 : BEHIND_STAIRS)
        + (twoWay.isOnMainland(segment) ? 0 : OFF_THE_MAINLAND);
  }

  private final class Search implements SegmentIndex.Visitor {
    private final Spot door;
    private double leastCost = Double.POSITIVE_INFINITY;
    private @Nullable Doorstep best;

    Search(Spot door) {
      this.door = door;
    }

    @Override
    public void meet(int segment, double share, double metres) {
      double cost = metres + penalty(segment);
      if (cost < leastCost) {
        leastCost = cost;
        best = new Doorstep(segment, share, door);
      }
    }
  }
}
