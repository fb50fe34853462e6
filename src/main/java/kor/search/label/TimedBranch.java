package kor.search.label;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import kor.search.Query;
import kor.search.Route;
import kor.search.timetable.Timetables;

/**
 * One part of an itinerary's routes: those that begin with a walk and leave it by no banned edge.
 *
 * @param starts the ways to have stopped along the walk, at its end too
 * @param mustMove the walk itself is not in the branch, even if it is a whole route
 * @param loops whether a route may return to a node without a stop in between
 */
public record TimedBranch(
    Route walk,
    List<Timetables.Partial> starts,
    IntSet bannedEdges,
    boolean mustMove,
    boolean loops) {

  /** All routes of a query. */
  public static TimedBranch whole(Query query) {
    Route start = new Route(query.source(), new int[0], 0, 0);
    return new TimedBranch(start, List.of(Timetables.Partial.START), IntSet.of(), false, false);
  }

  /** Whether it holds all routes. Its start then has yet to make the stops at the source. */
  boolean isWhole() {
    return walk.edges().length == 0 && bannedEdges.isEmpty() && !mustMove;
  }
}
