package kor.tools.demo;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Optional;
import kor.tools.server.Ports;

/** The address of this machine on which the planner listens. */
record MapHost(InetAddress address) {

  /** Looks up no name, so that the planner asks no other machine. */
  static MapHost of(String text) {
    InetAddress address =
        NetUtil.createInetAddressFromIpAddressString(
            text.equalsIgnoreCase("localhost") ? Ports.HOST : text);
    if (address == null || !isOfThisMachine(address)) {
      throw new IllegalArgumentException(
          "--map-host takes an IP address of this machine, or 0.0.0.0 for all, not " + text + ".");
    }
    return new MapHost(address);
  }

  /** Whether a browser on this machine reaches the planner under a name that it answers to. */
  boolean coversLoopback() {
    return address.isAnyLocalAddress() || address.getHostAddress().equals(Ports.HOST);
  }

  /** The check of the Host header keeps out other sites' pages, but not other machines. */
  Optional<String> warning() {
    return address.isLoopbackAddress()
        ? Optional.empty()
        : Optional.of(
            "The planner has no password, so whoever can reach its port can read the map and plan trips.");
  }

  private static boolean isOfThisMachine(InetAddress address) {
    try {
      return address.isAnyLocalAddress()
          || address.isLoopbackAddress()
          || NetworkInterface.getByInetAddress(address) != null;
    } catch (SocketException e) {
      throw new IllegalStateException("This machine's addresses cannot be listed.", e);
    }
  }
}
