package kor.tools.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** A server's two ports on the loopback address. */
public record Ports(int bolt, int http) {
  /** Not the JVM's own loopback address, which is ::1 where Java prefers IPv6. */
  public static final String HOST = "127.0.0.1";

  // Below the ports that a system hands out by itself, which begin at 32768 or later.
  private static final int FIRST_PICKED = 20_000;
  private static final int LAST_PICKED = 29_999;

  /** Held until this JVM ends. */
  private static final List<DatagramSocket> RESERVATIONS = new ArrayList<>();

  /** Checks that the wanted ports are free, and picks a free one in place of 0. */
  static Ports claim(int bolt, int http) {
    if (bolt == http && bolt != 0) {
      throw new IllegalArgumentException("Bolt and HTTP cannot share port " + bolt + ".");
    }
    requireFree("Bolt", bolt);
    requireFree("HTTP", http);
    return new Ports(
        bolt == 0 ? pickOtherThan(http) : bolt, http == 0 ? pickOtherThan(bolt) : http);
  }

  public static void requireFree(String protocol, int port) {
    requireFree(protocol, onHost(0).getAddress(), port);
  }

  public static void requireFree(String protocol, InetAddress host, int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(address(protocol, host, port));
    } catch (BindException e) {
      throw new PortTakenException(protocol, port, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The port on {@link #HOST}. The protocol names it if it is out of range. */
  public static InetSocketAddress address(String protocol, int port) {
    return address(protocol, onHost(0).getAddress(), port);
  }

  public static InetSocketAddress address(String protocol, InetAddress host, int port) {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException(
          "The %s port must be between 0 and 65535, not %d.".formatted(protocol, port));
    }
    return new InetSocketAddress(host, port);
  }

  /**
   * Neo4j binds a port seconds after it is picked, and frees it during a restart. So that no other
   * JVM picks it meanwhile, this one holds the UDP port of the same number, which Neo4j does not
   * need.
   */
  private static synchronized int pickOtherThan(int wanted) {
    for (int port = FIRST_PICKED; port <= LAST_PICKED; port++) {
      if (port != wanted && reserve(onHost(port))) {
        return port;
      }
    }
    throw new IllegalStateException(
        "No port from %d to %d is free.".formatted(FIRST_PICKED, LAST_PICKED));
  }

  private static boolean reserve(InetSocketAddress address) {
    try (ServerSocket socket = new ServerSocket()) {
      // First, so that the trial cannot be in the way of a server that is about to bind.
      RESERVATIONS.add(new DatagramSocket(address));
      socket.bind(address);
      return true;
    } catch (BindException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("AddressSelection") // It must be the very address that is printed.
  private static InetSocketAddress onHost(int port) {
    return new InetSocketAddress(HOST, port);
  }
}
