package kor.tools.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, so that a long run shows its progress. */
public final class Table {
  private static final MathContext DIGITS = new MathContext(3);

  public Table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) columns);
    System.out.println("|---" + "|---:".repeat(columns.length - 1) + "|");
  }

  public void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  public static String text(Object cell) {
    return cell instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString()
        : cell.toString();
  }
}
