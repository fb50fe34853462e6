package kor.tools.bolt;

import java.util.List;
import java.util.stream.Stream;
import kor.tools.data.DataSet;
import kor.tools.data.Tiling;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.server.Heap;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;

/** How the time and memory of {@code kor.preprocess} grow, up to ten times a graph. */
public final class PreprocessBenchmark {
  private static final int MOST_COPIES = 10;
  private static final int TIMED_RUNS = 5;

  private record Point(int copies, int edges, double millis, long reportedBytes, long heapBytes) {}

  private PreprocessBenchmark() {}

  /** Prints a Markdown table. */
  public static void run(DataSet original) {
    List<Point> points =
        Stream.of(1, 2, 5, MOST_COPIES).map(copies -> measure(original, copies)).toList();
    Point one = points.get(0);
    Table table =
        new Table(
            "Growth of kor.preprocess",
            "Copies of " + original.name(),
            "Relationships",
            "Time for each, against one copy",
            "`sizeInBytes`, MB",
            "Heap held, MB",
            "Heap bytes for each");
    for (Point point : points) {
      table.row(
          point.copies,
          point.edges,
          point.millis / point.edges / (one.millis / one.edges),
          point.reportedBytes / 1e6,
          point.heapBytes / 1e6,
          (double) point.heapBytes / point.edges);
    }
  }

  /** Each size has its own database, on a server with the same settings. */
  private static Point measure(DataSet original, int copies) {
    DataSet data = Tiling.of(original, copies);
    ServerOptions options =
        new ServerOptions(Release.V5)
            .heap("4g")
            .jvmFlags("-Xms4g")
            .setting("server.memory.pagecache.size", "1g")
            .setting("dbms.kor.snapshots.max_memory", "3g");
    try (ImportedGraph graph = ImportedGraph.serve(data, options)) {
      // Every size warms up on as many relationships, so that small ones do not look slow.
      for (int read = 0; read < MOST_COPIES; read += copies) {
        graph.preprocess();
      }
      Timings timings = new Timings();
      for (int run = 0; run < TIMED_RUNS; run++) {
        timings.add(Sample.millisOf(graph::preprocess));
      }
      long withSnapshot = Heap.of(graph.server()).bytes();
      long reported =
          graph.server().run("CALL kor.drop('roads')").get(0).get("sizeInBytes").asLong();
      long held = withSnapshot - Heap.of(graph.server()).bytes();
      return new Point(copies, data.graph().edgeCount(), timings.median(), reported, held);
    }
  }
}
