package kor.tools.bolt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kor.graph.Graph;
import kor.tools.data.DataSet;
import kor.tools.server.Neo4jServer;
import kor.tools.server.ServerOptions;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.file.PathUtils;
import org.neo4j.cli.AdminTool;

/**
 * A server that holds one data set as {@code (:Place {id, keywords})-[:ROAD {objective,
 * budget}]->(:Place)}, written by Neo4j's offline importer.
 */
record ImportedGraph(Neo4jServer server, Path folder) implements AutoCloseable {
  /** The graph config that reads it. */
  static final Map<String, Object> CONFIG = Map.of("keywordMatch", "exact", "matrices", "lazy");

  static ImportedGraph serve(DataSet data, ServerOptions options) {
    try {
      Path folder = Files.createTempDirectory("kor-import-");
      try {
        writeNodes(data, folder.resolve("nodes.csv"));
        writeEdges(data.graph(), folder.resolve("edges.csv"));
        runImporter(folder);
        String store = folder.resolve("data").toString().replace('\\', '/');
        return new ImportedGraph(options.setting("server.directories.data", store).start(), folder);
      } catch (IOException | RuntimeException e) {
        PathUtils.deleteDirectory(folder);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeNodes(DataSet data, Path file) throws IOException {
    Map<Integer, List<String>> keywords = new HashMap<>();
    data.postings()
        .forEach(
            (word, nodes) -> {
              for (int node : nodes) {
                keywords.computeIfAbsent(node, unused -> new ArrayList<>()).add(word);
              }
            });
    try (CSVPrinter csv = CSVFormat.RFC4180.print(Files.newBufferedWriter(file))) {
      csv.printRecord("id:ID", "keywords:string[]");
      for (int node = 0; node < data.graph().nodeCount(); node++) {
        csv.printRecord(node, String.join("|", keywords.getOrDefault(node, List.of())));
      }
    }
  }

  private static void writeEdges(Graph graph, Path file) throws IOException {
    int[] first = graph.forward().first;
    try (CSVPrinter csv = CSVFormat.RFC4180.print(Files.newBufferedWriter(file))) {
      csv.printRecord(":START_ID", ":END_ID", "objective:double", "budget:double");
      for (int node = 0; node < graph.nodeCount(); node++) {
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
          csv.printRecord(node, graph.head(edge), graph.objective(edge), graph.budget(edge));
        }
      }
    }
  }

  private static void runImporter(Path folder) throws IOException {
    Path conf = Files.createDirectories(folder.resolve("conf"));
    Files.writeString(conf.resolve("neo4j.conf"), "db.tx_log.preallocate=false\n");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx1g",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            AdminTool.class.getName(),
            "database",
            "import",
            "full",
            "--nodes=Place=nodes.csv",
            "--relationships=ROAD=edges.csv",
            "--id-type=integer",
            "--array-delimiter=|",
            "--max-off-heap-memory=1g");
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    command.environment().put("NEO4J_HOME", folder.toString());
    command.environment().put("NEO4J_CONF", conf.toString());
    Process importer = command.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(importer.getInputStream().readAllBytes(), UTF_8);
    if (importer.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("The import failed:\n" + output);
    }
  }

  /** Makes the snapshot {@code roads}, and returns its size in bytes. */
  long preprocess() {
    String call = "CALL kor.preprocess('roads', $config)";
    return server.run(call, Map.of("config", CONFIG)).get(0).get("sizeInBytes").asLong();
  }

  @Override
  public void close() {
    server.close();
    try {
      PathUtils.deleteDirectory(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
