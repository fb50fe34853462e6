package kor.tools.paper;

import static kor.search.Algorithm.BUCKET_BOUND;
import static kor.search.Algorithm.EXACT;
import static kor.search.Algorithm.GREEDY_1;
import static kor.search.Algorithm.GREEDY_2;
import static kor.search.Algorithm.OS_SCALING;
import static kor.tools.paper.Measure.CUT_OFF;
import static kor.tools.paper.Measure.FAILED;
import static kor.tools.paper.Measure.RATIO;
import static kor.tools.paper.Measure.TIME;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import kor.search.Algorithm;
import kor.tools.chart.LineChart;
import kor.tools.data.DataSet;
import kor.tools.data.PaperMatrices;
import kor.tools.server.UserPath;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Section 4 of the paper on the reference graphs, with the exact search as the yardstick. */
@Command(
    name = "PaperExperiments",
    description =
        "Repeats the paper's experiments: prints their tables, and draws the manual's plots.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class PaperExperiments implements Callable<Integer> {
  private static final List<Integer> ALL_COUNTS = List.of(2, 4, 6, 8, 10);
  private static final List<Integer> SMALL_COUNTS = List.of(2, 4, 6);
  private static final List<Double> SLACKS = List.of(1.1, 1.5, 2.0, 3.0, 5.0);
  private static final List<Algorithm> SCALING = List.of(OS_SCALING, BUCKET_BOUND);
  private static final List<Algorithm> GREEDY = List.of(GREEDY_1, GREEDY_2);
  private static final List<Algorithm> ALL =
      List.of(OS_SCALING, BUCKET_BOUND, GREEDY_1, GREEDY_2, EXACT);
  private static final List<Measure> USUAL = List.of(TIME, CUT_OFF, RATIO);
  private static final String BUDGET_AXIS = "budget / least budget";

  @Option(names = "--queries", description = "Queries for each number of keywords.")
  int queries = 20;

  @Option(names = "--cap-millis", description = "CPU time after which a query is cut off.")
  long capMillis = 1000;

  @Option(names = "--keywords", description = "Keywords, up to 6, while something else varies.")
  int keywords = 6;

  @Option(names = "--images", converter = UserPath.class, description = "Folder for the plots.")
  Path images = Path.of("docs", "img");

  private final List<Bench> benches = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new PaperExperiments()).execute(args));
  }

  @Override
  public Integer call() {
    if (!DataSet.available()) {
      System.err.println(DataSet.ABSENT);
      return 1;
    }
    if (queries < 1 || capMillis < 1 || keywords < 1 || keywords > 6) {
      System.err.println("--queries and --cap-millis must be positive, and --keywords 1 to 6.");
      return 2;
    }
    for (String name : List.of("foursquare-nyc", "ny-5k")) {
      DataSet data = DataSet.load(name);
      Bench bench = new Bench(data, PaperMatrices.full(data.graph()), queries, capMillis);
      series(ALL, List.of(2, 4)).values().forEach(bench::warmUp);
      benches.add(bench);
    }
    varyQueries();
    varyParameters();
    varyGraphSize();
    benches.forEach(bench -> System.out.print(Findings.of(bench, ALL_COUNTS, SMALL_COUNTS)));
    return 0;
  }

  private void varyQueries() {
    BiFunction<Setting, Integer, Setting> count = (it, m) -> it.withKeywords(List.of(m));
    plot("keywords", sweep("keywords", ALL_COUNTS, series(ALL, ALL_COUNTS), count, USUAL));
    sweep(BUDGET_AXIS, SLACKS, finishing(ALL), Setting::withSlack, USUAL);

    Map<String, Setting> onAndOff = series(SCALING, SMALL_COUNTS);
    series(SCALING, SMALL_COUNTS)
        .forEach((name, it) -> onAndOff.put(name + ", off", it.withoutStrategies()));
    sweep("keywords", SMALL_COUNTS, onAndOff, count, USUAL);

    Map<String, Setting> topK = finishing(SCALING);
    finishing(SCALING).forEach((name, it) -> topK.put(name + ", loops", it.withTop(1, true)));
    sweep("k", List.of(1, 2, 3, 5), topK, (it, k) -> it.withTop(k, it.selection().loops()), USUAL);
  }

  private void varyParameters() {
    List<Double> epsilons = List.of(0.1, 0.3, 0.5, 0.7, 0.9);
    sweep("epsilon", epsilons, finishing(List.of(OS_SCALING)), Setting::withEpsilon, USUAL);
    List<Double> betas = List.of(1.1, 1.2, 1.4, 1.6, 2.0);
    Map<String, Setting> buckets = finishing(List.of(BUCKET_BOUND));
    plot("beta", sweep("beta", betas, buckets, Setting::withBeta, List.of(TIME, RATIO)));
    List<Double> guarantees = List.of(2.0, 4.0, 6.0, 8.0, 10.0);
    sweep("guaranteed ratio", guarantees, finishing(SCALING), Setting::withGuarantee, USUAL);

    Map<String, Setting> pooled = series(GREEDY, ALL_COUNTS);
    List<Double> alphas = List.of(0.0, 0.25, 0.5, 0.75, 1.0);
    plot("alpha", sweep("alpha", alphas, pooled, Setting::withAlpha, List.of(FAILED, RATIO)));
    List<Panel> failures = sweep(BUDGET_AXIS, SLACKS, pooled, Setting::withSlack, List.of(FAILED));
    LineChart.write(
        image("greedy-failures"), failures.stream().flatMap(it -> it.charts().stream()).toList());
  }

  /** Lazy throughout, since the full matrices of the largest graph would take 16 GB. */
  private void varyGraphSize() {
    Panel panel = new Panel("ny-5k to ny-20k, lazy matrices", "nodes", USUAL);
    for (String name : List.of("ny-5k", "ny-10k", "ny-15k", "ny-20k")) {
      DataSet data = DataSet.load(name);
      Bench bench = new Bench(data, PaperMatrices.lazy(data.graph()), queries, capMillis);
      series(ALL, List.of(2)).values().forEach(bench::warmUp);
      series(ALL, List.of(keywords))
          .forEach((series, it) -> panel.add(series, bench.nodeCount(), bench.outcomes(it)));
    }
    System.out.print(panel.table());
  }

  private void plot(String name, List<Panel> panels) {
    LineChart.writeRows(image(name), panels.stream().map(Panel::charts).toList());
  }

  /** Measures and prints one panel for each graph. */
  private <X extends Number> List<Panel> sweep(
      String axis,
      List<X> values,
      Map<String, Setting> series,
      BiFunction<Setting, X, Setting> vary,
      List<Measure> measures) {
    List<Panel> panels = new ArrayList<>();
    for (Bench bench : benches) {
      Panel panel = new Panel(bench.name(), axis, measures);
      for (X value : values) {
        series.forEach((name, it) -> panel.add(name, value, bench.outcomes(vary.apply(it, value))));
      }
      System.out.print(panel.table());
      panels.add(panel);
    }
    return panels;
  }

  private Map<String, Setting> finishing(List<Algorithm> algorithms) {
    Map<String, Setting> series = series(algorithms, List.of(keywords));
    series.replaceAll((name, it) -> it.whereFinishing());
    return series;
  }

  private static Map<String, Setting> series(List<Algorithm> algorithms, List<Integer> counts) {
    Map<String, Setting> series = new LinkedHashMap<>();
    algorithms.forEach(algorithm -> series.put(algorithm.key(), Setting.of(algorithm, counts)));
    return series;
  }

  private Path image(String name) {
    return images.resolve("paper-" + name + ".png");
  }
}
