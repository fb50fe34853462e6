package kor.tools.soak;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.neo4j.driver.Record;

/** Asks for random itineraries, and checks every answer. */
record ItineraryClient(Caller caller, World world, Random random) {
  static final String PROVEN = "itineraries checked against every order of stops";

  void ask() {
    View view = world.anyView(random);
    Site site = view.site();
    ItineraryRequest request =
        ItineraryRequest.draw(site.district.hotels, site.legs.meanMinutes(), random);
    Cancellation cancellation = Cancellation.sometimesEarly(random);
    int committed = site.venues.committed();
    // Only the region is large enough for a timed search to fill the query memory.
    Call call = new Call(view, false, site == world.region, cancellation);
    Optional<List<Record>> rows =
        caller.send(request.query(view, cancellation.queryConfig()), call);
    try {
      rows.ifPresent(
          answer ->
              check(view, request, answer.stream().map(ItineraryRow::of).findFirst(), committed));
    } catch (Fault e) {
      throw new Fault("%s: %s on %s".formatted(e.getMessage(), request, view.graph()));
    }
  }

  private void check(
      View view, ItineraryRequest request, Optional<ItineraryRow> answer, int committedBefore) {
    Site site = view.site();
    boolean lags =
        view.kind().mayLag() && answer.map(found -> found.row().claims().stale()).orElse(true);
    ItineraryAudit audit =
        new ItineraryAudit(
            request, site.venues.versionsFrom(lags ? 0 : committedBefore), site.nodeIds);
    if (answer.isPresent()) {
      audit.replay(answer.get());
      caller.tally().count("itineraries replayed");
    }
    if (audit.knowsOptimum() && answer.stream().noneMatch(it -> it.row().claims().stopped())) {
      audit.checkOptimum(answer, site.legs);
      caller.tally().count(answer.isPresent() ? PROVEN : "itineraries known to have no route");
    }
  }
}
