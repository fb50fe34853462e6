package kor.tools.soak;

import java.util.List;
import java.util.Map;
import java.util.Random;
import kor.search.Algorithm;
import kor.tools.soak.History.Effect;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/**
 * Changes one {@link Site}, in ways whose effect on every answer is known. Beside the ferries it
 * replaces two kinds of node, each linked to a random road node, its shore: islands, which
 * snapshots hold but no route can reach, and visitors, which no snapshot holds.
 */
record Writer(Caller caller, Site site, Random random) {
  private static final int SHORES = 20;

  /** An island or a visitor goes with its relationship. */
  private static final int DELETED_AT_SHORES = 2 * SHORES;

  private static final String SET_TOLL =
      "MATCH (:<D>Pier)-[ferry:<D>_FERRY]->() SET ferry.objective = $toll";

  private static final String REPLACE_FERRIES =
      """
      MATCH (pier:<D>Pier)-[old:<D>_FERRY]->(source)
      DELETE old
      CREATE (pier)-[:<D>_FERRY {objective: $toll, budget: 0}]->(source)
      """;

  /** An island has every common keyword, but no way leads there. */
  private static final String REPLACE_ISLANDS =
      """
      CALL () { MATCH (old:<D>Island) DETACH DELETE old }
      UNWIND $shores AS id
      MATCH (shore) WHERE elementId(shore) = id
      CREATE (:<D>Island {keywords: $keywords})-[:<D>_FERRY {objective: 0, budget: 0}]->(shore)
      """;

  /** These take up the ids that the other writes set free, and set them free again. */
  private static final String REPLACE_VISITORS =
      """
      CALL () { MATCH (old:<D>Visitor) DETACH DELETE old }
      UNWIND $shores AS id
      MATCH (shore) WHERE elementId(shore) = id
      CREATE (:<D>Visitor {name: id})-[:LIKES {stars: 5}]->(shore)
      SET shore.visits = coalesce(shore.visits, 0) + 1
      """;

  /** One write that the site's snapshots must notice, or must not keep. */
  void writeRelevant() {
    switch (random.nextInt(4)) {
      case 0 -> raiseToll(SET_TOLL, Effect.FERRIES_EDITED, 0, "writes: weights changed");
      case 1 ->
          raiseToll(
              REPLACE_FERRIES,
              Effect.FERRIES_REPLACED,
              site.pierIds.size(),
              "writes: relationships replaced");
      case 2 ->
          write(
              REPLACE_ISLANDS, shores(), Effect.NONE, DELETED_AT_SHORES, "writes: nodes replaced");
      default -> queryAndRollBack();
    }
  }

  void editVenue() {
    site.venues.edit(
        random,
        venue ->
            write(
                Site.SET_VENUE,
                site.parametersOf(venue),
                Effect.VENUE_EDITED,
                0,
                "writes: stays and hours"));
  }

  void writeIrrelevant() {
    write(REPLACE_VISITORS, shores(), Effect.NODES_EDITED, DELETED_AT_SHORES, "writes: irrelevant");
  }

  private void raiseToll(String statement, Effect effect, int deletions, String event) {
    long toll = site.tollOffered.incrementAndGet();
    write(statement, Map.of("toll", toll), effect, deletions, event);
    site.tollCommitted.set(toll);
  }

  /** The transaction must see its own toll of 0, which is a fault in anybody else's answer. */
  private void queryAndRollBack() {
    int number = random.nextInt(site.trips.size());
    KnownTrip trip = site.trips.get(number);
    String target = site.nodeIds.get(trip.target());
    RouteRequest request =
        new RouteRequest(
            trip, site.pierIds.get(number), target, true, Algorithm.EXACT, 1, Map.of());
    View view = View.fresh(site);
    caller
        .send(
            session -> {
              try (Transaction transaction = session.beginTransaction()) {
                transaction.run(site.district.cypher(SET_TOLL), Map.of("toll", 0)).consume();
                return transaction.run(request.query(view, Cancellation.USUAL)).list();
              }
            },
            new Call(view, false, false, Cancellation.USUAL))
        .ifPresent(
            records -> {
              List<RouteRow> rows = records.stream().map(RouteRow::of).toList();
              RouteAudit audit = new RouteAudit(request, 0, 0, false);
              audit.checkWalks(rows);
              audit.checkAgainstKnown(rows);
            });
    caller.tally().count("writes: queried, then rolled back");
  }

  private Map<String, Object> shores() {
    return Map.of(
        "shores",
        random.ints(SHORES, 0, site.nodeIds.size()).mapToObj(site.nodeIds::get).toList(),
        "keywords",
        District.COMMON);
  }

  private void write(
      String statement,
      Map<String, Object> parameters,
      Effect effect,
      int deletions,
      String event) {
    try (Session session = caller.driver().session()) {
      String cypher = site.district.cypher(statement);
      caller
          .history()
          .write(
              site.district.name,
              effect,
              deletions,
              () -> session.run(cypher, parameters).consume());
    }
    caller.tally().count(event);
  }
}
