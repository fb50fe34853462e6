package kor.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.substringAfterLast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import kor.procedure.TestDatabase;
import kor.tools.planner.Town;
import kor.tools.server.Database;
import kor.tools.server.PortTakenException;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import picocli.CommandLine;

class MapOptionsTest {
  private final Database database = new Database(TestDatabase.empty().driver(), Optional.empty());

  @Test
  void movesOnFromTheUsualPortButNotFromOneThatWasAskedFor() {
    serve(
        options(),
        first -> {
          serve(options(), second -> assertThat(second.getPort()).isNotEqualTo(first.getPort()));
          MapOptions asked = options("--map-port=" + first.getPort());
          assertThatThrownBy(asked::check).isInstanceOf(PortTakenException.class);
          assertThatThrownBy(() -> serve(asked, second -> {}))
              .isInstanceOf(PortTakenException.class);
        });
  }

  @Test
  void handsTheTilesToThePageAndRefusesABadAddressAtOnce() {
    String tiles = "http://127.0.0.1/{z}/{x}/{y}.png";

    serve(
        options("--map-port=0", "--tiles=" + tiles),
        page -> assertThat(read(page.resolve("api/town"))).contains(tiles));
    assertThatIllegalArgumentException().isThrownBy(options("--tiles=map.png")::check);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "Elsewhere, loopback has one address.")
  void listensOnTheHostThatWasAskedForAndStillAnswersOnlyAsLocalhost() {
    serve(
        options("--map-port=0", "--map-host=127.0.0.2"),
        page -> {
          assertThatThrownBy(() -> read(URI.create("http://127.0.0.2:" + page.getPort() + "/")))
              .hasMessageContaining("403");
          assertThatThrownBy(options("--map-host=127.0.0.2", "--map-port=" + page.getPort())::check)
              .isInstanceOf(PortTakenException.class);
        });
  }

  @Test
  void warnsOfAHostThatOthersCanReachAndRefusesWhatIsNoAddress() {
    assertThat(MapHost.of("0.0.0.0").warning()).get().asString().contains("no password");
    assertThat(MapHost.of("0.0.0.0").coversLoopback()).isTrue();
    assertThat(MapHost.of("localhost").warning()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(options("--map-host=127.0.0.1:7480")::check)
        .withMessageContaining("--map-host takes an IP address");
  }

  private static MapOptions options(String... arguments) {
    return CommandLine.populateCommand(new MapOptions(), arguments);
  }

  private void serve(MapOptions options, Consumer<URI> visit) {
    StringWriter output = new StringWriter();
    options.serve(
        database,
        Town.sample(),
        new PrintWriter(output),
        () -> visit.accept(URI.create(substringAfterLast(output.toString().strip(), " "))));
  }

  private static String read(URI address) {
    try {
      return IOUtils.toString(address, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
