package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.AuthenticationResult;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/**
 * Readers from whom a label or a property hides the village's park, which the best route crosses.
 */
class RestrictedReadersTest {
  private static final String HIDE = "MATCH (n {name: 'park'}) SET n:Secret, n.secret = true";
  private static final String SHOW = "MATCH (n {name: 'park'}) REMOVE n:Secret, n.secret";
  private static final String ENDS = "MATCH (home {name: 'home'}), (work {name: 'work'}) ";
  private static final String ROUTE =
      ENDS + "CALL kor.optimalRoute(%s, home, work, [], 99) YIELD path RETURN nodes(path)[1].name";
  private static final String KEYWORDS =
      "CALL kor.keywords('v', 'park') YIELD keyword RETURN count(*)";
  private static final String EXPLAIN =
      ENDS + "CALL kor.explain('v', home, work, ['park'], 99) YIELD feasible RETURN feasible";
  private static final String STALE = "CALL kor.list('v') YIELD stale RETURN stale";
  private static final String SHARED_MAP = "{shared: true, refresh: '%s'}";

  private record Named(String executingUser) implements AuthSubject {
    @Override
    public AuthenticationResult getAuthenticationResult() {
      return AuthenticationResult.SUCCESS;
    }

    @Override
    public boolean hasUsername(String name) {
      return executingUser.equals(name);
    }
  }

  private final TestDatabase db = TestDatabase.empty();

  @BeforeEach
  void load() {
    db.run(Village.CREATE);
    db.run(HIDE);
    db.run(SHOW);
  }

  @AfterEach
  void dropTheReadersSnapshots() {
    ask(
        Denial.READ_LABEL,
        "CALL kor.list() YIELD graphName CALL kor.drop(graphName, false) YIELD sizeInBytes RETURN count(*)");
  }

  @ParameterizedTest
  @EnumSource(names = {"TRAVERSE_LABEL", "TRAVERSE_BY_PROPERTY"})
  void aNodeIsLeftOutWhileItIsHidden(Denial denial) {
    ask(denial, "CALL kor.preprocess('v')");
    assertThat(ask(denial, ROUTE.formatted("'v'"))).isEqualTo("park");

    db.run(HIDE);
    assertThat(ask(denial, STALE)).isEqualTo(true);
    assertThat(ask(denial, ROUTE.formatted("'v'"))).isEqualTo("pub");

    db.run(SHOW);
    assertThat(ask(denial, ROUTE.formatted("'v'"))).isEqualTo("park");
    assertThat(ask(denial, STALE)).isEqualTo(false);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRAVERSE_LABEL", "TRAVERSE_BY_PROPERTY", "READ_LABEL"})
  void hiddenKeywordsAreNeitherListedNorExplained(Denial denial) {
    ask(denial, "CALL kor.preprocess('v')");

    db.run(HIDE);
    assertThat(ask(denial, KEYWORDS)).isEqualTo(0L);
    db.run(SHOW);
    assertThat(ask(denial, EXPLAIN)).isEqualTo(true);
    db.run(HIDE);
    assertThat(ask(denial, EXPLAIN)).isEqualTo(false);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRAVERSE_LABEL", "TRAVERSE_BY_PROPERTY"})
  void anOldSnapshotNeverYieldsAHiddenNode(Denial denial) {
    ask(denial, "CALL kor.preprocess('manual', {refresh: 'manual'})");
    ask(denial, "CALL kor.preprocess('lax', {maxStaleMillis: 3600000})");
    db.run(HIDE);

    assertThatThrownBy(() -> ask(denial, ROUTE.formatted("'manual'")))
        .hasMessageContaining("you may not see");
    assertThat(ask(denial, ROUTE.formatted("'lax'"))).isEqualTo("pub");
  }

  @Test
  void anothersFreshSnapshotNeverYieldsAHiddenNode() {
    db.run(HIDE);
    db.run("CALL kor.preprocess('v', {shared: true})");

    assertThatThrownBy(() -> ask(Denial.TRAVERSE_LABEL, ROUTE.formatted("'v'")))
        .hasMessageContaining("you may not see");
    assertThat(db.one(STALE).get(0).asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "manual"})
  void aSharedConfigMapIsNotSharedAcrossARestriction(String refresh) {
    db.run(HIDE);
    String route = ROUTE.formatted(SHARED_MAP.formatted(refresh));

    assertThat(ask(Denial.TRAVERSE_LABEL, route)).isEqualTo("pub");
    assertThat(db.one(route).get(0).asString()).isEqualTo("park");
    dropTheReadersSnapshots();
    assertThat(ask(Denial.TRAVERSE_LABEL, route)).isEqualTo("pub");
  }

  @Test
  void aFirstRestrictionWithinTheSameRolesIsNoticed() {
    db.run(HIDE);
    ask(Denial.READ_OTHER_PROPERTY, "CALL kor.preprocess('v')");
    ask(Denial.READ_OTHER_PROPERTY, "CALL kor.preprocess('manual', {refresh: 'manual'})");

    assertThat(ask(Denial.TRAVERSE_LABEL, KEYWORDS)).isEqualTo(0L);
    assertThatThrownBy(() -> ask(Denial.TRAVERSE_LABEL, "CALL kor.keywords('manual')"))
        .hasMessageContaining("Your privileges have changed");
  }

  @Test
  void theReadersOwnWriteMatters() {
    ask(Denial.TRAVERSE_LABEL, "CALL kor.preprocess('v')");

    assertThat(ask(Denial.TRAVERSE_LABEL, HIDE + " WITH count(*) AS hidden " + STALE))
        .isEqualTo(true);
  }

  @Test
  void whoeverSeesAllThatIsReadKeepsTheirSnapshot() {
    db.run("CALL kor.preprocess('v')");
    ask(Denial.READ_OTHER_PROPERTY, "CALL kor.preprocess('v')");
    db.run(HIDE);

    assertThat(db.one(STALE).get(0).asBoolean()).isFalse();
    assertThat(ask(Denial.READ_OTHER_PROPERTY, STALE)).isEqualTo(false);
  }

  /** A value of the only row that the user 'reader' gets under the denial. */
  private Object ask(Denial denial, String cypher) {
    try (Transaction transaction = db.embedded().beginTx()) {
      KernelTransaction kernel = ((InternalTransaction) transaction).kernelTransaction();
      SecurityContext full = kernel.securityContext();
      SecurityContext reader =
          new SecurityContext(
              new Named("reader"), full.mode(), full.connectionInfo(), full.database());
      try (var unused = kernel.overrideWith(denial.restrict(reader, kernel.tokenRead()))) {
        List<Map<String, Object>> rows = transaction.execute(cypher).stream().toList();
        assertThat(rows).hasSize(1);
        return rows.get(0).values().iterator().next();
      }
    }
  }
}
