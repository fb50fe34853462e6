package kor.snapshot.platform;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.internal.Version;

/** What differs between the Neo4j releases that the one jar runs on. */
public final class ServerVersion {
  /** Whether Bolt can send a path that crosses a relationship twice. */
  public static final boolean SENDS_REPEATED_RELATIONSHIPS =
      isAtLeast(Version.getNeo4jVersion(), 2025, 10, 1);

  /** Why kor is off in this server; null if it is on. */
  public static final @Nullable String TOO_OLD = whyTooOld(Version.getNeo4jVersion());

  private ServerVersion() {}

  /** Neo4j 4 cannot load the jar at all, so a lower number, or none, is that of a custom build. */
  static @Nullable String whyTooOld(String version) {
    return isAtLeast(version, 5) && !isAtLeast(version, 5, 26)
        ? "kor is off: it needs Neo4j 5.26 or later, and this is %s. Upgrade Neo4j, or take kor's jar out of plugins/."
            .formatted(version)
        : null;
  }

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
