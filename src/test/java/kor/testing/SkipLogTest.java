package kor.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;

class SkipLogTest {
  /** Maven runs no nested class by itself. */
  static class Sample {
    @Test
    void aborts() {
      abort("test");
    }

    @TestFactory
    Stream<DynamicTest> abortsBeforeItsTests() {
      return abort("factory");
    }

    @Test
    @Disabled("disabled")
    void isDisabled() {
      abort("not reached");
    }
  }

  @Test
  void namesEveryKindOfSkip(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("skipped.txt");

    LauncherFactory.create(
            LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build())
        .execute(
            request()
                .selectors(selectClass(Sample.class))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .build(),
            new SkipLog(file));

    assertThat(Files.readAllLines(file))
        .map(line -> line.replace(Sample.class.getName() + ": ", ""))
        .containsExactlyInAnyOrder("test", "factory", "disabled");
  }
}
