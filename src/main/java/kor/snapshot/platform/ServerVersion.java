package kor.snapshot.platform;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.neo4j.kernel.internal.Version;

/** What differs between the Neo4j releases that the one jar runs on. */
public final class ServerVersion {
  /** Whether Bolt can send a path that crosses a relationship twice. */
  public static final boolean SENDS_REPEATED_RELATIONSHIPS =
      isAtLeast(Version.getNeo4jVersion(), 2025, 10, 1);

  private ServerVersion() {}

  static boolean isAtLeast(String version, int... least) {
    int[] parts =
        Pattern.compile("\\d{1,9}")
            .matcher(version)
            .results()
            .map(MatchResult::group)
            .mapToInt(Integer::parseInt)
            .toArray();
    return Arrays.compare(parts, least) >= 0;
  }
}
