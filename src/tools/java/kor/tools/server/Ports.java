package kor.tools.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** A server's two ports on the loopback address. */
public record Ports(int bolt, int http) {
  static final String HOST = "127.0.0.1";

  /** Checks that the wanted ports are free, and picks a free one in place of 0. */
  static Ports claim(int bolt, int http) {
    if (bolt == http && bolt != 0) {
      throw new IllegalArgumentException("Bolt and HTTP cannot share port " + bolt + ".");
    }
    try (ServerSocket boltSocket = bind("Bolt", bolt);
        ServerSocket httpSocket = bind("HTTP", http)) {
      return new Ports(boltSocket.getLocalPort(), httpSocket.getLocalPort());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void requireFree(String protocol, int port) {
    try {
      bind(protocol, port).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ServerSocket bind(String protocol, int port) throws IOException {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException(
          "The %s port must be between 0 and 65535, not %d.".formatted(protocol, port));
    }
    try {
      return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    } catch (BindException e) {
      throw new PortTakenException(protocol, port, e);
    }
  }
}
