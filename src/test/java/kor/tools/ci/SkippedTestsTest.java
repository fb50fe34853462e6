package kor.tools.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTestsTest {
  @TempDir Path folder;

  @Test
  void namesEachClassOnceForEachReason() throws Exception {
    String aborted =
        """
        <testcase><skipped><![CDATA[org.opentest4j.TestAbortedException: Assumption failed: No data.
          at kor.SomeTest]]></skipped></testcase>
        """;
    Files.writeString(
        folder.resolve("TEST-kor.SomeTest.xml"),
        "<testsuite>%s<testcase><skipped message='Disabled.'/></testcase></testsuite>"
            .formatted(aborted.repeat(2)));
    Files.writeString(
        folder.resolve("TEST-kor.WholeTest.xml"), "<testsuite><testcase/></testsuite>");

    Files.writeString(folder.resolve("TEST-kor.UnrunTest.xml"), "<testsuite/>");

    assertThat(SkippedTests.in(List.of(folder.toString())))
        .containsExactly(
            "SomeTest: Disabled.", "SomeTest: No data.", "UnrunTest: None of its tests ran.");
  }

  @Test
  void missingReportsAreNotTakenForNoSkips() {
    assertThatIOException().isThrownBy(() -> SkippedTests.in(List.of(folder.toString())));
  }
}
