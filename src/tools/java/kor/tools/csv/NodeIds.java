package kor.tools.csv;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.regex.Pattern;
import kor.tools.csv.CsvTable.Row;

/**
 * Finds the node that an edge names. Ids are text, but a data frame writes whole numbers as {@code
 * 1.0} in one file and as {@code 1} in the other, so those match where nothing matches exactly.
 */
final class NodeIds {
  /** A third zero may be a thousand, and a sixteenth digit may have been rounded. */
  private static final Pattern WITH_POINT = Pattern.compile("(0|-?[1-9]\\d{0,14})[.,]00?");

  private static final Pattern ROUNDED =
      Pattern.compile("-?\\d([.,]\\d+)?[eE]\\+?\\d+|-?\\d{16,}[.,]0");
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final Object2IntMap<String> exact = new Object2IntOpenHashMap<>();
  private final Object2IntMap<String> withoutPoint = new Object2IntOpenHashMap<>();
  private boolean spellingsDiffer;

  /** The id takes the next index. */
  void add(String id, Row row) {
    if (exact.containsKey(id)) {
      throw row.error("id '" + id + "' is already used on an earlier line.");
    }
    withoutPoint.mergeInt(withoutPoint(id), exact.size(), (first, second) -> SEVERAL);
    exact.put(id, exact.size());
  }

  int indexOf(Row row, String column) {
    String id = row.get(column);
    int index = exact.getOrDefault(id, NONE);
    if (index == NONE) {
      index = withoutPoint.getOrDefault(withoutPoint(id), NONE);
      spellingsDiffer = true;
    }
    if (index < 0) {
      throw row.error("%s '%s' is not an id in nodes.csv.%s".formatted(column, id, hint(id)));
    }
    return index;
  }

  /** A node's id, as a whole number once the edges have shown that the point means nothing. */
  String settled(String id) {
    boolean isNumber = spellingsDiffer && withoutPoint.getInt(withoutPoint(id)) != SEVERAL;
    return isNumber ? withoutPoint(id) : id;
  }

  private String hint(String id) {
    if (ROUNDED.matcher(id).matches()) {
      return " A spreadsheet may have rounded it: save the ids as text.";
    }
    String bare = withoutLeadingZeros(id);
    return exact.keySet().stream()
        .filter(other -> withoutLeadingZeros(other).equalsIgnoreCase(bare))
        .findFirst()
        .map(other -> " Did you mean '" + other + "'?")
        .orElse("");
  }

  private static String withoutLeadingZeros(String id) {
    return withoutPoint(id).replaceFirst("^0+(?=\\d)", "");
  }

  private static String withoutPoint(String id) {
    var number = WITH_POINT.matcher(id);
    return number.matches() ? number.group(1) : id;
  }
}
