package kor.tools.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How to start a {@link Neo4jServer}. By default: free ports, a 1 GB heap, no authentication. */
public final class ServerOptions {
  /**
   * Leaves out the optimising compiler. That alone would shrink the code cache from 240 to 48 MB,
   * which Neo4j can fill, and a JVM with a full cache fails at its next method handle.
   */
  public static final List<String> QUICK_COMPILER =
      List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=240m");

  final Release release;
  final Map<String, String> settings = new LinkedHashMap<>();
  final List<String> jvmFlags = new ArrayList<>();
  final List<Path> plugins = new ArrayList<>();
  String version;
  int boltPort;
  int httpPort;
  String heap = "1g";
  String password = "";
  boolean browser;
  boolean optimisesOnlyKor;

  public ServerOptions(Release release) {
    this.release = release;
    this.version = release.version();
  }

  /** Another version of Neo4j, which must start the way that the release does. */
  public ServerOptions version(String version) {
    this.version = version;
    return this;
  }

  /** A port of 0 is any free one. */
  public ServerOptions ports(int bolt, int http) {
    boltPort = bolt;
    httpPort = http;
    return this;
  }

  /** The largest heap, as {@code -Xmx} takes it. */
  public ServerOptions heap(String size) {
    heap = size;
    return this;
  }

  /** Turns authentication on, with this password (8 characters or more) for the user neo4j. */
  public ServerOptions password(String password) {
    this.password = password;
    return this;
  }

  /** A line of neo4j.conf. */
  public ServerOptions setting(String name, String value) {
    settings.put(name, value);
    return this;
  }

  public ServerOptions jvmFlags(String... flags) {
    jvmFlags.addAll(List.of(flags));
    return this;
  }

  /** For a test that ends before the optimising compiler would pay. */
  public ServerOptions quickCompiler() {
    jvmFlags.addAll(QUICK_COMPILER);
    return this;
  }

  /** For a test that ends before the optimising compiler or a concurrent collector would pay. */
  public ServerOptions shortLived() {
    return quickCompiler().jvmFlags("-XX:+UseSerialGC", "-Xms256m");
  }

  /**
   * For a server with one user. Its heap stays near what it holds, however large it may get, and
   * only kor's code is optimised, since optimising Neo4j's takes a third of an import's CPU time.
   */
  public ServerOptions frugal() {
    optimisesOnlyKor = true;
    return jvmFlags("-XX:+UseSerialGC", "-Xms64m");
  }

  /** Jars for {@code plugins/} beside ours; see {@link Release#pluginJars}. */
  public ServerOptions plugins(List<Path> jars) {
    plugins.addAll(jars);
    return this;
  }

  /** Serves Neo4j Browser at {@code /browser/}. */
  public ServerOptions withBrowser() {
    browser = true;
    return this;
  }

  /** Returns once the server answers. */
  public Neo4jServer start() {
    return Neo4jServer.start(this);
  }
}
