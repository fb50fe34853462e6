package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import kor.search.Route;

/**
 * One part of an itinerary's routes: those that begin with a walk and leave it by no banned edge.
 *
 * @param starts the ways to have stopped along the walk, at its end too
 * @param mustMove the walk itself is not in the branch, even if it is a whole route
 * @param loops whether a route may return to a node without a stop in between
 */
record TimedBranch(
    Route walk,
    List<Timetables.Partial> starts,
    IntSet bannedEdges,
    boolean mustMove,
    boolean loops) {}
