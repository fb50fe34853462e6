package kor.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a list that Python or JSON has printed into a string, such as {@code ['A', "B's", 3]}. */
public final class PrintedList {
  private static final Set<String> NOTHING = Set.of("None", "nan", "NaN", "null");
  private static final Set<String> BOOLEANS = Set.of("True", "False", "true", "false");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}|[nrt'\"/\\\\])");

  /** What stands between the brackets. */
  private final String text;

  private final List<String> items = new ArrayList<>();
  private int position;

  private PrintedList(String text) {
    this.text = text;
  }

  /** The items, without those that stand for no value; null if the text is not such a list. */
  public static @Nullable List<String> items(String text) {
    String stripped = text.strip();
    if (!stripped.startsWith("[") || !stripped.endsWith("]")) {
      return null;
    }
    return new PrintedList(stripped.substring(1, stripped.length() - 1).strip()).read();
  }

  private @Nullable List<String> read() {
    while (position < text.length()) {
      char first = text.charAt(position);
      boolean isQuoted = first == '\'' || first == '"';
      if (!(isQuoted ? readQuoted(first) : readBare())) {
        return null;
      }
      position = afterSpaces(position + 1);
    }
    return items;
  }

  /** Only a quote at an item's end closes it, so an apostrophe that nobody escaped is kept. */
  private boolean readQuoted(char quote) {
    for (int end = position + 1; end < text.length(); end++) {
      if (text.charAt(end) == '\\') {
        end++;
      } else if (text.charAt(end) == quote) {
        int next = afterSpaces(end + 1);
        if (next == text.length() || text.charAt(next) == ',') {
          String item = text.substring(position + 1, end);
          items.add(ESCAPE.matcher(item).replaceAll(PrintedList::unescaped));
          position = next;
          return true;
        }
      }
    }
    return false;
  }

  /** A bare word is no item, since '[closed]' is more likely a keyword than a list. */
  private boolean readBare() {
    int comma = text.indexOf(',', position);
    int end = comma < 0 ? text.length() : comma;
    String item = text.substring(position, end).strip();
    position = end;
    if (BOOLEANS.contains(item) || !Double.isNaN(Values.toNumber(item))) {
      items.add(item);
      return true;
    }
    return NOTHING.contains(item);
  }

  private int afterSpaces(int from) {
    int next = from;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return next;
  }

  private static String unescaped(MatchResult escape) {
    char kind = escape.group().charAt(1);
    int letter =
        switch (kind) {
          case 'x', 'u', 'U' -> Integer.parseInt(escape.group().substring(2), 16);
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          default -> kind;
        };
    return Matcher.quoteReplacement(Character.toString(letter));
  }
}
