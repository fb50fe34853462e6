package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import kor.tools.soak.FastestLegs.Way;
import kor.tools.soak.ItineraryRequest.Item;

/**
 * Tries every order and choice of stops along the fastest legs. Arriving sooner never does harm, so
 * this finds the highest reward and its earliest finish. Its objective is only a ceiling, since a
 * slower leg may be cheaper.
 */
final class BestItinerary {
  static final int NO_ROUTE = -1;

  int reward = NO_ROUTE;
  long finish = Long.MAX_VALUE;
  long objective = Long.MAX_VALUE;

  private final ItineraryRequest request;
  private final List<Venue> venues;
  private final FastestLegs legs;
  private final List<Venue> visited = new ArrayList<>();

  BestItinerary(ItineraryRequest request, List<Venue> venues, FastestLegs legs) {
    this.request = request;
    this.venues = venues;
    this.legs = legs;
    extend(new Way(request.source(), 0, 0), 0);
  }

  private void extend(Way soFar, int earned) {
    Way home = legs.between(soFar.node(), request.target());
    if (soFar.minutes() + home.minutes() > request.budget()) {
      return;
    }
    if (request.items().stream().allMatch(item -> item.reward() > 0 || isDone(item))) {
      offer(earned, soFar.minutes() + home.minutes(), soFar.objective() + home.objective());
    }
    for (Item item : request.items()) {
      if (!isDone(item) && (item.after() == null || visitsTo(item.after()) > 0)) {
        venues.stream()
            .filter(venue -> venue.word().equals(item.word()) && !visited.contains(venue))
            .forEach(venue -> visit(item, venue, soFar, earned));
      }
    }
  }

  private void visit(Item item, Venue venue, Way soFar, int earned) {
    Way leg = legs.between(soFar.node(), venue.node());
    int stay = item.stayAt(venue);
    long begin = request.begin(item, venue, soFar.minutes() + leg.minutes(), stay);
    if (begin <= item.latest()) {
      visited.add(venue);
      extend(
          new Way(venue.node(), begin + stay, soFar.objective() + leg.objective()),
          earned + item.reward());
      visited.remove(visited.size() - 1);
    }
  }

  private void offer(int earned, long minutes, long score) {
    if (earned > reward) {
      reward = earned;
      finish = minutes;
      objective = score;
    } else if (earned == reward) {
      finish = Math.min(finish, minutes);
      objective = Math.min(objective, score);
    }
  }

  private boolean isDone(Item item) {
    return visitsTo(item.word()) == item.count();
  }

  private long visitsTo(String word) {
    return visited.stream().filter(venue -> venue.word().equals(word)).count();
  }

  @Override
  public String toString() {
    return "reward %s, finish %s, objective at most %s".formatted(reward, finish, objective);
  }
}
