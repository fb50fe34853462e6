package kor.tools.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** Runs statements in read mode, in which Neo4j itself refuses a write. */
final class ReadOnlyDatabase {
  private final Driver driver;
  private final SessionConfig reading;

  ReadOnlyDatabase(Driver driver, Optional<String> name) {
    SessionConfig.Builder config = SessionConfig.builder().withDefaultAccessMode(AccessMode.READ);
    // So that any member of a cluster shows an import that has just ended.
    config.withBookmarkManager(driver.executableQueryBookmarkManager());
    name.ifPresent(config::withDatabase);
    this.driver = driver;
    this.reading = config.build();
  }

  void forEach(Statement statement, Consumer<Record> action) {
    try (Session session = driver.session(reading)) {
      session.run(statement.cypher(), statement.parameters()).forEachRemaining(action);
    }
  }

  List<Map<String, Object>> rows(Statement statement) {
    List<Map<String, Object>> rows = new ArrayList<>();
    forEach(statement, row -> rows.add(row.asMap()));
    return rows;
  }
}
