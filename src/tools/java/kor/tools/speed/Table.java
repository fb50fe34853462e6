package kor.tools.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, so that a long run shows its progress. */
final class Table {
  private static final MathContext DIGITS = new MathContext(3);

  Table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) columns);
    System.out.println("|---" + "|---:".repeat(columns.length - 1) + "|");
  }

  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String text(Object cell) {
    return cell instanceof Double number
        ? BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString()
        : cell.toString();
  }
}
