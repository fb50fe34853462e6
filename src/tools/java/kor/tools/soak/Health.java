package kor.tools.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kor.graph.Graph;
import kor.snapshot.read.Contents;
import kor.tools.server.Heap;
import kor.tools.server.Neo4jServer;
import org.neo4j.driver.exceptions.ClientException;

/**
 * A server at rest, with no snapshots.
 *
 * @param memoryRefusal the refusal of an oversized snapshot, which says how much memory counts as
 *     taken
 */
record Health(Heap heap, String memoryRefusal) {
  /** Neo4j's own pools and caches go on growing a little. */
  private static final long HEAP_SLACK_BYTES = 16 << 20;

  private static final Pattern ALARM = Pattern.compile("OutOfMemoryError| ERROR ");

  static Health of(Neo4jServer server, Site large) {
    Map<String, Object> oversized = new HashMap<>(large.roadsOnly());
    oversized.put("matrices", "full");
    try {
      server.run("CALL kor.preprocess('oversized', $config)", Map.of("config", oversized));
    } catch (ClientException refusal) {
      return new Health(Heap.of(server), refusal.getMessage());
    }
    throw new Fault("Full matrices larger than the heap were not refused.");
  }

  List<String> faultsSince(Health before) {
    List<String> faults = new ArrayList<>();
    if (heap.bytes() > before.heap.bytes() + HEAP_SLACK_BYTES) {
      faults.add("The heap has grown. Its largest classes:\n" + heap.largestClasses());
    }
    // The plugin keeps one empty graph as a constant.
    if (heap.instancesOf(Graph.class.getName()) > 1
        || heap.instancesOf(Contents.class.getName()) > 0) {
      faults.add("A graph is still on the heap after all snapshots were dropped.");
    }
    if (!memoryRefusal.equals(before.memoryRefusal)) {
      faults.add("Snapshot memory was not given back: " + memoryRefusal);
    }
    return faults;
  }

  static List<String> alarmsInLogs(Neo4jServer server) {
    try {
      String debug = new String(Files.readAllBytes(server.home().resolve("logs/debug.log")), UTF_8);
      return (server.log() + debug)
          .lines()
          .filter(line -> ALARM.matcher(line).find() && !line.contains("-XX:"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
