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
import java.util.zip.GZIPInputStream;

/** Reads a file, gzipped or not, in UTF-8 or UTF-16. A legacy code page is refused, not guessed. */
final class TextFile {
  private TextFile() {}

  static String read(Path file) {
    byte[] bytes = unzipped(file);
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      throw new BadCsvException(file + " is a workbook or a zip archive. Save it as CSV UTF-8.");
    }
    Charset charset = charsetOf(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (malformed || decoded.indexOf(0) >= 0) {
      String good = malformed ? decoded : decoded.substring(0, decoded.indexOf(0));
      throw new BadCsvException(
          "%s, line %d: the text is not in UTF-8 or UTF-16. Save the file as CSV UTF-8."
              .formatted(file, (good + "?").lines().count()));
    }
    return decoded.replace("\uFEFF", "");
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
