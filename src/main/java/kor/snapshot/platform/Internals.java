package kor.snapshot.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of the internals that kor uses this Neo4j lacks, and what follows from that. */
public final class Internals {
  public static final Internals OF_THIS_SERVER = new Internals(Internals.class.getClassLoader());

  private final List<String> warnings = new ArrayList<>();
  private @Nullable String whyOff;
  private boolean canListen;

  Internals(ClassLoader loader) {
    try {
      check(new Linkage(loader));
    } catch (RuntimeException | LinkageError e) {
      whyOff = off(Set.of(e.toString()));
    }
  }

  private void check(Linkage linkage) {
    Set<String> toRead =
        linkage.missingFor(
            "BackgroundTransactions",
            "DatabaseCommits",
            "Ids",
            "OpenTransaction",
            "PropertyValues",
            "StateSummary",
            "StoredEntities",
            "StoredNodes",
            "StoredRelationships");
    if (toRead.isEmpty() && !DatabaseCommits.findsLastApplied()) {
      toRead.add("the id of the last applied commit");
    }
    if (toRead.isEmpty() && !StateSummary.findsChangedProperties()) {
      toRead.add("a transaction's list of changed properties");
    }
    if (!toRead.isEmpty()) {
      whyOff = off(toRead);
      return;
    }
    Set<String> toListen = linkage.missingFor("CommitListener");
    canListen = toListen.isEmpty();
    warnOf(
        toListen,
        "kor cannot listen to commits",
        "After any commit every snapshot is stale, and an automatic one is read in full. A snapshot"
            + " of uncommitted writes ends with its transaction.");
    warnOf(
        linkage.missingFor("CommitSummary"),
        "kor cannot tell what a commit wrote",
        "After any write every snapshot may be stale, and an automatic one read in full.");
    if (!ReadPrivileges.asksForAllKeysAtOnce()) {
      warnOf(
          linkage.missingFor("ReadPrivileges"),
          "kor cannot tell what privileges hide",
          "Every user counts as a restricted reader, whose snapshots are read in full after any write.");
    }
    if (!OpenTransaction.findsLastCommitBeforeStart()) {
      warnOf(
          Set.of("the id of the last commit before a transaction"),
          "kor cannot tell when a kor.project query began",
          "Projected snapshots always say that they are stale.");
    }
  }

  private static String off(Set<String> missing) {
    return describe(missing, "kor is off", "Its procedures refuse every call.");
  }

  private void warnOf(Set<String> missing, String loss, String consequence) {
    if (!missing.isEmpty()) {
      warnings.add(describe(missing, loss, consequence));
    }
  }

  private static String describe(Set<String> missing, String loss, String consequence) {
    return ("%s, since this Neo4j has changed or dropped %s. %s Writes to the database are not"
            + " affected. Install a release of kor that supports this Neo4j.")
        .formatted(loss, String.join(", ", missing), consequence);
  }

  /** Null if kor can work. */
  public @Nullable String whyOff() {
    return whyOff;
  }

  /** What works less well than it should. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  boolean canListen() {
    return canListen;
  }
}
