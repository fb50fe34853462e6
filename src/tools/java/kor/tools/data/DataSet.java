package kor.tools.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.search.Query;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A graph for the engine without Neo4j, with the nodes of each keyword and some solved queries. */
public record DataSet(
    String name, Graph graph, Map<String, int[]> postings, List<KnownQuery> queries) {
  /** The reference graphs are not redistributable, so they lie outside the project. */
  public static final Path ROOT = Path.of(System.getProperty("kor.data", "../shared/data"));

  public static final String ABSENT =
      "The reference graphs are not in " + ROOT + "; set -Dkor.data.";

  /** A row of a query file; {@code optimum} is infinite where no route exists. */
  public record KnownQuery(
      String id, int source, int target, double budget, List<String> keywords, double optimum) {}

  public DataSet(String name, Graph graph, Map<String, int[]> postings) {
    this(name, graph, postings, List.of());
  }

  public static boolean available() {
    return Files.isDirectory(ROOT);
  }

  /** Every set's folder, relative to {@link #ROOT}. */
  public static List<String> names() {
    return foldersWith("queries.tsv");
  }

  static List<String> foldersWith(String name) {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .filter(file -> file.endsWith(name))
          .map(file -> ROOT.relativize(file.getParent()).toString())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A reference graph, with its own queries and then any that others have published. */
  public static DataSet load(String name) {
    PostingsBuilder postings = new PostingsBuilder();
    IntArrayList ids = new IntArrayList();
    forEachRow(
        name,
        "nodes.csv.gz",
        row -> {
          int id = Integer.parseInt(row.get("id"));
          ids.add(id);
          postings.add(id, splitAtBars(row.get("keywords")));
        });
    GraphBuilder builder = new GraphBuilder();
    forEachRow(
        name,
        "edges.csv.gz",
        row ->
            builder.addEdge(
                Integer.parseInt(row.get("source")),
                Integer.parseInt(row.get("target")),
                Double.parseDouble(row.get("objective")),
                Double.parseDouble(row.get("budget"))));
    List<KnownQuery> queries =
        Stream.of("queries.tsv", "published.tsv")
            .filter(file -> Files.exists(ROOT.resolve(name).resolve(file)))
            .flatMap(file -> queries(name, file).stream())
            .toList();
    return new DataSet(name, builder.build(ids.size()), postings.build(), queries);
  }

  /** The rows of {@code queries.tsv} or {@code published.tsv} in a set's folder. */
  public static List<KnownQuery> queries(String name, String file) {
    try (Stream<String> lines = Files.lines(ROOT.resolve(name).resolve(file))) {
      return lines.skip(1).map(line -> knownQuery(line.split("\t", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** At most {@code count} keywords, those with the most nodes first. */
  public List<String> commonestKeywords(int count) {
    return postings.keySet().stream()
        .sorted()
        .sorted((a, b) -> postings.get(b).length - postings.get(a).length)
        .limit(count)
        .toList();
  }

  public Query query(KnownQuery known) {
    List<int[]> keywords =
        known.keywords().stream().map(word -> postings.getOrDefault(word, new int[0])).toList();
    return new Query(known.source(), known.target(), keywords, known.budget(), false);
  }

  public static void forEachRow(String name, String file, Consumer<CSVRecord> action) {
    Path path = ROOT.resolve(name).resolve(file);
    try (Reader reader =
        new InputStreamReader(new GZIPInputStream(Files.newInputStream(path)), UTF_8)) {
      CSVFormat.RFC4180.builder().setHeader().get().parse(reader).forEach(action);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KnownQuery knownQuery(String[] cells) {
    return new KnownQuery(
        cells[0],
        Integer.parseInt(cells[1]),
        Integer.parseInt(cells[2]),
        Double.parseDouble(cells[3]),
        splitAtBars(cells[4]),
        cells[5].equals("none") ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[5]));
  }

  private static List<String> splitAtBars(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split("\\|", -1));
  }
}
