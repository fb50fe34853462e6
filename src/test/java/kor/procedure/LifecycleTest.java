package kor.procedure;

import static kor.procedure.Village.names;
import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;

import kor.testing.FullRun;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.kernel.database.Database;

@FullRun.Only
class LifecycleTest {
  private static final String BY_CONFIG = route(Village.CONFIG + ", home, home, ['cafe'], 99");

  @AutoClose private static final TestDatabase db = new TestDatabase(settings -> {});

  @BeforeEach
  void load() {
    db.clear();
    db.run(Village.CREATE);
    db.run("CALL kor.preprocess('mine')");
  }

  @Test
  void aConfigMapNeedsNoSetUpAfterARestart() {
    var before = names(db.one(BY_CONFIG));

    db.restart();

    assertThat(db.run("CALL kor.list()")).isEmpty();
    assertThat(names(db.one(BY_CONFIG))).isEqualTo(before);
  }

  @Test
  void twoServersWithTheSameDataAgreeAndShareNothing() {
    TestDatabase other = Village.database();

    assertThat(names(other.one(BY_CONFIG))).isEqualTo(names(db.one(BY_CONFIG)));
    assertThat(other.run("CALL kor.list('mine')")).isEmpty();
    String foreign = other.one("MATCH (n {name: 'home'}) RETURN elementId(n)").get(0).asString();
    db.assertRefused(route("'mine', '" + foreign + "', work, [], 9"))
        .hasMessageContaining("is not a node of this database");
  }

  @Test
  void stoppingADatabaseFreesItsSnapshots() {
    var pool = db.memory().snapshots.pool();
    Database database = db.dependency(Database.class);
    assertThat(pool.used()).isPositive();

    database.stop();
    long whileStopped = pool.used();
    database.start();

    assertThat(whileStopped).isZero();
    assertThat(db.listeners()).isEmpty();
    assertThat(db.run("CALL kor.list()")).isEmpty();
    assertThat(db.run(BY_CONFIG)).hasSize(1);
  }
}
