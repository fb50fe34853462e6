package kor.tools.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The statements of a script in which each ends with a semicolon at the end of a line. */
public record CypherScript(List<String> statements) {
  private static final Pattern END = Pattern.compile(";[ \\t]*(//.*)?$", Pattern.MULTILINE);
  private static final Pattern COMMENT_LINE = Pattern.compile("^\\s*//.*$", Pattern.MULTILINE);

  public static CypherScript of(String text) {
    return new CypherScript(
        END.splitAsStream(COMMENT_LINE.matcher(text).replaceAll(""))
            .map(String::strip)
            .filter(statement -> !statement.isEmpty())
            .toList());
  }

  public static CypherScript read(Path file) {
    try {
      return of(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void runOn(Neo4jServer server) {
    statements.forEach(server::run);
  }
}
