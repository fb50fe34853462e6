package kor.tools.server;

import java.net.BindException;

/** A port that the server was asked to use is not free. */
public final class PortTakenException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public PortTakenException(String protocol, int port, BindException cause) {
    super("The %s port %d is taken (%s).".formatted(protocol, port, cause.getMessage()), cause);
  }
}
