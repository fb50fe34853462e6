package kor.testing;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Appends each skipped test's class and reason to a file, for {@code .ci/run}. Maven's own reports
 * leave out a skipped class or factory, and muddle classes that run in parallel.
 */
public final class SkipLog implements TestExecutionListener {
  private final Path file;

  public SkipLog() {
    this(Path.of("target", "skipped-tests.txt"));
  }

  SkipLog(Path file) {
    this.file = file;
  }

  /** So that an empty file means no skips, and a missing one that nothing listened. */
  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    append("");
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    String testClass = test.getUniqueIdObject().getSegments().get(1).getValue();
    append(testClass + ": " + reason.replace("Assumption failed: ", "") + "\n");
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      executionSkipped(test, result.getThrowable().map(Throwable::getMessage).orElse("aborted"));
    }
  }

  private void append(String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
