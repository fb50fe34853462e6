package kor.tools.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Reads a file by what it holds, whatever its name says. */
final class ExtractFile {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 256;

  /** A download may be packed twice, by the site and again on its way. */
  private static final int MOST_WRAPPINGS = 3;

  /** What may come before the first sign: a byte order mark and spaces, in UTF-8 or UTF-16. */
  private static final String BLANK = "[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+";

  private static final Pattern XML = Pattern.compile(BLANK + "<");
  private static final Pattern JSON = Pattern.compile(BLANK + "[{\\[]");

  /** An archive may have other JSON, which describes it, before its extract. */
  private static final Pattern OSM_JSON =
      Pattern.compile("\"(osm3s|elements)\"|openstreetmap-cgimap");

  private static final Pattern ZIPPED_JSON = Pattern.compile("(?i)(?!__MACOSX/).*\\.json");
  private static final Pattern ZIPPED_EXTRACT =
      Pattern.compile("(?i)(?!__MACOSX/).*\\.(osm|pbf|osm\\.xml|osm\\.gz|osm\\.bz2)");

  private ExtractFile() {}

  static Extract read(Path file, Progress progress) {
    if (Files.isDirectory(file)) {
      throw new BadExtractException(file, "is a folder, not an OpenStreetMap extract");
    }
    if (!Files.isReadable(file)) {
      throw new BadExtractException(
          file, Files.exists(file) ? "may not be read" : "does not exist");
    }
    Extract extract = new Extract();
    try (Counted bytes = new Counted(file, progress)) {
      unpack(bytes, extract, 0);
    } catch (IOException e) {
      throw new BadExtractException(file, faultOf(e).getMessage());
    }
    return extract;
  }

  private static Unreadable faultOf(IOException e) {
    if (e instanceof Unreadable unreadable) {
      return unreadable;
    }
    // The bzip2 reader has no exception of its own for an early end.
    boolean endsEarly = String.valueOf(e.getMessage()).startsWith("Unexpected end");
    return e instanceof EOFException || endsEarly
        ? Unreadable.truncated()
        : Unreadable.damaged(e.getMessage());
  }

  private static void unpack(InputStream packed, Extract extract, int wrappings)
      throws IOException {
    InputStream in = new BufferedInputStream(packed, BUFFER);
    String head = headOf(in);
    if (head.isEmpty()) {
      throw new Unreadable("is empty");
    } else if (head.startsWith("\0\0") && head.contains(PbfReader.HEADER)) {
      new PbfReader(extract).read(in);
    } else if (XML.matcher(head).lookingAt()) {
      new XmlReader(extract).read(in);
    } else if (JSON.matcher(head).lookingAt()) {
      new OverpassJsonReader(extract).read(in, charsetOf(head));
    } else if (wrappings < MOST_WRAPPINGS) {
      try (InputStream contents = unwrapped(in, head)) {
        unpack(contents, extract, wrappings + 1);
      }
    } else {
      throw Unreadable.foreign();
    }
  }

  private static String headOf(InputStream buffered) throws IOException {
    buffered.mark(HEAD);
    String head = new String(buffered.readNBytes(HEAD), ISO_8859_1);
    buffered.reset();
    return head;
  }

  /** JSON is UTF-8, unless it went through the {@code >} of Windows PowerShell. */
  private static Charset charsetOf(String head) {
    return head.startsWith("\377\376") || head.startsWith("\376\377") ? UTF_16 : UTF_8;
  }

  private static InputStream unwrapped(InputStream in, String head) throws IOException {
    if (head.startsWith("\037\213")) {
      return new GZIPInputStream(in, BUFFER);
    }
    if (head.startsWith("BZh")) {
      return new BZip2CompressorInputStream(in, true);
    }
    if (head.startsWith("PK\3\4")) {
      ZipInputStream zip = new ZipInputStream(in, ISO_8859_1);
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (ZIPPED_EXTRACT.matcher(entry.getName()).matches()) {
          return zip;
        }
        if (ZIPPED_JSON.matcher(entry.getName()).matches()) {
          InputStream json = new BufferedInputStream(zip);
          if (OSM_JSON.matcher(headOf(json)).find()) {
            return json;
          }
        }
      }
      throw new Unreadable("is a zip archive with no .osm, .osm.pbf or Overpass .json file in it");
    }
    throw Unreadable.foreign();
  }

  private static final class Counted extends ProxyInputStream {
    private final Progress progress;
    private final long size;
    private long count;

    Counted(Path file, Progress progress) throws IOException {
      super(new FileInputStream(file.toFile()));
      this.progress = progress;
      this.size = file.toFile().length();
    }

    @Override
    protected void afterRead(int bytes) {
      count += Math.max(0, bytes);
      progress.at("Reading", count, size);
    }
  }
}
