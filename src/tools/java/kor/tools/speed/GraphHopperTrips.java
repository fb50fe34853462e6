package kor.tools.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kor.tools.server.MavenArtifacts;

/** Runs the resource RoundTrips.java, which describes its arguments and its lines. */
final class GraphHopperTrips {
  private static final String ARTIFACT = "com.graphhopper:graphhopper-core:10.2";
  private static final Path FOLDER = Path.of("target", "graphhopper");

  private GraphHopperTrips() {}

  static List<String> lines(Path extract, List<String> trips) {
    Path source = FOLDER.resolve("RoundTrips.java");
    Path log = FOLDER.resolve("log.txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
    command.add(
        MavenArtifacts.resolve(ARTIFACT).stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(
        List.of(source.toString(), extract.toString(), FOLDER.resolve("graph").toString()));
    command.addAll(trips);
    try (InputStream resource = GraphHopperTrips.class.getResourceAsStream("RoundTrips.java")) {
      Files.createDirectories(FOLDER);
      Files.copy(resource, source, StandardCopyOption.REPLACE_EXISTING);
      Process java = new ProcessBuilder(command).redirectError(log.toFile()).start();
      List<String> lines = new String(java.getInputStream().readAllBytes(), UTF_8).lines().toList();
      if (java.onExit().join().exitValue() != 0 || lines.size() != trips.size()) {
        throw new IllegalStateException("GraphHopper failed:\n" + Files.readString(log));
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
