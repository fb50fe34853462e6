package kor.tools.server;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Map;
import kor.procedure.TestDatabase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;

class OwnServerTest {
  /** Each probe is to this plugin what the real one is to an older plugin, or to none. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RETURN kor.geoJson(null, [], {keyOfALaterRelease: []}) | has an older kor plugin
          EXPLAIN CALL kor.ofALaterRelease()                     | has an older kor plugin
          RETURN absent.geoJson(null, [], {})                    | has no kor plugin
          """)
  void saysWhatIsWrongWithThePlugin(String probe, String words) {
    ConnectorPortRegister ports = TestDatabase.empty().dependency(ConnectorPortRegister.class);
    String address = "127.0.0.1:" + ports.getLocalAddress(ConnectorType.BOLT).getPort();

    assertThatIllegalStateException()
        .isThrownBy(() -> OwnServer.connect(address, Map.of(), List.of(probe)))
        .withMessageContainingAll(address, words, "target/kor-", ".jar")
        .withMessageNotContaining("*");
  }
}
