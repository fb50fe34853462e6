package kor.distance.hierarchy;

import kor.graph.Subgraph;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A small graph that has the same best routes for one {@link Trip} as the whole: of the core of a
 * {@link Hierarchy}, and of the climbs between it and the trip's nodes, what lies within the
 * budget. It outlasts any later move.
 */
public final class Overlay {
  private final @Nullable Subgraph part;

  private Overlay(@Nullable Subgraph part) {
    this.part = part;
  }

  /** For the version that the hierarchy is at. */
  public static Overlay of(Hierarchy hierarchy, Trip trip, Limits limits) {
    return new Overlay(OverlayCut.of(hierarchy, trip, limits));
  }

  /** Null if it is already clear that there is no route. */
  public @Nullable Subgraph part() {
    return part;
  }
}
