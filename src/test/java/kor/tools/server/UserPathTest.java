package kor.tools.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kor.tools.demo.Demo;
import kor.tools.demo.Planner;
import kor.tools.paper.PaperExperiments;
import kor.tools.soak.Soak;
import kor.tools.speed.SpeedBenchmark;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class UserPathTest {
  private static final Path HOME = UserPath.of("~");

  @Test
  void onlyALeadingTildeOfItsOwnIsTheHomeFolder() {
    assertThat(HOME).isAbsolute();
    assertThat(UserPath.of("~/my maps/a.osm")).isEqualTo(HOME.resolve("my maps/a.osm"));
    assertThat(UserPath.of("~//a.osm")).isEqualTo(HOME.resolve("a.osm"));
    for (String name : List.of("~a.osm", "a.osm~", "./~/a.osm", "maps/~")) {
      assertThat(UserPath.of(name)).isEqualTo(Path.of(name));
    }
  }

  @Test
  void everyFlagThatNamesAFileKnowsIt() {
    int flags = 0;
    for (Object command :
        List.of(
            new Demo(Map.of()),
            new Planner(Map.of()),
            new SpeedBenchmark(),
            new PaperExperiments(),
            new Soak())) {
      CommandLine line = new CommandLine(command);
      for (OptionSpec option : line.getCommandSpec().options()) {
        if (List.of(option.auxiliaryTypes()).contains(Path.class)) {
          line.parseArgs(option.longestName() + "=~/x");
          assertThat(option.<Object>getValue())
              .as(option.longestName())
              .isIn(HOME.resolve("x"), Optional.of(HOME.resolve("x")));
          flags++;
        }
      }
    }
    assertThat(flags).isGreaterThanOrEqualTo(7);
  }
}
