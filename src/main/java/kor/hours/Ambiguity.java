package kor.hours;

import java.util.regex.Pattern;

/** Spellings that the lenient parser settles by a guess, of which its tree keeps no trace. */
final class Ambiguity {
  private static final Pattern WORD = Pattern.compile("\\p{L}++");

  /** The parser takes any other word apart, and so finds March and Tuesday in "Mardi". */
  private static final Pattern KNOWN_WORD =
      Pattern.compile(
          "mon?|tue?|wed?|thu?|fri?|sat?|sun?|di|mi|do|so|ph|week|days?|easter|off|closed|open|to|a|à|bis|до|"
              + Spellings.MONTHS);

  /** These end on a Sunday in Spanish or French, and the parser reads them as German. */
  private static final Pattern SUNDAY_OR_NOT =
      Pattern.compile("(?:sa|mi) ?[-–,] ?do|sa ?[-–,] ?di");

  /** In {@code Dec 25,Su off} the comma means "or", and the parser reads "and". */
  private static final Pattern DATE_OR_WEEKDAY =
      Pattern.compile(
          "(?:"
              + Spellings.MONTHS
              + "|week|\\d{4}|easter)"
              + "(?:[-–+/\\d ]|days?|, ?\\d)*+:? ?, ?"
              + "(?:mo|tu|we(?!ek)|th|fr|sa|su|di|mi|do|so)");

  private Ambiguity() {}

  /** {@code text} has its spans spelled out. */
  static boolean isIn(String text) {
    return !WORD.matcher(text)
            .results()
            .allMatch(word -> KNOWN_WORD.matcher(word.group()).matches())
        || SUNDAY_OR_NOT.matcher(text).find()
        || DATE_OR_WEEKDAY.matcher(text).find();
  }
}
