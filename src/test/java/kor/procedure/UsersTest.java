package kor.procedure;

import static kor.procedure.FreshnessTest.SPOIL_THE_PARK;
import static kor.procedure.FreshnessTest.TO_WORK;
import static kor.procedure.Village.names;
import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kor.testing.FullRun;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

@FullRun.Only
class UsersTest {
  private static final String PASSWORD = "only-for-this-test";

  @AutoClose
  private static final TestDatabase db =
      new TestDatabase(settings -> settings.setConfig(GraphDatabaseSettings.auth_enabled, true));

  @AutoClose private static final Driver planner = user("planner");
  @AutoClose private static final Driver guest = user("guest");

  private static Driver user(String name) {
    db.system()
        .executeTransactionally(
            "CREATE USER %s SET PASSWORD '%s' CHANGE NOT REQUIRED".formatted(name, PASSWORD));
    return db.connect(AuthTokens.basic(name, PASSWORD));
  }

  private static List<Record> run(Driver user, String cypher) {
    try (Session session = user.session()) {
      return session.run(cypher).list();
    }
  }

  @BeforeEach
  void load() {
    for (Driver user : List.of(planner, guest)) {
      run(
          user,
          "CALL kor.list() YIELD graphName CALL kor.drop(graphName, false) YIELD sizeInBytes RETURN 1");
    }
    run(planner, "MATCH (n) DETACH DELETE n");
    run(planner, Village.CREATE);
  }

  @Test
  void aSnapshotIsItsOwnersAlone() {
    run(planner, "CALL kor.preprocess('v')");

    assertThat(run(guest, "CALL kor.list()")).isEmpty();
    assertThatThrownBy(() -> run(guest, TO_WORK)).hasMessageContaining("You have no graphs");
    assertThatThrownBy(() -> run(guest, "CALL kor.drop('v')"))
        .hasMessageContaining("no graph named");

    run(guest, "CALL kor.preprocess('v', {orientation: 'REVERSE'})");
    assertThat(run(guest, TO_WORK)).isEmpty();
    assertThat(run(planner, TO_WORK)).hasSize(1);
  }

  @Test
  void othersQueryASharedSnapshotButOnlyItsOwnerRebuildsOrDropsIt() {
    run(planner, "CALL kor.preprocess('v', {shared: true})");
    run(guest, SPOIL_THE_PARK);

    assertThat(run(guest, "CALL kor.list()")).hasSize(1);
    assertThat(run(guest, TO_WORK).get(0).get("stale").asBoolean()).isTrue();
    assertThatThrownBy(() -> run(guest, "CALL kor.drop('v')"))
        .hasMessageContaining("Only its owner, 'planner'");
    assertThatThrownBy(() -> run(guest, "CALL kor.preprocess('v', {shared: true})"))
        .hasMessageContaining("already shares");

    run(planner, TO_WORK);
    assertThat(names(run(guest, TO_WORK).get(0))).contains("pub");
  }

  @Test
  void anAdministratorListsAndDropsEveryonesSnapshots() {
    run(planner, "CALL kor.preprocess('v')");
    run(guest, "CALL kor.preprocess('v')");
    assertThat(run(guest, "CALL kor.list()").get(0).asMap())
        .containsEntry("owner", "guest")
        .containsEntry("index", "none");

    // In Community Edition every user is an administrator.
    assertThat(run(guest, "CALL kor.admin.list()"))
        .map(row -> row.get("owner").asString())
        .containsExactly("guest", "planner");
    assertThat(run(guest, "CALL kor.admin.drop('planner', 'v')").get(0).asMap())
        .containsEntry("graphName", "v")
        .containsEntry("owner", "planner")
        .containsEntry("index", "none");

    assertThat(run(planner, "CALL kor.list()")).isEmpty();
    assertThat(run(guest, TO_WORK)).hasSize(1);
    assertThatThrownBy(() -> run(guest, "CALL kor.admin.drop('planner', 'v')"))
        .hasMessageContaining("The user 'planner' has no graph named 'v'");
    assertThatThrownBy(() -> run(guest, "CALL kor.admin.drop(null, 'v')"))
        .hasMessageContaining("owner must be");
    assertThat(
            run(guest, "SHOW PROCEDURES YIELD name, admin WHERE admin AND name STARTS WITH 'kor.'"))
        .map(row -> row.get("name").asString())
        .containsExactly("kor.admin.drop", "kor.admin.list");
  }

  @Test
  void aConfigMapIsReadForEachUserUnlessItIsShared() {
    for (boolean shared : List.of(false, true)) {
      String query = route("{shared: " + shared + "}, home, work, [], 99");

      assertThat(db.readsDuring(() -> List.of(planner, guest).forEach(user -> run(user, query))))
          .isEqualTo(shared ? 1 : 2);
    }
    run(planner, SPOIL_THE_PARK);
    assertThat(names(run(guest, route("{shared: true}, home, work, [], 99")).get(0)))
        .contains("pub");
  }
}
