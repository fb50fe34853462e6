package kor.tools.server;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A Neo4j Community release that the jar is tested on. */
public enum Release {
  V5("5.26.30", 17, "org.neo4j.server.CommunityEntryPoint"),
  V2026("2026.08.1", 21, "org.neo4j.server.Neo4jCommunity");

  private final String version;
  private final int leastJava;
  private final String mainClass;

  Release(String version, int leastJava, String mainClass) {
    this.version = version;
    this.leastJava = leastJava;
    this.mainClass = mainClass;
  }

  public String version() {
    return version;
  }

  /** Whether this machine has a JDK that runs it. */
  public boolean isRunnable() {
    return Jdks.atLeast(leastJava).isPresent();
  }

  /** The jars that a plugin such as GDS needs in {@code plugins/}: those Neo4j does not ship. */
  public List<Path> pluginJars(String... coordinates) {
    Set<Path> shipped =
        jarsOf(version).stream().map(MavenArtifacts::withoutVersion).collect(toSet());
    return MavenArtifacts.resolve(coordinates).stream()
        .filter(jar -> !shipped.contains(MavenArtifacts.withoutVersion(jar)))
        .toList();
  }

  static List<Path> jarsOf(String version) {
    return MavenArtifacts.resolve("org.neo4j.test:neo4j-harness:" + version);
  }

  String mainClass() {
    return mainClass;
  }

  Path java() {
    return Jdks.atLeast(leastJava)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Neo4j %s needs Java %d or later: point JAVA_HOME at such a JDK."
                        .formatted(version, leastJava)))
        .resolve("bin/java");
  }

  /** Switches off what only this release would otherwise send out. */
  Map<String, String> quietSettings() {
    return this == V2026
        ? Map.of("server.fleet_discovery.enabled", "false", "dbms.fleet_manager.enabled", "false")
        : Map.of();
  }
}
