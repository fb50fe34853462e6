package kor.tools.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import kor.tools.csv.CsvTable.Row;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, which may have a decimal point or a decimal comma. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  /** Either a fraction or a whole number with a thousands separator. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final CsvTable table;
  private final List<String> weightColumns;
  private @Nullable Set<Character> decimalMarks;

  Numbers(CsvTable table, String... weightColumns) {
    this.table = table;
    this.weightColumns = List.of(weightColumns);
  }

  double weight(Row row, String column) {
    String cell = row.get(column);
    if (AMBIGUOUS.matcher(cell).matches() && !decimalMarks().equals(Set.of(markOf(cell)))) {
      throw row.error(
          "%s '%s' is ambiguous. Write %s for the whole number, or %s0 for the fraction."
              .formatted(column, cell, cell.replaceAll("[.,]", ""), cell));
    }
    double weight = parse(row, column);
    if (weight < 0 || Double.isInfinite(weight)) {
      throw row.error("%s '%s' must be finite and not negative.".formatted(column, cell));
    }
    return weight;
  }

  /** Degrees never reach a thousand, so either mark is a decimal one. */
  static double degrees(Row row, String column, int limit) {
    double degrees = parse(row, column);
    if (Math.abs(degrees) > limit) {
      throw row.error(
          "%s '%s' must be between -%d and %d degrees."
              .formatted(column, row.get(column), limit, limit));
    }
    return degrees;
  }

  /** The marks that the table's unambiguous weights use, or else that its delimiter implies. */
  private Set<Character> decimalMarks() {
    if (decimalMarks == null) {
      Set<Character> marks = new HashSet<>();
      table.forEachRow(
          row ->
              weightColumns.stream()
                  .map(row::get)
                  .filter(cell -> cell.contains(".") || cell.contains(","))
                  .filter(cell -> NUMBER.matcher(cell).matches())
                  .filter(cell -> !AMBIGUOUS.matcher(cell).matches())
                  .forEach(cell -> marks.add(markOf(cell))));
      decimalMarks = marks.isEmpty() && table.delimiter() == ',' ? Set.of('.') : marks;
    }
    return decimalMarks;
  }

  private static double parse(Row row, String column) {
    String cell = row.get(column).replace('\u2212', '-');
    if (cell.isEmpty()) {
      throw row.error(column + " is missing.");
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw row.error(
          "%s '%s' is not a plain number. Leave out units and thousands separators."
              .formatted(column, cell));
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  private static char markOf(String number) {
    return number.contains(",") ? ',' : '.';
  }
}
