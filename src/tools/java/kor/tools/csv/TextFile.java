package kor.tools.csv;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Reads a file, gzipped or not, in UTF-8, UTF-16 or a {@link CodePage}. */
final class TextFile {
  private static final Pattern PADDING = Pattern.compile("(?<!\\x00)\\x00++(?=[,;\\t\"\\r\\n]|$)");

  private TextFile() {}

  static String read(Path file, CsvReading reading) {
    byte[] bytes = unzipped(file);
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      throw new BadCsvException(file + " is a workbook or a zip archive. Save it as CSV UTF-8.");
    }
    Charset charset = charsetOf(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (malformed && !charset.equals(UTF_8)) {
      throw new BadCsvException(
          "%s, line %d: the text is not in UTF-8 or UTF-16. Save the file as CSV UTF-8."
              .formatted(file, lineAfter(decoded)));
    }
    if (malformed) {
      decoded = CodePage.decode(file, bytes, lineAfter(decoded), reading);
    }
    // Fixed-width exports pad a text with NULs.
    decoded = PADDING.matcher(decoded).replaceAll("");
    if (decoded.indexOf(0) >= 0) {
      throw new BadCsvException(
          "%s, line %d: there is a NUL character within the text. Save the file as CSV UTF-8."
              .formatted(file, lineAfter(decoded.substring(0, decoded.indexOf(0)))));
    }
    return decoded.replace("\uFEFF", "");
  }

  /** The number of the line in which the text goes on. */
  static int lineAfter(String text) {
    return (int) (text + "?").lines().count();
  }

  private static byte[] unzipped(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (!startsWith(bytes, 0x1f, 0x8b)) {
        return bytes;
      }
      try (InputStream content = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        return content.readAllBytes();
      }
    } catch (IOException e) {
      throw new BadCsvException(file + " cannot be read: " + e);
    }
  }

  /** Without a byte-order mark, UTF-16 shows in the zero half of the header's first letter. */
  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[1] == 0) ? UTF_16LE : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
