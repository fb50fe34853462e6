package kor.tools.soak;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kor.tools.soak.ItineraryRequest.Item;
import kor.tools.soak.ItineraryRow.Stop;
import kor.tools.soak.RouteRow.Claims;
import kor.tools.soak.RouteRow.Leg;

/**
 * Judges the answer to an itinerary, and throws a {@link Fault} at the first thing wrong.
 *
 * @param versions the {@link VenueVersions} that the snapshot may have read from. It may have taken
 *     each property from another.
 * @param nodeIds the element id of each node
 */
record ItineraryAudit(ItineraryRequest request, List<List<Venue>> versions, List<String> nodeIds) {

  /** Follows the path with a clock. */
  void replay(ItineraryRow answer) {
    RouteRow row = answer.row();
    row.checkJoined(nodeIds.get(request.source()));
    Fault.unless(row.end().equals(nodeIds.get(request.target())), "wrong end");
    long time = 0;
    int position = 0;
    for (Stop stop : answer.stops()) {
      Fault.unless(
          stop.position() >= position
              && row.places().get(stop.position()).id().equals(stop.nodeId()),
          "a stop is not at its position");
      time = departure(stop, time + minutes(row.legs().subList(position, stop.position())));
      position = stop.position();
    }
    time += minutes(row.legs().subList(position, row.legs().size()));
    Fault.unless(row.claims().budget() == (double) time, "budgetScore is not the finish");
    Fault.unless(answer.finishAt().equals(request.timeAt(time)), "wrong finishAt");
    Fault.unless(time <= request.budget() && row.claims().feasible(), "an infeasible route");
    Fault.unless(
        row.claims().objective() == row.legs().stream().mapToDouble(Leg::objective).sum(),
        "objectiveScore is not the sum along the path");
    checkItems(answer);
  }

  private long departure(Stop stop, long arrival) {
    Item item = request.items().get(stop.item());
    List<Venue> states =
        versions.stream()
            .flatMap(List::stream)
            .filter(venue -> nodeIds.get(venue.node()).equals(stop.nodeId()))
            .filter(venue -> venue.word().equals(item.word()))
            .distinct()
            .toList();
    long stay = (long) stop.stay();
    long begin = arrival + (long) stop.waited();
    Fault.unless(!states.isEmpty(), "a stop at the wrong kind of place");
    Fault.unless(stop.arrival() == (double) arrival, "wrong arrival");
    String where = " at %s, of %s".formatted(stop, states);
    Fault.unless(
        states.stream().anyMatch(venue -> item.stayAt(venue) == stop.stay()), "wrong stay" + where);
    Fault.unless(
        states.stream()
            .filter(venue -> venue.hasHours() == stop.hoursKnown())
            .anyMatch(venue -> request.begin(item, venue, arrival, stay) == begin),
        "wrong wait" + where);
    Fault.unless(begin <= item.latest(), "a stay begins after its window");
    Fault.unless(
        stop.arrivalAndDeparture()
            .equals(List.of(request.timeAt(arrival), request.timeAt(begin + stay))),
        "wrong clock times" + where);
    return begin + stay;
  }

  private void checkItems(ItineraryRow answer) {
    List<String> order =
        answer.stops().stream().map(stop -> request.items().get(stop.item()).word()).toList();
    Fault.unless(
        answer.stops().stream().map(Stop::nodeId).distinct().count() == order.size(),
        "a place counts twice");
    int reward = 0;
    for (Item item : request.items()) {
      int stops = Collections.frequency(order, item.word());
      Fault.unless(
          item.reward() > 0 ? stops <= item.count() : stops == item.count(),
          "wrong number of stops");
      Fault.unless(
          item.after() == null || order.lastIndexOf(item.after()) < order.indexOf(item.word()),
          "stops in the wrong order");
      reward += stops * item.reward();
    }
    Fault.unless(answer.reward() == reward, "wrong reward");
  }

  /** Across two commits or more, the snapshot may hold a mixture that no version is. */
  boolean knowsOptimum() {
    return versions.size() <= 2;
  }

  /** Of no row or of one that no limit cut short. */
  void checkOptimum(Optional<ItineraryRow> answer, FastestLegs legs) {
    List<BestItinerary> candidates =
        versions.stream().map(venues -> new BestItinerary(request, venues, legs)).toList();
    Fault.unless(
        candidates.stream()
            .anyMatch(
                best ->
                    answer.isEmpty()
                        ? best.reward == BestItinerary.NO_ROUTE
                        : isAsGood(answer.get(), best)),
        "%s, where the best has %s"
            .formatted(
                answer
                    .map(it -> "reward " + it.reward() + ", " + it.row().claims())
                    .orElse("no row"),
                candidates));
  }

  private boolean isAsGood(ItineraryRow answer, BestItinerary best) {
    Claims claims = answer.row().claims();
    return claims.optimal()
        && answer.reward() == best.reward
        && (request.earliestFinish()
            ? claims.budget() == (double) best.finish
            : claims.objective() <= (double) best.objective
                && claims.budget() >= (double) best.finish);
  }

  private static long minutes(List<Leg> legs) {
    return (long) legs.stream().mapToDouble(Leg::budget).sum();
  }
}
