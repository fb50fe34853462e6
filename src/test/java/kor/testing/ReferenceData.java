package kor.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import kor.tools.data.DataSet;

/** Gates the tests that read the reference graphs. */
public final class ReferenceData {
  private ReferenceData() {}

  /** Skips the test where the graphs are absent, except in CI, where that is a failure. */
  public static void require() {
    if (System.getenv("CI") != null) {
      assertThat(DataSet.available()).withFailMessage(DataSet.ABSENT).isTrue();
    }
    assumeTrue(DataSet.available(), DataSet.ABSENT);
  }
}
