package kor.tools.bolt;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.measure.Sample;
import kor.tools.server.Neo4jServer;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.ClientException;

/** One query, and the times that it has taken as the client saw them. */
final class Trial {
  static final Duration APOC_CAP = Duration.ofSeconds(2);

  final KnownQuery query;
  final Timings korBeforeIndex = new Timings();
  final Timings kor = new Timings();
  final Timings gds = new Timings();
  final Timings apoc = new Timings();

  /** What is left of kor's time without the search. Only a row says how long that took. */
  final Timings outsideSearch = new Timings();

  private final Neo4jServer server;
  private final Map<String, Object> parameters;

  Trial(KnownQuery query, Map<Integer, String> elementIds, Neo4jServer server) {
    this.query = query;
    this.server = server;
    this.parameters =
        Map.of(
            "source", elementIds.get(query.source()),
            "target", elementIds.get(query.target()),
            "keywords", query.keywords(),
            "budget", query.budget());
  }

  boolean isRoundTrip() {
    return query.source() == query.target();
  }

  /** Fails on a wrong answer, as far as the known optimum can tell. */
  List<Record> ask(Router router) {
    TransactionConfig config =
        router == Router.APOC
            ? TransactionConfig.builder().withTimeout(APOC_CAP).build()
            : TransactionConfig.empty();
    try (Session session = server.driver().session()) {
      List<Record> rows = session.run(router.statement, parameters, config).list();
      double cost = rows.isEmpty() ? Double.POSITIVE_INFINITY : rows.get(0).get("cost").asDouble();
      if (router == Router.KOR ? cost != query.optimum() : cost > query.optimum()) {
        throw new IllegalStateException(router + " gave " + cost + " for " + query);
      }
      return rows;
    }
  }

  void timeKorAndGds() {
    long start = System.nanoTime();
    List<Record> rows = ask(Router.KOR);
    double millis = (System.nanoTime() - start) / 1e6;
    kor.add(millis);
    rows.forEach(row -> outsideSearch.add(millis - row.get("computeMillis").asDouble()));
    gds.add(Sample.millisOf(() -> ask(Router.GDS)));
  }

  /** A call that is cut off counts as the cap. */
  double timeApoc() {
    try {
      return Math.min((double) APOC_CAP.toMillis(), Sample.millisOf(() -> ask(Router.APOC)));
    } catch (ClientException e) {
      if (!e.code().contains("TransactionTimedOut")) {
        throw e;
      }
      return (double) APOC_CAP.toMillis();
    }
  }
}
