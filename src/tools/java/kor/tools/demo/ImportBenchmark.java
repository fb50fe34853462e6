package kor.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kor.tools.data.DataSet;
import kor.tools.measure.Table;
import kor.tools.osm.ExtractCopies;
import kor.tools.server.JavaCommand;
import kor.tools.server.UserPath;

/**
 * Runs the demo on Liechtenstein, or on the PBF file given, and on ten copies side by side. Memory
 * is the largest resident size, which only Linux reports.
 */
public final class ImportBenchmark {
  /** The lines with which the demo begins each stage, and ends the last. */
  private static final List<String> STAGES = List.of("Starting", "Importing", "The most pleasant");

  /** The most that the demo and its server were seen to have used. */
  private static final class Usage {
    final Map<Long, Double> cpuSeconds = new ConcurrentHashMap<>();
    volatile double importer;
    volatile double server;
    volatile double both;

    synchronized void lookAt(ProcessHandle demo) {
      List<ProcessHandle> children = demo.children().toList();
      double own = megabytes(demo);
      double servers = children.stream().mapToDouble(ImportBenchmark::megabytes).sum();
      importer = Math.max(importer, own);
      server = Math.max(server, servers);
      both = Math.max(both, own + servers);
      Stream.concat(Stream.of(demo), children.stream())
          .forEach(
              each ->
                  each.info()
                      .totalCpuDuration()
                      .ifPresent(cpu -> cpuSeconds.put(each.pid(), cpu.toMillis() / 1e3)));
    }

    double allCpuSeconds() {
      return cpuSeconds.values().stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  private ImportBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      run(args.length > 0 ? UserPath.of(args[0]) : liechtenstein());
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static Path liechtenstein() {
    Path file = DataSet.ROOT.resolve("osm/liechtenstein.osm.pbf");
    if (!Files.exists(file)) {
      throw new IllegalArgumentException(
          "There is no %s, so name an .osm.pbf extract with -Dargs=FILE.".formatted(file));
    }
    return file;
  }

  private static void run(Path original) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Importing " + original.getFileName(),
            "Copies",
            "Reading, s",
            "Writing and snapshot, s",
            "The import, s",
            "Starting Neo4j, s",
            "In all, s",
            "The import's CPU, s",
            "The start's CPU, s",
            "Importer, MB",
            "Neo4j, MB",
            "Both at once, MB");
    Path copy = Files.createTempFile("kor-copies-", ".osm.pbf");
    try {
      for (int copies : List.of(1, 10)) {
        ExtractCopies.write(original, copies, copy);
        measure(copy, copies, table);
      }
    } finally {
      Files.delete(copy);
    }
  }

  private static void measure(Path extract, int copies, Table table)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process demo = new ProcessBuilder(command(extract)).redirectErrorStream(true).start();
    Usage usage = new Usage();
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    var unused =
        watcher.scheduleWithFixedDelay(
            () -> usage.lookAt(demo.toHandle()), 0, 100, TimeUnit.MILLISECONDS);

    List<Double> seconds = new ArrayList<>();
    List<Double> cpuSeconds = new ArrayList<>();
    StringBuilder output = new StringBuilder();
    try (BufferedReader lines = demo.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (STAGES.stream().anyMatch(line::startsWith)) {
          seconds.add((System.nanoTime() - start) / 1e9);
          usage.lookAt(demo.toHandle());
          cpuSeconds.add(usage.allCpuSeconds());
        }
      }
    } finally {
      watcher.shutdownNow();
    }
    if (demo.waitFor() != 0 || seconds.size() != STAGES.size()) {
      throw new IllegalStateException("The demo failed:\n" + output);
    }
    double starting = seconds.get(1) - seconds.get(0);
    double startingCpu = cpuSeconds.get(1) - cpuSeconds.get(0);
    table.row(
        copies,
        seconds.get(0),
        seconds.get(2) - seconds.get(1),
        seconds.get(2) - starting,
        starting,
        (System.nanoTime() - start) / 1e9,
        cpuSeconds.get(2) - startingCpu,
        startingCpu,
        usage.importer,
        usage.server,
        usage.both);
  }

  private static List<String> command(Path extract) {
    List<String> command = JavaCommand.likeThisOne();
    command.addAll(List.of(Demo.class.getName(), "--exit", "--bolt-port=0", "--http-port=0"));
    command.add("--osm=" + extract);
    return command;
  }

  /** 0 once the process has ended. */
  private static double megabytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
