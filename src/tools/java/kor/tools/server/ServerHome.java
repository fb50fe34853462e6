package kor.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Lays out a Neo4j installation in a folder, and gives the command that runs a main class of it.
 */
final class ServerHome {
  private static final String BROWSER = "org.neo4j.client:neo4j-browser:5.24.0";

  /** HotSpot follows the first that matches. What kor calls is still inlined into it. */
  private static final String OPTIMISE_ONLY_KOR =
      """
      [{match: ["kor/*.*", "java/util/Arrays.*", "java/util/DualPivotQuicksort.*"], c2: {Exclude: false}},
       {match: "*.*", c2: {Exclude: true}}]
      """;

  private ServerHome() {}

  static List<String> install(Path home, ServerOptions options, Ports ports) throws IOException {
    Files.createDirectories(home.resolve("import"));
    Path conf = Files.createDirectories(home.resolve("conf"));
    Files.write(
        conf.resolve("neo4j.conf"),
        settings(options, ports).entrySet().stream().map(Object::toString).toList());

    // The classpath is too long for a command line on Windows.
    Path classpath = home.resolve("classpath.args");
    Files.writeString(
        classpath, "-cp \"" + classpath(home, options).replace("\\", "\\\\") + '"', UTF_8);

    List<String> command = new ArrayList<>(List.of(options.release.java().toString()));
    command.addAll(List.of("-Xmx" + options.heap, "-Dfile.encoding=UTF-8"));
    Stream.of("java.nio", "java.io", "sun.nio.ch")
        .forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    if (options.optimisesOnlyKor) {
      Path directives = Files.writeString(conf.resolve("compiler.json"), OPTIMISE_ONLY_KOR);
      command.add("-XX:+UnlockDiagnosticVMOptions");
      command.add("-XX:CompilerDirectivesFile=" + directives);
      command.add("-XX:CompileCommand=quiet");
    }
    command.addAll(options.jvmFlags);
    command.addAll(List.of("@" + classpath, Tether.class.getName()));
    return command;
  }

  private static Map<String, String> settings(ServerOptions options, Ports ports) {
    Map<String, String> settings = new LinkedHashMap<>(options.release.quietSettings());
    settings.put("dbms.usage_report.enabled", "false");
    settings.put("client.allow_telemetry", "false");
    settings.put("server.bolt.telemetry.enabled", "false");
    for (String kind : List.of("listen", "advertised")) {
      settings.put("server.default_" + kind + "_address", Ports.HOST);
      settings.put("server.bolt." + kind + "_address", ":" + ports.bolt());
      settings.put("server.http." + kind + "_address", ":" + ports.http());
    }
    settings.put("server.http.enabled", "true");
    settings.put("server.bolt.enabled", "true");
    settings.put("server.directories.import", "import");
    settings.put("server.memory.pagecache.size", "512m");
    settings.put("db.tx_log.preallocate", "false");
    settings.put("dbms.security.auth_enabled", String.valueOf(!options.password.isEmpty()));
    settings.putAll(options.settings);
    return settings;
  }

  /** As in Neo4j's own start script, the plugins come first. */
  private static String classpath(Path home, ServerOptions options) throws IOException {
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    List<Path> entries = new ArrayList<>();
    for (Path jar : Stream.concat(Stream.of(packagedJar()), options.plugins.stream()).toList()) {
      entries.add(Files.copy(jar, plugins.resolve(jar.getFileName())));
    }
    entries.addAll(Release.jarsOf(options.version));
    if (options.browser) {
      entries.addAll(MavenArtifacts.resolve(BROWSER));
    }
    entries.add(copyTether(home.resolve("tether")));
    return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static Path packagedJar() {
    Path jar = Path.of(System.getProperty("kor.jar", ""));
    if (!Files.isRegularFile(jar)) {
      throw new IllegalStateException(
          "No plugin jar: run through `mvn verify` or `mvn -Ptool`, or set -Dkor.jar.");
    }
    return jar;
  }

  private static Path copyTether(Path root) throws IOException {
    String name = Tether.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(root.resolve(name).getParent());
    try (InputStream bytes = Tether.class.getResourceAsStream("/" + name)) {
      Files.copy(bytes, root.resolve(name));
    }
    return root;
  }
}
