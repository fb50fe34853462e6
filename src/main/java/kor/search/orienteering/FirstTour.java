package kor.search.orienteering;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kor.search.Query;
import kor.search.Route;
import kor.search.tour.Candidate;
import kor.search.tour.Leg;
import kor.search.tour.Legs;
import org.jspecify.annotations.Nullable;

/**
 * A route that costs no sweeps: the most rewarding places of least detour, as they come on the way.
 * On a large graph it is there long before a {@link Pool}, and its score keeps the sweeps of that
 * pool near the trip.
 */
final class FirstTour {
  private final Query query;
  private final Shortlist shortlist;
  private final Legs legs;

  FirstTour(Query query, Shortlist shortlist) {
    this.query = query;
    this.shortlist = shortlist;
    legs = shortlist.legs;
  }

  /** Halves the optional stops until the rest are in time. It may find no route. */
  void offerTo(BestTour best) {
    List<Option> required = new ArrayList<>();
    List<Option> optional = new ArrayList<>();
    IntSet slots = new IntOpenHashSet();
    for (int group = 0; group < shortlist.groups.size(); group++) {
      List<Option> richest = shortlist.richest(group);
      int lacking = shortlist.groups.get(group).lacking(0);
      for (Option option : richest) {
        if (!slots.add(option.slot())) {
          // Two groups of one item want the same place, which the searches sort out.
          return;
        }
      }
      required.addAll(richest.subList(0, lacking));
      optional.addAll(richest.subList(lacking, richest.size()));
    }
    optional.sort(Shortlist.BY_REWARD);
    for (int count = optional.size(); ; count /= 2) {
      List<Option> stops = new ArrayList<>(required);
      stops.addAll(optional.subList(0, count));
      List<Option> inOrder = inVisitingOrder(stops);
      Route route = inOrder.isEmpty() ? null : routeThrough(inOrder);
      best.offer(route, inOrder);
      if (route != null || count == 0) {
        return;
      }
    }
  }

  /** Empty if the order has a cycle, as windows can imply where there is no route. */
  private List<Option> inVisitingOrder(List<Option> stops) {
    List<Option> left = new ArrayList<>(stops);
    left.sort(Comparator.comparingDouble(option -> legs.progressAt(option.node())));
    List<Option> inOrder = new ArrayList<>();
    while (!left.isEmpty()) {
      int toCome = left.stream().mapToInt(stop -> groupOf(stop).stops()).reduce(0, (a, b) -> a | b);
      Optional<Option> next =
          left.stream().filter(stop -> (groupOf(stop).earlier() & toCome) == 0).findFirst();
      if (next.isEmpty()) {
        return List.of();
      }
      inOrder.add(next.get());
      left.remove(next.get());
    }
    return inOrder;
  }

  private @Nullable Route routeThrough(List<Option> stops) {
    List<Leg> ways = new ArrayList<>();
    List<Candidate> visited = new ArrayList<>();
    int keywords = 0;
    int node = query.source();
    double time = 0;
    for (Option stop : stops) {
      Leg way = legs.cheapestBetweenNodes(node, stop.node());
      if (way == null) {
        return null;
      }
      time = stop.visit().departure(time + way.budget());
      node = stop.node();
      if (time + legs.budgetToTarget(node) > query.budgetCeiling()) {
        return null;
      }
      int keyword = groupOf(stop).next(keywords);
      keywords |= 1 << keyword;
      ways.add(way);
      visited.add(new Candidate(keyword, Legs.NO_PLACE, stop.visit()));
    }
    Leg home = legs.cheapestBetweenNodes(node, query.target());
    if (home == null) {
      return null;
    }
    ways.add(home);
    return legs.route(ways, visited);
  }

  private Group groupOf(Option option) {
    return shortlist.groups.get(option.group());
  }
}
