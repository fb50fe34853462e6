package kor.search.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** The points of a trade-off curve that are proven so far, and the gaps that may hide more. */
final class Curve {
  /** A route that no other beats. */
  static final class Point {
    final Route route;

    /** No route of less budget has an objective below this. */
    double lowerBoundBefore;

    /** The route that sets that lower bound, where one is known. */
    @Nullable Route before;

    /** Up to this budget no route has a lower objective. */
    double bestUpTo;

    private Point(Route route, double lowerBoundBefore, @Nullable Route before) {
      this.route = route;
      this.lowerBoundBefore = lowerBoundBefore;
      this.before = before;
      bestUpTo = route.budget();
    }
  }

  /** Two neighbours, between which the tolerance may call for another. */
  record Gap(Point shorter, Point cheaper) {}

  private final double tolerance;
  private final Limits limits;
  private final NavigableMap<Double, Point> byObjective = new TreeMap<>(Comparator.reverseOrder());
  private long sizeInBytes;

  Curve(double tolerance, Limits limits) {
    this.tolerance = tolerance;
    this.limits = limits;
  }

  /** A row stands for every route of no less budget whose objective is at least this. */
  double ceilingAfter(Route row) {
    return row.objective() / (1 + tolerance) * (1 - Route.TIE);
  }

  /** Takes the place of a point with the same scores. */
  void add(Route route, double lowerBoundBefore, @Nullable Route before) {
    long bytes = TradeOffSearch.bytesAsRow(route);
    limits.reserve(bytes);
    sizeInBytes += bytes;
    Point point = new Point(route, lowerBoundBefore, before);
    NavigableMap<Double, Point> same = tiedWith(route);
    for (Point known : same.values()) {
      point.lowerBoundBefore = Math.max(point.lowerBoundBefore, known.lowerBoundBefore);
    }
    same.clear();
    byObjective.put(route.objective(), point);
  }

  boolean hasObjectiveOf(Route route) {
    return !tiedWith(route).isEmpty();
  }

  private NavigableMap<Double, Point> tiedWith(Route route) {
    double objective = route.objective();
    return byObjective.subMap(Route.highestTie(objective), true, objective * (1 - Route.TIE), true);
  }

  boolean hasShortEnd() {
    return !byObjective.isEmpty()
        && Double.isInfinite(byObjective.firstEntry().getValue().lowerBoundBefore);
  }

  /** What the points have reserved. */
  long sizeInBytes() {
    return sizeInBytes;
  }

  /** By its shares of the range of both scores; null if none is open. Both ends must be there. */
  @Nullable Gap widestGap() {
    Point shorter = byObjective.firstEntry().getValue();
    Route last = byObjective.lastEntry().getValue().route;
    double budgets = last.budget() - shorter.route.budget();
    double objectives = shorter.route.objective() - last.objective();
    Gap widest = null;
    double most = 0;
    for (Point cheaper : byObjective.tailMap(shorter.route.objective(), false).values()) {
      double width =
          (cheaper.route.budget() - shorter.route.budget()) / budgets
              + (shorter.route.objective() - cheaper.route.objective()) / objectives;
      if (!covers(shorter, cheaper) && (widest == null || width > most)) {
        widest = new Gap(shorter, cheaper);
        most = width;
      }
      shorter = cheaper;
    }
    limits.step(byObjective.size());
    return widest;
  }

  /** By rising budget, without those that the tolerance can spare. The first and last stay. */
  List<Route> thinned() {
    List<Point> all = List.copyOf(byObjective.values());
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i == 0 || i == all.size() - 1 || !covers(kept.get(kept.size() - 1), all.get(i + 1))) {
        kept.add(all.get(i));
      }
    }
    return kept.stream().map(point -> point.route).toList();
  }

  /** Whether the one stands for all routes between the two. */
  private boolean covers(Point shorter, Point cheaper) {
    return cheaper.lowerBoundBefore >= ceilingAfter(shorter.route);
  }
}
