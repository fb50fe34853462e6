package kor.tools.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kor.graph.KeywordMatch;
import kor.snapshot.config.KeywordFormat;
import kor.tools.csv.CsvTable.Row;

/**
 * The graph in a folder with {@code nodes.csv} (id, lat, lon, name, keywords) and {@code edges.csv}
 * (source, target, objective, budget), each plain or gzipped.
 */
public record CsvGraph(List<Place> places, List<Road> roads) {
  private static final KeywordFormat ANY_SEPARATOR = new KeywordFormat("|;,", KeywordMatch.FOLDED);

  /** Where a bar separates the keywords, a comma belongs to one of them. */
  private static final KeywordFormat KEEPING_COMMAS = new KeywordFormat("|;", KeywordMatch.FOLDED);

  public record Location(double latitude, double longitude) {}

  public record Place(String id, String name, List<String> keywords, Optional<Location> location) {}

  /** A directed edge between two indexes of {@link #places}. */
  public record Road(int source, int target, double objective, double budget) {}

  /** As {@link #read(Path, CsvReading)}, with notes going to standard error. */
  public static CsvGraph read(Path folder) {
    return read(folder, new CsvReading(Optional.empty(), System.err::println));
  }

  /** Reads and checks both files, or throws {@link BadCsvException}. */
  public static CsvGraph read(Path folder, CsvReading reading) {
    Path nodes = find(folder, "nodes.csv");
    Path edges = find(folder, "edges.csv");
    NodeIds ids = new NodeIds();
    List<Place> places = notEmpty(nodes, places(nodes, ids, reading));
    List<Road> roads = notEmpty(edges, roads(edges, ids, reading));
    places.replaceAll(
        place ->
            new Place(ids.settled(place.id()), place.name(), place.keywords(), place.location()));
    return new CsvGraph(places, roads);
  }

  private static List<Place> places(Path file, NodeIds ids, CsvReading reading) {
    CsvTable table = CsvTable.read(file, reading, "id", "keywords");
    LocationColumns location = LocationColumns.of(table);
    List<Place> places = new ArrayList<>();
    table.forEachRow(
        row -> {
          String id = row.get("id");
          if (id.isEmpty()) {
            throw row.error("id is missing. Every row below the header must be a node.");
          }
          ids.add(id, row);
          places.add(new Place(id, row.get("name"), keywords(row), location.read(row)));
        });
    noteUnread(
        file, table, reading, "id", "keywords", "name", location.latitude(), location.longitude());
    return places;
  }

  private static List<String> keywords(Row row) {
    String cell = row.get("keywords");
    List<String> keywords = new ArrayList<>();
    (cell.contains("|") ? KEEPING_COMMAS : ANY_SEPARATOR).split(cell, keywords);
    return keywords.stream().filter(keyword -> !keyword.isEmpty()).toList();
  }

  private static List<Road> roads(Path file, NodeIds ids, CsvReading reading) {
    String[] columns = {"source", "target", "objective", "budget"};
    CsvTable table = CsvTable.read(file, reading, columns);
    Numbers numbers = new Numbers(table, "objective", "budget");
    List<Road> roads = new ArrayList<>();
    table.forEachRow(
        row ->
            roads.add(
                new Road(
                    ids.indexOf(row, "source"),
                    ids.indexOf(row, "target"),
                    numbers.weight(row, "objective"),
                    numbers.weight(row, "budget"))));
    noteUnread(file, table, reading, columns);
    return roads;
  }

  private static void noteUnread(Path file, CsvTable table, CsvReading reading, String... read) {
    List<String> unread =
        table.columns().stream()
            .filter(column -> !column.isEmpty() && !List.of(read).contains(column))
            .toList();
    if (!unread.isEmpty()) {
      reading
          .notes()
          .accept(
              "%s has columns that are not loaded: %s. The loader reads %s."
                  .formatted(file, String.join(", ", unread), String.join(", ", read)));
    }
  }

  private static <T> List<T> notEmpty(Path file, List<T> rows) {
    if (rows.isEmpty()) {
      throw new BadCsvException(file + " has no rows below its header.");
    }
    return rows;
  }

  private static Path find(Path folder, String name) {
    if (!Files.isDirectory(folder)) {
      throw new BadCsvException(
          folder + " is not a folder. Give the folder that holds nodes.csv and edges.csv.");
    }
    Pattern wanted = Pattern.compile(Pattern.quote(name) + "(\\.gz)?", Pattern.CASE_INSENSITIVE);
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found =
          files.filter(file -> wanted.matcher(file.getFileName().toString()).matches()).toList();
      if (found.size() != 1) {
        throw new BadCsvException(
            "%s must hold one %s or %s.gz, but holds %d."
                .formatted(folder, name, name, found.size()));
      }
      return found.get(0);
    } catch (IOException e) {
      throw new BadCsvException(folder + " cannot be read: " + e);
    }
  }
}
