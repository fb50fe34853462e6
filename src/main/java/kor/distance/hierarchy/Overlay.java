package kor.distance.hierarchy;

import java.lang.ref.WeakReference;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import kor.graph.Subgraph;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A small graph that has the same best routes for one {@link Trip} as the whole: of the core of a
 * {@link Hierarchy}, and of the climbs between it and the trip's nodes, what lies within the
 * budget. It outlasts any later move.
 */
public final class Overlay {
  private static final int EXPECTED_ARCS = 1 << 14;

  private final @Nullable Subgraph part;
  private final Slots slots;

  // To tell whether it has moved or been replaced since, without keeping it alive.
  private final WeakReference<Hierarchy> madeFrom;
  private final long moves;

  /** For the version that the hierarchy is at. */
  public Overlay(Hierarchy hierarchy, Trip trip, Limits limits) {
    madeFrom = new WeakReference<>(hierarchy);
    moves = hierarchy.moves();
    slots = new Slots(hierarchy, limits);
    part = OverlayCut.of(hierarchy, slots, trip, limits);
  }

  /** Null if it is already clear that there is no route. */
  public @Nullable Subgraph part() {
    return part;
  }

  /**
   * Extends lower bounds on the weight to go, such as a layer of a cover table, from the overlay's
   * nodes to all. Both take nodes of the whole graph. The results work while the hierarchy stays as
   * it is.
   *
   * @return null if the hierarchy has moved since the overlay was made
   */
  public @Nullable UnaryOperator<IntToDoubleFunction> extension(
      Hierarchy hierarchy, double perObjective, double perBudget, Limits limits) {
    if (madeFrom.get() != hierarchy || moves != hierarchy.moves()) {
      return null;
    }
    Climbs climbs = new Climbs(hierarchy.layers, slots, true, EXPECTED_ARCS, limits);
    return known -> {
      Distances all =
          new Distances(
              climbs,
              slots,
              perObjective,
              perBudget,
              slot -> known.applyAsDouble(slots.node(slot)),
              limits);
      return node -> all.at(slots.claim(node));
    };
  }
}
