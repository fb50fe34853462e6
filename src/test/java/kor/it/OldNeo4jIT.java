package kor.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import kor.testing.FullRun;
import kor.tools.server.Neo4jServer;
import kor.tools.server.OwnServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.junit.jupiter.api.Test;

@FullRun.Only
class OldNeo4jIT {
  @Test
  void theServerWorksAndItsLogSaysWhyKorIsOff() {
    ServerOptions options =
        new ServerOptions(Release.V5)
            .version("5.20.0")
            .setting("dbms.kor.query.max_memory", "100m")
            .shortLived();

    try (Neo4jServer server = options.start()) {
      assertThat(server.log()).contains("kor is off: it needs Neo4j 5.26 or later", "5.20.0");
      assertThat(server.run("CREATE (place:Place) RETURN place")).hasSize(1);
      assertThat(server.run("SHOW PROCEDURES YIELD name WHERE name STARTS WITH 'kor.'")).isEmpty();
      assertThatIllegalStateException()
          .isThrownBy(() -> OwnServer.connect(server.boltUri().toString(), Map.of()))
          .withMessageContaining("has no kor plugin");
    }
  }
}
