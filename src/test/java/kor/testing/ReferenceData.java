package kor.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.tools.data.DataSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Gates the tests that read the reference graphs. */
public final class ReferenceData {
  private ReferenceData() {}

  /**
   * Skips the test outside a full run, or where the graphs are absent. {@code .ci/run} reports
   * that.
   */
  public static void require() {
    assumeTrue(FullRun.isOn(), FullRun.REASON);
    assumeTrue(DataSet.available(), DataSet.ABSENT);
  }

  /** One test for each of the named sets. */
  public static Stream<DynamicTest> forEach(
      Supplier<List<String>> sets, ThrowingConsumer<String> check) {
    require();
    return DynamicTest.stream(sets.get().stream(), name -> name, check);
  }
}
