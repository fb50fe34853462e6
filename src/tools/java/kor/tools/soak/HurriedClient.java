package kor.tools.soak;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import kor.search.Algorithm;
import kor.tools.soak.KnownTrip.Option;

/**
 * Asks for the ferry from a pier of the region, with less time than a reading takes under load. Any
 * one call may run out of time, but if the work went with it, so would every later one.
 */
final class HurriedClient {
  static final String ANSWERS_AFTER_WRITES = "hurried client: answers after a write";

  private static final Cancellation SOON = new Cancellation(Cancellation.Means.TIMEOUT_MILLIS, 50);
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final Caller caller;
  private final Site site;
  private final Random random;
  private final List<View> views;
  private long writesSeen;

  HurriedClient(Caller caller, Site region, Random random) {
    this.caller = caller;
    this.site = region;
    this.random = random;
    this.writesSeen = writesCommitted();
    // Nobody else reads this config map again once it has been dropped or evicted.
    this.views = List.of(View.fresh(region), View.configMap(region, 1));
  }

  void askUntilAnswered() {
    View view = views.get(random.nextInt(views.size()));
    Instant start = Instant.now();
    while (!isAnswered(view)) {
      Fault.unless(
          Instant.now().isBefore(start.plus(PATIENCE)),
          "no answer for %s on %s".formatted(PATIENCE, view.graph()));
      caller.tally().count("hurried client: calls with no answer");
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    caller
        .tally()
        .most(
            "hurried client: longest wait, ms", Duration.between(start, Instant.now()).toMillis());
  }

  private boolean isAnswered(View view) {
    int number = random.nextInt(site.trips.size());
    int shore = site.trips.get(number).source();
    KnownTrip trip = new KnownTrip(shore, shore, List.of(), 0, Option.NONE, 0, List.of(0.0));
    String pier = site.pierIds.get(number);
    RouteRequest request =
        new RouteRequest(trip, pier, site.nodeIds.get(shore), true, Algorithm.EXACT, 1, Map.of());
    long writes = writesCommitted();
    long toll = site.tollCommitted.get();
    var answer =
        caller
            .send(request.query(view, SOON), new Call(view, true, false, SOON))
            .map(records -> records.stream().map(RouteRow::of).toList());
    if (answer.isEmpty()) {
      return false;
    }
    RouteAudit audit = new RouteAudit(request, toll, site.tollOffered.get(), false);
    audit.checkWalks(answer.get());
    audit.checkAgainstKnown(answer.get());
    caller
        .tally()
        .count(writes > writesSeen ? ANSWERS_AFTER_WRITES : "hurried client: other answers");
    writesSeen = writes;
    return true;
  }

  private long writesCommitted() {
    return site.tollCommitted.get() + site.venues.committed();
  }
}
