package kor.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import kor.testing.FullRun;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.exceptions.TransientException;

@FullRun.Only
class HeapGuardIT {
  @Test
  void anOversizedWriteIsRefusedBesideSnapshotsUnderTheDefaultSettings() {
    ServerOptions options =
        new ServerOptions(Release.V5)
            .heap("640m")
            .quickCompiler()
            .jvmFlags("-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError");

    try (Neo4jServer server = options.start()) {
      server.run(
          "UNWIND range(1, 1040) AS i CREATE (:Spot)-[:WAY {objective: 1, budget: 1}]->(:Spot)");
      long held =
          server
              .run("CALL kor.preprocess('g', {nodeLabels: 'Spot', matrices: 'full'})")
              .get(0)
              .get("sizeInBytes")
              .asLong();
      assertThat(held).isGreaterThan(165L << 20);

      assertThatExceptionOfType(TransientException.class)
          .isThrownBy(() -> server.run("UNWIND range(1, 50000000) AS i CREATE (:Filler {n: i})"))
          .withMessageContaining("dbms.memory.transaction.total.max");

      assertThat(
              server.run(
                  "MATCH (a)-[:WAY]->(b) WITH a, b LIMIT 1 CALL kor.optimalRoute('g', a, b, [], 5) YIELD optimal RETURN optimal"))
          .hasSize(1);
    }
  }
}
