package kor.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Resolves jars that must stay off this project's classpath, by running the user's own Maven. */
public final class MavenArtifacts {
  private static final Path CACHE = Path.of("target", "artifacts").toAbsolutePath();
  private static final String GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

  private MavenArtifacts() {}

  /** The jars of each {@code group:artifact:version}, with their runtime dependencies. */
  public static synchronized List<Path> resolve(String... coordinates) {
    String pom = pom(List.of(coordinates));
    Path folder = CACHE.resolve(UUID.nameUUIDFromBytes(pom.getBytes(UTF_8)).toString());
    Path classpath = folder.resolve("classpath.txt");
    try {
      Files.createDirectories(folder);
      // A test and the demo that it starts may both find the cache empty. Closing frees the lock.
      try (FileChannel lock = FileChannel.open(CACHE.resolve("lock"), CREATE, WRITE)) {
        lock.lock();
        if (!Files.exists(classpath) || !jarsIn(classpath).stream().allMatch(Files::exists)) {
          Files.writeString(folder.resolve("pom.xml"), pom);
          runMaven(folder, String.join(", ", coordinates));
          Files.move(folder.resolve("resolved.txt"), classpath, ATOMIC_MOVE);
        }
        return jarsIn(classpath);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A resolved jar lies in the folder {@code group/artifact/version}; this is the part above. */
  static Path withoutVersion(Path jar) {
    return jar.getParent().getParent();
  }

  private static List<Path> jarsIn(Path classpath) throws IOException {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Files.readString(classpath).strip())
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }

  private static void runMaven(Path folder, String wanted) throws IOException {
    List<String> command = new ArrayList<>(List.of(maven(), "--batch-mode", "--quiet", GOAL));
    command.add("-DincludeScope=runtime");
    command.add("-Dmdep.outputFile=resolved.txt");
    command.add("-DoutputEncoding=UTF-8");
    String repository = System.getProperty("maven.repo.local");
    if (repository != null) {
      command.add("-Dmaven.repo.local=" + repository);
    }
    Process maven =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
    if (maven.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("Maven could not resolve " + wanted + ":\n" + output);
    }
  }

  private static String maven() {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    String home = System.getProperty("maven.home");
    return home == null ? script : Path.of(home, "bin", script).toString();
  }

  private static String pom(List<String> coordinates) {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>kor</groupId>
          <artifactId>artifacts</artifactId>
          <version>1</version>
          <dependencies>%s</dependencies>
        </project>
        """
        .formatted(coordinates.stream().map(MavenArtifacts::dependency).collect(joining()));
  }

  private static String dependency(String coordinate) {
    String[] parts = coordinate.split(":", -1);
    if (parts.length != 3) {
      throw new IllegalArgumentException("Expected group:artifact:version, not " + coordinate);
    }
    return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
        .formatted(parts[0], parts[1], parts[2]);
  }
}
