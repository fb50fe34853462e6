package kor.tools.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Decodes a file that is not Unicode. No such file names its code page, so Windows-1252 is assumed
 * only where the text then looks Western, and never silently.
 */
final class CodePage {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char UNDECODABLE = '\uFFFD';

  /** The bytes of an accented letter or a typographic mark in UTF-8. */
  private static final Pattern UTF_8_BYTES =
      Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}|\\xEF\\xBB\\xBF");

  /** What Windows-1252 makes of other scripts, and of the accents of DOS and the Mac. */
  private static final Pattern GARBLED =
      Pattern.compile("\\P{ASCII}{4}|ƒ|[a-z][‚†‡ˆ‰ŠŒŽŸ˜³¹][a-z]|[a-z][‚Ž]");

  private CodePage() {}

  /** {@code badLine} is the first that is not UTF-8. */
  static String decode(Path file, byte[] bytes, int badLine, CsvReading reading) {
    if (reading.codePage().isPresent()) {
      return decodeAsTold(file, bytes, reading.codePage().get());
    }
    String text = new String(bytes, WESTERN);
    if (text.indexOf(UNDECODABLE) >= 0 || GARBLED.matcher(text).find()) {
      throw refusal(file, badLine, "the text is not in UTF-8, UTF-16 or Windows-1252.");
    }
    if (UTF_8_BYTES.matcher(new String(bytes, ISO_8859_1)).find()) {
      throw refusal(file, badLine, "a character is not in UTF-8, though others in the file are.");
    }
    String line = text.lines().skip(badLine - 1L).findFirst().orElse("");
    int accent = (int) line.chars().takeWhile(letter -> letter < 128).count();
    reading
        .notes()
        .accept(
            "%s is not in UTF-8, and was read as Windows-1252: line %d has '%s'. If that is wrong, name its code page with --encoding."
                .formatted(file, badLine, StringUtils.abbreviate(line, accent, 80)));
    return text;
  }

  private static String decodeAsTold(Path file, byte[] bytes, Charset codePage) {
    String text = new String(bytes, codePage);
    int bad = text.indexOf(UNDECODABLE);
    if (bad >= 0) {
      throw refusal(
          file, TextFile.lineAfter(text.substring(0, bad)), "the text is not in " + codePage + ".");
    }
    return text;
  }

  private static BadCsvException refusal(Path file, int line, String problem) {
    return new BadCsvException(
        "%s, line %d: %s Save the file as CSV UTF-8, or name its code page, as in --encoding windows-1251."
            .formatted(file, line, problem));
  }
}
