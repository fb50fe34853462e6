package kor.tools.soak;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kor.tools.soak.Outing.Item;
import kor.tools.soak.Row.Claims;
import kor.tools.soak.Row.Leg;
import kor.tools.soak.Schedule.Halt;

/**
 * Judges the answer to an itinerary, and throws a {@link Fault} at the first thing wrong.
 *
 * @param editions those that the snapshot may have read from. It may have taken each property from
 *     another.
 * @param nodeIds the element id of each node
 */
record OutingAudit(Outing outing, List<List<Venue>> editions, List<String> nodeIds) {

  /** Follows the path with a clock. */
  void replay(Schedule schedule) {
    Row row = schedule.row();
    row.checkJoined(nodeIds.get(outing.source()));
    Fault.unless(row.end().equals(nodeIds.get(outing.target())), "wrong end");
    long time = 0;
    int position = 0;
    for (Halt halt : schedule.halts()) {
      Fault.unless(
          halt.position() >= position
              && row.places().get(halt.position()).id().equals(halt.nodeId()),
          "a stop is not at its position");
      time = departure(halt, time + minutes(row.legs().subList(position, halt.position())));
      position = halt.position();
    }
    time += minutes(row.legs().subList(position, row.legs().size()));
    Fault.unless(row.claims().budget() == (double) time, "budgetScore is not the finish");
    Fault.unless(schedule.finishAt().equals(outing.timeAt(time)), "wrong finishAt");
    Fault.unless(time <= outing.budget() && row.claims().feasible(), "an infeasible route");
    Fault.unless(
        row.claims().objective() == row.legs().stream().mapToDouble(Leg::objective).sum(),
        "objectiveScore is not the sum along the path");
    checkItems(schedule);
  }

  private long departure(Halt halt, long arrival) {
    Item item = outing.items().get(halt.item());
    List<Venue> states =
        editions.stream()
            .flatMap(List::stream)
            .filter(venue -> nodeIds.get(venue.node()).equals(halt.nodeId()))
            .filter(venue -> venue.word().equals(item.word()))
            .distinct()
            .toList();
    long stay = (long) halt.stay();
    long begin = arrival + (long) halt.waited();
    Fault.unless(!states.isEmpty(), "a stop at the wrong kind of place");
    Fault.unless(halt.arrival() == (double) arrival, "wrong arrival");
    String where = " at %s, of %s".formatted(halt, states);
    Fault.unless(
        states.stream().anyMatch(venue -> item.stayAt(venue) == halt.stay()), "wrong stay" + where);
    Fault.unless(
        states.stream()
            .filter(venue -> venue.hasHours() == halt.hoursKnown())
            .anyMatch(venue -> outing.begin(item, venue, arrival, stay) == begin),
        "wrong wait" + where);
    Fault.unless(begin <= item.latest(), "a stay begins after its window");
    Fault.unless(
        halt.arrivalAndDeparture()
            .equals(List.of(outing.timeAt(arrival), outing.timeAt(begin + stay))),
        "wrong clock times" + where);
    return begin + stay;
  }

  private void checkItems(Schedule schedule) {
    List<String> order =
        schedule.halts().stream().map(halt -> outing.items().get(halt.item()).word()).toList();
    Fault.unless(
        schedule.halts().stream().map(Halt::nodeId).distinct().count() == order.size(),
        "a place counts twice");
    int reward = 0;
    for (Item item : outing.items()) {
      int stops = Collections.frequency(order, item.word());
      Fault.unless(
          item.reward() > 0 ? stops <= item.count() : stops == item.count(),
          "wrong number of stops");
      Fault.unless(
          item.after() == null || order.lastIndexOf(item.after()) < order.indexOf(item.word()),
          "stops in the wrong order");
      reward += stops * item.reward();
    }
    Fault.unless(schedule.reward() == reward, "wrong reward");
  }

  /** Across two commits or more, the snapshot may hold a mixture that no edition is. */
  boolean knowsOptimum() {
    return editions.size() <= 2;
  }

  /** Of no row or of one that no limit cut short. */
  void checkOptimum(Optional<Schedule> answer, FastestLegs legs) {
    List<BestOuting> candidates =
        editions.stream().map(venues -> new BestOuting(outing, venues, legs)).toList();
    Fault.unless(
        candidates.stream()
            .anyMatch(
                best ->
                    answer.isEmpty()
                        ? best.reward == BestOuting.NO_ROUTE
                        : isAsGood(answer.get(), best)),
        "%s, where the best has %s"
            .formatted(
                answer
                    .map(it -> "reward " + it.reward() + ", " + it.row().claims())
                    .orElse("no row"),
                candidates));
  }

  private boolean isAsGood(Schedule schedule, BestOuting best) {
    Claims claims = schedule.row().claims();
    return claims.optimal()
        && schedule.reward() == best.reward
        && (outing.earliestFinish()
            ? claims.budget() == (double) best.finish
            : claims.objective() <= (double) best.objective
                && claims.budget() >= (double) best.finish);
  }

  private static long minutes(List<Leg> legs) {
    return (long) legs.stream().mapToDouble(Leg::budget).sum();
  }
}
