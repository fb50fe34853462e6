package kor.tools.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** One database of a server. Without a name, it is the user's home database. */
public record Database(Driver driver, Optional<String> name) {

  /** Each session sees what the earlier ones wrote, in a cluster too. */
  public Session session() {
    SessionConfig.Builder config =
        SessionConfig.builder().withBookmarkManager(driver.executableQueryBookmarkManager());
    name.ifPresent(config::withDatabase);
    return driver.session(config.build());
  }

  public List<Record> run(String cypher) {
    return run(cypher, Map.of());
  }

  /** Runs one statement in its own transaction, with no retry. */
  public List<Record> run(String cypher, Map<String, Object> parameters) {
    try (Session session = session()) {
      return session.run(cypher, parameters).list();
    }
  }
}
