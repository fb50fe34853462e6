package kor.tools.csv;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kor.tools.csv.CsvTable.Row;

/**
 * The graph in a folder with {@code nodes.csv} (id, lat, lon, name, keywords joined by a bar) and
 * {@code edges.csv} (source, target, objective, budget), each plain or gzipped.
 */
public record CsvGraph(List<Place> places, List<Road> roads) {
  private static final Pattern BAR = Pattern.compile("\\|");

  public record Location(double latitude, double longitude) {}

  public record Place(String id, String name, List<String> keywords, Optional<Location> location) {}

  /** A directed edge between two indexes of {@link #places}. */
  public record Road(int source, int target, double objective, double budget) {}

  /** Reads and checks both files, or throws {@link BadCsvException}. */
  public static CsvGraph read(Path folder) {
    Path nodes = find(folder, "nodes.csv");
    Path edges = find(folder, "edges.csv");
    List<Place> places = new ArrayList<>();
    Object2IntMap<String> indexes = new Object2IntOpenHashMap<>();
    CsvTable.read(nodes, "id", "keywords")
        .forEachRow(
            row -> {
              Place place = place(row);
              if (indexes.containsKey(place.id())) {
                throw row.error("id '" + place.id() + "' is already used on an earlier line.");
              }
              indexes.put(place.id(), places.size());
              places.add(place);
            });
    List<Road> roads = roads(edges, indexes);
    if (roads.isEmpty()) {
      throw new BadCsvException(edges + " has no rows below its header.");
    }
    return new CsvGraph(places, roads);
  }

  private static Place place(Row row) {
    if (row.get("id").isEmpty()) {
      throw row.error("id is missing.");
    }
    List<String> keywords =
        BAR.splitAsStream(row.get("keywords"))
            .map(String::strip)
            .filter(keyword -> !keyword.isEmpty())
            .toList();
    Optional<Location> location =
        row.get("lat").isEmpty() && row.get("lon").isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Location(Numbers.degrees(row, "lat", 90), Numbers.degrees(row, "lon", 180)));
    return new Place(row.get("id"), row.get("name"), keywords, location);
  }

  private static List<Road> roads(Path file, Object2IntMap<String> indexes) {
    CsvTable table = CsvTable.read(file, "source", "target", "objective", "budget");
    Numbers numbers = new Numbers(table, "objective", "budget");
    List<Road> roads = new ArrayList<>();
    table.forEachRow(
        row ->
            roads.add(
                new Road(
                    end(row, "source", indexes),
                    end(row, "target", indexes),
                    numbers.weight(row, "objective"),
                    numbers.weight(row, "budget"))));
    return roads;
  }

  private static int end(Row row, String column, Object2IntMap<String> indexes) {
    int index = indexes.getOrDefault(row.get(column), -1);
    if (index < 0) {
      throw row.error("%s '%s' is not an id in nodes.csv.".formatted(column, row.get(column)));
    }
    return index;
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
