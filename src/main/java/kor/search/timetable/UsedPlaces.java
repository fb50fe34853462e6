package kor.search.timetable;

import java.util.List;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.corridor.StopChain;

/**
 * Domination between partial routes that have made the same stops, where an item wants several
 * different places and has only some of them yet.
 *
 * <p>A better route may have used the very place that a worse one needs later. But if no choice of
 * the remaining places clashes with each of the better ones, the worse is needless. So few routes
 * are kept: for two places, two (Monien's representative sets).
 */
public final class UsedPlaces {
  /** A search for such a choice that takes longer is given up, and the route kept. */
  private static final int MOST_TRIES = 200;

  private final Itinerary itinerary;
  private final int made;

  /** The stops made for items that want more. */
  private final int unfinished;

  private int triesLeft;

  public UsedPlaces(Itinerary itinerary, int made) {
    this.itinerary = itinerary;
    this.made = made;
    int keywords = 0;
    for (int keyword : Masks.members(made)) {
      keywords |= (itinerary.siblings(keyword) & ~made) == 0 ? 0 : 1 << keyword;
    }
    unfinished = keywords;
  }

  /** Whether every place that is still open to {@code one} is open to {@code other} too. */
  public boolean leavesNoMoreOpen(StopChain one, StopChain other) {
    for (StopChain stop = other;
        stop != null && (stop.made() & unfinished) != 0;
        stop = stop.before()) {
      if (isOpenTo(one, stop)) {
        return false;
      }
    }
    return true;
  }

  /** Whether, however a route goes on, one of the better ones can go on in the same way. */
  public boolean isNeedless(StopChain route, List<StopChain> better) {
    triesLeft = MOST_TRIES;
    return !canClashWithAll(route, better, 0, route);
  }

  /** {@code planned} is the route with the places chosen so far. */
  private boolean canClashWithAll(
      StopChain route, List<StopChain> better, int from, StopChain planned) {
    while (from < better.size() && clashes(better.get(from), planned, route)) {
      from++;
    }
    if (from == better.size() || triesLeft-- <= 0) {
      return true;
    }
    for (StopChain stop = better.get(from);
        stop != null && stop.made() != 0;
        stop = stop.before()) {
      int unplanned = itinerary.siblings(stop.keyword()) & ~planned.made();
      if (unplanned != 0 && isOpenTo(route, stop)) {
        StopChain more = planned.then(Integer.numberOfTrailingZeros(unplanned), stop.place(), 0, 0);
        if (canClashWithAll(route, better, from + 1, more)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean clashes(StopChain other, StopChain planned, StopChain route) {
    for (StopChain stop = planned;
        stop != null && stop.made() != route.made();
        stop = stop.before()) {
      if (other.used(itinerary.siblings(stop.keyword()) & made, stop.place())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a route could yet use the place of another's stop for the same item. */
  private boolean isOpenTo(StopChain route, StopChain stop) {
    int keyword = stop.keyword();
    return Masks.has(unfinished, keyword)
        && !route.used(itinerary.siblings(keyword) | (1 << keyword), stop.place());
  }
}
