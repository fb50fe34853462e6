package kor.tools.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortsTest {
  @Test
  void aPickedPortGoesToNobodyElseBeforeItsServerBindsIt() throws IOException {
    Ports first = Ports.claim(0, 0);
    Ports second = Ports.claim(0, 0);

    assertThat(List.of(first.bolt(), first.http(), second.bolt(), second.http()))
        .doesNotHaveDuplicates()
        .allMatch(port -> port < 32_768, "below the ports that the system hands out");
    assertThatThrownBy(() -> new DatagramSocket(Ports.address("Bolt", first.bolt())).close())
        .isInstanceOf(BindException.class);
    try (ServerSocket server = new ServerSocket()) {
      server.bind(Ports.address("Bolt", first.bolt()));

      assertThatThrownBy(() -> Ports.claim(first.bolt(), 0))
          .isInstanceOf(PortTakenException.class)
          .hasMessageContaining("The Bolt port " + first.bolt());
    }
  }
}
