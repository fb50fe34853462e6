package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import kor.testing.FullRun;
import kor.tools.server.Neo4jAdmin;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Some of neo4j-admin's commands start the plugin's extension, with no database around it. */
@FullRun.Only
class AdminCommandsIT {
  @ParameterizedTest
  @EnumSource(Release.class)
  void aStoreIsImportedMigratedAndChecked(Release release, @TempDir Path home) throws Exception {
    OnEachRelease.assumeRunnable(release);
    ServerOptions options =
        new ServerOptions(release).setting("dbms.kor.query.max_memory", "100m").shortLived();
    Neo4jAdmin admin = new Neo4jAdmin(home, options);
    Files.writeString(home.resolve("nodes.csv"), ":ID,name\n1,home\n2,cafe\n");
    Files.writeString(home.resolve("streets.csv"), ":START_ID,:END_ID,:TYPE\n1,2,STREET\n");

    succeed(
        admin,
        "database import full neo4j --format=standard --nodes=./nodes.csv --relationships=./streets.csv");
    assertThat(succeed(admin, "database migrate neo4j --to-format=aligned"))
        .contains("Database migration completed successfully");
    assertThat(succeed(admin, "database check neo4j")).contains("Consistency check", "100%");
  }

  private static String succeed(Neo4jAdmin admin, String command) throws Exception {
    Neo4jAdmin.Outcome outcome = admin.run(command.split(" "));
    assertThat(outcome.status()).as(command + "\n" + outcome.output()).isZero();
    return outcome.output();
  }
}
