package kor.snapshot.read;

import java.util.stream.IntStream;
import kor.graph.Location;
import kor.graph.Locations;
import kor.graph.Snapper;
import kor.limit.Limits;

/**
 * Snaps many places. They share a tree with the network, so each search looks at the other places
 * nearby, which is quadratic where thousands have one default position. Once that has cost as much
 * as a tree of the network alone, it makes one. For one thread.
 */
final class AnchorFinder {
  private static final long USUAL_STEPS_PER_PLACE = 1000;
  private static final long TREE_STEPS_PER_NODE = 32;

  private final Contents.Parts parts;
  private final double reach;
  private final Limits limits;
  private Snapper snapper;
  private boolean hasOwnTree;
  private long allowedSteps;

  AnchorFinder(Contents.Parts parts, double reach, Limits limits) {
    this.parts = parts;
    this.reach = reach;
    this.limits = limits;
    snapper = parts.snapper(limits);
    allowedSteps = limits.steps() + TREE_STEPS_PER_NODE * parts.graph().nodeCount();
  }

  /** {@link Snapper#NONE} if no node is within reach. */
  int anchorOf(Location location) {
    allowedSteps += USUAL_STEPS_PER_PLACE;
    if (!hasOwnTree && limits.steps() > allowedSteps) {
      IntStream travelled =
          IntStream.range(0, parts.graph().nodeCount()).filter(parts::isTravelled);
      Locations network = Locations.NONE.with(travelled, parts.locations()::of, limits);
      snapper = new Snapper(parts.graph(), network, parts.nodes()::id, limits);
      hasOwnTree = true;
    }
    return snapper.snap(location, reach);
  }
}
