package kor.graph;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** When two spellings are the same keyword. Neither mode depends on the JVM's locale. */
public enum KeywordMatch {
  /** Ignores case, Unicode form, Latin accents, outer spaces, and underscore against space. */
  FOLDED,
  EXACT;

  // Marks in other scripts tell letters apart: Cyrillic short i, Japanese voicing, Indic vowels.
  private static final Pattern LATIN_ACCENTS = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
  private static final int LONGEST_ASCII_EXPANSION = 4;

  /** The text that all spellings of this keyword share. */
  public String key(String keyword) {
    if (this == EXACT) {
      return keyword;
    }
    String folded = isAscii(keyword) ? keyword.toLowerCase(Locale.ROOT) : foldUnicode(keyword);
    return folded.replace('_', ' ').strip();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private static String foldUnicode(String text) {
    String decomposed = Normalizer.normalize(text, Form.NFKD);
    String bare = LATIN_ACCENTS.matcher(foldCase(decomposed)).replaceAll("");
    char[] composed = Normalizer.normalize(bare, Form.NFC).toCharArray();
    char[] ascii = new char[LONGEST_ASCII_EXPANSION * composed.length];
    int length = ASCIIFoldingFilter.foldToASCII(composed, 0, ascii, 0, composed.length);
    return foldCase(new String(ascii, 0, length));
  }

  /** Letter by letter, so that a Greek sigma folds alike at the end of a prefix and in a word. */
  private static String foldCase(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints()
        .map(letter -> Character.toLowerCase(Character.toUpperCase(letter)))
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
