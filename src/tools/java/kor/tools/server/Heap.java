package kor.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What is alive on a server's heap after a full collection, as {@code jcmd} lists it by class. */
public record Heap(List<String> histogram) {

  public static Heap of(Neo4jServer server) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String pid = String.valueOf(server.process().pid());
    try {
      Process process =
          new ProcessBuilder(jcmd, pid, "GC.class_histogram").redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("jcmd failed:\n" + output);
      }
      return new Heap(output.strip().lines().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public long bytes() {
    String total = histogram.get(histogram.size() - 1);
    return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
  }

  public long instancesOf(String className) {
    return histogram.stream()
        .filter(line -> line.endsWith(" " + className))
        .mapToLong(line -> Long.parseLong(line.strip().split(" +", -1)[1]))
        .sum();
  }

  public String largestClasses() {
    return String.join("\n", histogram.subList(1, 20));
  }
}
