package kor.tools.osm;

import java.nio.file.Path;

/** A file that cannot be imported. The message is one sentence that begins with its name. */
public final class BadExtractException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BadExtractException(Path file, String fault) {
    super(file + " " + fault + ".");
  }
}
