package kor.tools.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import kor.testing.FullRun;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.junit.jupiter.api.Test;

@FullRun.Only
class SoakIT {
  @Test
  void aShortSoakEndsWithNoFault() {
    ServerOptions options = new ServerOptions(Release.V5).quickCompiler();

    Soak.Report report = Soak.run(options, Duration.ofSeconds(12), 1);

    assertThat(report.faults()).as(report.figures()).isEmpty();
  }
}
