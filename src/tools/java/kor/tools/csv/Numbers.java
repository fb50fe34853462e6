package kor.tools.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kor.tools.csv.CsvTable.Row;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, which may have a decimal point or comma, and grouped thousands. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  /** Either a fraction or a whole number with a thousands separator. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Thousands, then perhaps a fraction behind another mark. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}(?<group>[.,'’\\h])\\d{3}(\\k<group>\\d{3})*+((?!\\k<group>)[.,]\\d+)?");

  private static final String FULL_WIDTH = "０１２３４５６７８９．，＋－\u2212";
  private static final String ASCII = "0123456789.,+--";

  private final CsvTable table;
  private final List<String> weightColumns;
  private @Nullable Set<Character> decimalMarks;

  Numbers(CsvTable table, String... weightColumns) {
    this.table = table;
    this.weightColumns = List.of(weightColumns);
  }

  double weight(Row row, String column) {
    String cell = cell(row, column);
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
                  .map(column -> cell(row, column))
                  .filter(cell -> cell.contains(".") || cell.contains(","))
                  .filter(cell -> NUMBER.matcher(ungrouped(cell)).matches())
                  .filter(cell -> !AMBIGUOUS.matcher(cell).matches())
                  .forEach(cell -> marks.add(markOf(cell))));
      decimalMarks = marks.isEmpty() && table.delimiter() == ',' ? Set.of('.') : marks;
    }
    return decimalMarks;
  }

  private static double parse(Row row, String column) {
    String cell = ungrouped(cell(row, column));
    if (cell.isEmpty()) {
      throw row.error(column + " is missing.");
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw row.error(
          "%s '%s' is not a plain number, such as 1200.5, without words or units."
              .formatted(column, cell));
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  private static String cell(Row row, String column) {
    return StringUtils.replaceChars(row.get(column), FULL_WIDTH, ASCII);
  }

  private static String ungrouped(String cell) {
    if (NUMBER.matcher(cell).matches()) {
      return cell;
    }
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches() ? cell.replace(grouped.group("group"), "") : cell;
  }

  /** The decimal mark of a number's style: 1.200.000 implies a comma. */
  private static char markOf(String number) {
    String plain = ungrouped(number);
    boolean groupedByPoints = number.contains(".") && !plain.contains(".");
    return plain.contains(",") || groupedByPoints ? ',' : '.';
  }
}
