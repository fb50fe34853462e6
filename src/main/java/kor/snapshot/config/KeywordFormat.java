package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import kor.graph.KeywordMatch;
import kor.input.Options;
import kor.input.PrintedList;
import kor.input.Values;
import org.jspecify.annotations.Nullable;

/**
 * How a value is split into keywords, and how they are matched.
 *
 * @param separators each character is a separator
 */
public record KeywordFormat(String separators, KeywordMatch match) {

  static KeywordFormat parse(Options options) {
    return new KeywordFormat(
        options.text("keywordSeparators", ",;|"),
        options.choice("keywordMatch", KeywordMatch.FOLDED));
  }

  /**
   * A string is split. The items of a list, also of one printed into a string, and values of other
   * types are taken whole, as text.
   */
  public void split(@Nullable Object value, List<String> keywords) {
    List<String> printed = value instanceof String text ? PrintedList.items(text) : null;
    if (printed != null) {
      keywords.addAll(printed);
      return;
    }
    if (value instanceof String text && !separators.isEmpty()) {
      StringTokenizer pieces = new StringTokenizer(text, separators);
      while (pieces.hasMoreTokens()) {
        keywords.add(pieces.nextToken().strip());
      }
      return;
    }
    for (Object item : Values.items(value)) {
      if (item != null) {
        keywords.add(item.toString());
      }
    }
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put("keywordSeparators", separators);
    config.put("keywordMatch", Options.lowerCase(match));
  }
}
