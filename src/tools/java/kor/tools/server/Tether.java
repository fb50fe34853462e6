package kor.tools.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The server process's main class: runs Neo4j's, and exits when standard input ends. The parent
 * holds the other end of that pipe, so the server stops even if the parent is killed outright. This
 * class file is copied alone, so it may have no nested classes and use only the JDK.
 */
public final class Tether {
  private Tether() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Thread watcher = new Thread(Tether::exitWithParent, "tether");
    watcher.setDaemon(true);
    watcher.start();
    Object neo4jArgs = Arrays.copyOfRange(args, 1, args.length);
    Class.forName(args[0]).getMethod("main", String[].class).invoke(null, neo4jArgs);
  }

  private static void exitWithParent() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("Lost the parent process: " + e);
    }
    Thread shutdown = new Thread(() -> System.exit(0));
    shutdown.start();
    try {
      shutdown.join(30_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(1);
  }
}
