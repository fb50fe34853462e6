package kor.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list of strings that was stored as one, as JSON, Python, Java or PostgreSQL print it. */
final class PrintedList {
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*\\]|\\{.*\\}");
  private static final Pattern ENTRY =
      Pattern.compile("\\G\\s*+(?:'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\")\\s*+(?:,\\s*+|$)");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|([\"/]))");

  private PrintedList() {}

  /** The text alone if it is no list. Entries without quotes stay together, since commas add. */
  static List<String> entriesOf(String text) {
    String list = text.strip();
    if (!BRACKETED.matcher(list).matches()) {
      return List.of(text);
    }
    String inside = list.substring(1, list.length() - 1);
    List<String> entries = new ArrayList<>();
    Matcher entry = ENTRY.matcher(inside);
    int end = 0;
    while (entry.find()) {
      String quoted = entry.group(entry.group(1) != null ? 1 : 2);
      entries.add(ESCAPE.matcher(quoted).replaceAll(PrintedList::unescaped));
      end = entry.end();
    }
    return end == inside.length() ? entries : List.of(inside);
  }

  private static String unescaped(MatchResult escape) {
    if (escape.group(3) != null) {
      return escape.group(3);
    }
    int code = Integer.parseInt(escape.group(escape.group(1) != null ? 1 : 2), 16);
    return Matcher.quoteReplacement(Character.toString(code));
  }
}
