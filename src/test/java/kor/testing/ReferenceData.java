package kor.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import kor.tools.data.DataSet;

/** Gates the tests that read the reference graphs. */
public final class ReferenceData {
  private ReferenceData() {}

  /** Skips the test where the graphs are absent. {@code .ci/run} reports that. */
  public static void require() {
    assumeTrue(DataSet.available(), DataSet.ABSENT);
  }
}
