package kor.tools.soak;

import static org.assertj.core.api.Assertions.assertThat;

import kor.tools.soak.Cancellation.Means;
import org.junit.jupiter.api.Test;

class CancellationMeansTest {
  private static final String FAILED = "Neo.ClientError.Procedure.ProcedureCallFailed";
  private static final String REASON = "Explicitly terminated by the user.";

  @Test
  void aFailedSetUpIsExplainedOnlyByTheMeansThatItNames() {
    String setUp = "Unable to inject component to field `database`: ";

    assertThat(Means.values())
        .filteredOn(means -> means.explains(FAILED, setUp + REASON))
        .containsExactly(Means.TERMINATE);
    assertThat(Means.values()).noneMatch(means -> means.explains(FAILED, setUp + "null"));
    assertThat(Means.values()).noneMatch(means -> means.explains(FAILED, REASON));
  }
}
