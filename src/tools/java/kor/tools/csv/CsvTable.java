package kor.tools.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/**
 * A table as spreadsheets save one: separated by commas, semicolons or tabs, with a header in any
 * case, perhaps with a title above it, blank rows within and a Markdown fence around it.
 */
final class CsvTable {
  private static final int LINES_SEARCHED_FOR_HEADER = 20;
  private static final String FENCE = "```";
  private static final String SPACES = " \t\r\n\u00a0\u202f";

  private final Path file;
  private final String text;
  private final int headerLine;
  private final char delimiter;
  private final List<String> columns;

  private CsvTable(Path file, String text, int headerLine, char delimiter, List<String> columns) {
    this.file = file;
    this.text = text;
    this.headerLine = headerLine;
    this.delimiter = delimiter;
    this.columns = columns;
  }

  /** The header is the first line that has all the required columns. */
  static CsvTable read(Path file, CsvReading reading, String... required) {
    String text = TextFile.read(file, reading);
    List<String> lines = text.lines().limit(LINES_SEARCHED_FOR_HEADER).toList();
    for (int line = 1; line <= lines.size(); line++) {
      for (char delimiter : new char[] {',', ';', '\t'}) {
        List<String> columns = columnsOf(lines.get(line - 1), delimiter);
        if (columns.containsAll(List.of(required))) {
          return new CsvTable(file, text, line, delimiter, columns);
        }
      }
    }
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    throw new BadCsvException(
        "%s needs a header with the columns %s, separated by commas, semicolons or tabs, but %s."
            .formatted(
                file,
                String.join(", ", required),
                first.isEmpty()
                    ? "is empty"
                    : "begins '" + StringUtils.abbreviate(first, 80) + "'"));
  }

  /** In lower case. */
  List<String> columns() {
    return columns;
  }

  char delimiter() {
    return delimiter;
  }

  void forEachRow(Consumer<Row> action) {
    long line = headerLine + 1L;
    try (CSVParser parser = CSVParser.parse(body(), format(delimiter))) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        Row row = new Row(line, records.next().stream().map(CsvTable::trim).toList());
        if (row.cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw row.error(
              "there are %d cells for %d columns. Put a value that holds '%s' in double quotes."
                  .formatted(row.cells.size(), columns.size(), delimiter));
        }
        if (!row.cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals(FENCE))) {
          action.accept(row);
        }
        line = headerLine + 1 + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Row(line, List.of())
          .error("a quoted cell is not closed properly. Write a quote inside one as \"\".");
    }
  }

  private String body() {
    String[] parts = text.split("\r\n|\r|\n", headerLine + 1);
    return parts.length > headerLine ? parts[headerLine] : "";
  }

  private static List<String> columnsOf(String line, char delimiter) {
    return Arrays.stream(StringUtils.splitPreserveAllTokens(line, delimiter))
        .map(name -> StringUtils.strip(name, SPACES + '"').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static String trim(String cell) {
    return StringUtils.strip(cell, SPACES);
  }

  final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** The trimmed cell, empty where the row or the table lacks it. */
    String get(String column) {
      int index = columns.indexOf(column);
      if (index != columns.lastIndexOf(column)) {
        throw new BadCsvException(
            "%s has %d columns named %s."
                .formatted(file, Collections.frequency(columns, column), column));
      }
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    BadCsvException error(String problem) {
      return new BadCsvException(file + ", line " + line + ": " + problem);
    }
  }
}
