package kor.tools.bolt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kor.graph.Graph;
import kor.tools.data.DataSet;
import kor.tools.server.Neo4jAdmin;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.file.PathUtils;

/**
 * A server that holds one data set as {@code (:Place {id, keywords})-[:ROAD {objective,
 * budget}]->(:Place)}, written by Neo4j's offline importer. A node's id in the database is its
 * number.
 */
record ImportedGraph(Neo4jServer server, Path folder) implements AutoCloseable {
  /** The graph config that reads it. */
  static final Map<String, Object> CONFIG = Map.of("keywordMatch", "exact", "matrices", "lazy");

  /** Unlike a bar, a tab does not turn up in a kind of place on OpenStreetMap. */
  private static final String ARRAY_DELIMITER = "\t";

  private static final String HOURS = "Mo-Sa 09:00-18:00";

  static ImportedGraph serve(DataSet data, ServerOptions options) {
    return serve(data, options, false);
  }

  /**
   * Places with keywords also get {@code hours}, and each property has a copy, such as {@code
   * budgetCopy}. The weights are stored as integers, so that all four fit in one record.
   */
  static ImportedGraph serveWithCopies(DataSet data, ServerOptions options) {
    return serve(data, options, true);
  }

  private static ImportedGraph serve(DataSet data, ServerOptions options, boolean copies) {
    try {
      Path folder = Files.createTempDirectory("kor-import-");
      try {
        writeNodes(data, folder.resolve("nodes.csv"), copies);
        writeEdges(data.graph(), folder.resolve("edges.csv"), copies);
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

  private static void writeNodes(DataSet data, Path file, boolean copies) throws IOException {
    Map<Integer, List<String>> keywords = new HashMap<>();
    data.postings()
        .forEach(
            (word, nodes) -> {
              for (int node : nodes) {
                keywords.computeIfAbsent(node, unused -> new ArrayList<>()).add(word);
              }
            });
    try (CSVPrinter csv = CSVFormat.RFC4180.print(Files.newBufferedWriter(file))) {
      String header = ":ID,id:long,keywords:string[]";
      csv.printRecord(columns(header + (copies ? ",keywordsCopy:string[],hours,hoursCopy" : "")));
      for (int node = 0; node < data.graph().nodeCount(); node++) {
        String words = String.join(ARRAY_DELIMITER, keywords.getOrDefault(node, List.of()));
        String hours = words.isEmpty() ? "" : HOURS;
        csv.printRecord(
            copies ? List.of(node, node, words, words, hours, hours) : List.of(node, node, words));
      }
    }
  }

  private static void writeEdges(Graph graph, Path file, boolean copies) throws IOException {
    int[] first = graph.forward().first;
    try (Writer csv = Files.newBufferedWriter(file)) {
      csv.write(
          copies
              ? ":START_ID,:END_ID,objective:int,budget:int,objectiveCopy:int,budgetCopy:int\n"
              : ":START_ID,:END_ID,objective:double,budget:double\n");
      for (int node = 0; node < graph.nodeCount(); node++) {
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
          // All the benchmarks' graphs have whole weights.
          String weights = "," + (long) graph.objective(edge) + "," + (long) graph.budget(edge);
          csv.write(node + "," + graph.head(edge) + weights.repeat(copies ? 2 : 1) + "\n");
        }
      }
    }
  }

  private static List<String> columns(String header) {
    return List.of(header.split(",", -1));
  }

  private static void runImporter(Path folder) throws IOException {
    ServerOptions options = new ServerOptions(Release.V5).jvmFlags("-XX:+UseParallelGC");
    Neo4jAdmin.Outcome outcome =
        new Neo4jAdmin(folder, options)
            .run(
                "database",
                "import",
                "full",
                "--nodes=Place=nodes.csv",
                "--relationships=ROAD=edges.csv",
                "--id-type=actual",
                "--array-delimiter=TAB",
                "--max-off-heap-memory=1g");
    if (outcome.status() != 0) {
      throw new IllegalStateException("The import failed:\n" + outcome.output());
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
