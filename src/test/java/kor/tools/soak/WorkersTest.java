package kor.tools.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void theyGoOnPastTheirTimeUntilEnoughWasSeen() {
    Tally tally = new Tally();
    Workers workers = new Workers(tally, Duration.ZERO, () -> tally.countOf("steps") >= 3);

    workers.add("worker", Duration.ofMillis(1), () -> tally.count("steps"));
    workers.await(Duration.ofMillis(1), () -> {});

    assertThat(tally.countOf("steps")).isEqualTo(3);
  }
}
