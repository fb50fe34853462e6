package kor.tools.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import kor.search.Answer;
import kor.search.Query;

/** A row of {@code trade-offs.tsv}: the size of a whole curve, and the sums of its scores. */
public record KnownCurve(
    int source, int target, int routes, double objectiveSum, double budgetSum) {
  public static List<KnownCurve> of(String name) {
    try (Stream<String> lines = Files.lines(DataSet.ROOT.resolve(name).resolve("trade-offs.tsv"))) {
      return lines.skip(1).map(line -> parse(line.split("\t", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KnownCurve parse(String[] cells) {
    return new KnownCurve(
        Integer.parseInt(cells[0]),
        Integer.parseInt(cells[1]),
        Integer.parseInt(cells[2]),
        Double.parseDouble(cells[3]),
        Double.parseDouble(cells[4]));
  }

  public Query query() {
    return new Query(source, target, List.of(), Double.POSITIVE_INFINITY, false);
  }

  /** The row that an answer for the same ends would make. */
  public KnownCurve as(Answer answer) {
    return new KnownCurve(
        source,
        target,
        answer.routes().size(),
        answer.routes().stream().mapToDouble(row -> row.route().objective()).sum(),
        answer.routes().stream().mapToDouble(row -> row.route().budget()).sum());
  }
}
