package kor.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.Definition.OwnedName;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.memory.SnapshotMemory.Evictable;
import kor.snapshot.platform.OpenTransaction;
import kor.snapshot.read.Caller;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots of one database. One that holds uncommitted writes is a draft: only its transaction
 * sees it, and it is published or discarded as that commits or rolls back.
 */
final class Catalog implements SnapshotMemory.Holder {
  /**
   * Snapshots of config maps. Every commit is checked against each, so memory is not the only
   * limit.
   */
  static final int MOST_CACHED = 256;

  /** For each user, for the same reason. */
  static final int MOST_NAMED = 4096;

  /** What a running transaction has here. */
  private record Pending(
      OpenTransaction transaction,
      Map<OwnedName, Snapshot> drafts,
      Map<OwnedName, SnapshotBuild> projections) {}

  private final Map<OwnedName, Snapshot> published = new HashMap<>();
  private final Map<Long, Pending> pending = new HashMap<>();
  private boolean closed;

  /** The caller's own snapshot of that name, or else a shared one. The caller must release it. */
  synchronized @Nullable Snapshot acquire(String name, Caller caller) {
    discardEnded();
    Snapshot found = own(name, caller);
    if (found == null) {
      found = sharedByAnother(name, caller);
    }
    return found == null ? null : found.retain();
  }

  /** All that {@link #acquire} can return, by name. The caller must release them. */
  synchronized List<Snapshot> acquireAll(Caller caller) {
    discardEnded();
    List<Snapshot> all = new ArrayList<>();
    for (String name : names(caller)) {
      Snapshot found = acquire(name, caller);
      if (found != null) {
        all.add(found);
      }
    }
    return all;
  }

  /** The snapshot that all of its owner's transactions see. The caller must release it. */
  synchronized @Nullable Snapshot acquirePublished(OwnedName key) {
    Snapshot found = published.get(key);
    return found == null ? null : found.retain();
  }

  /** Those of all users, by owner and name. The caller must release them. */
  synchronized List<Snapshot> acquirePublished() {
    discardEnded();
    return published.values().stream()
        .sorted(
            Comparator.comparing((Snapshot each) -> each.definition.key.owner())
                .thenComparing(each -> each.definition.key.name()))
        .map(Snapshot::retain)
        .toList();
  }

  synchronized boolean isPublished(Snapshot snapshot) {
    return published.get(snapshot.definition.key) == snapshot;
  }

  synchronized boolean hasDraft(OwnedName key, OpenTransaction maker) {
    return draftsOf(maker).containsKey(key);
  }

  /** Refuses a new name that its owner may not have. */
  synchronized void admit(Definition definition, Caller caller) {
    OwnedName key = definition.key;
    Snapshot rival = definition.options.shared() ? sharedByAnother(key.name(), caller) : null;
    if (rival != null) {
      throw UserError.refused(
          "%s already shares a graph named %s. Choose another name."
              .formatted(Text.of(rival.definition.key.owner()), Text.of(key.name())));
    }
    if (published.size() + draftsOf(caller.state()).size() < MOST_NAMED) {
      return;
    }
    long others =
        Stream.concat(published.values().stream(), draftsOf(caller.state()).values().stream())
            .map(snapshot -> snapshot.definition)
            .filter(each -> each.isOwnedBy(caller) && !each.isCached() && !each.key.equals(key))
            .map(each -> each.key)
            .distinct()
            .count();
    if (others >= MOST_NAMED) {
      throw UserError.refused(
          ("You have %s named snapshots in this database, which is the limit. Free some with"
                  + " kor.drop, or pass a graph config map in place of a name.")
              .formatted(others));
    }
  }

  synchronized List<String> names(Caller caller) {
    return Stream.concat(published.values().stream(), draftsOf(caller.state()).values().stream())
        .map(snapshot -> snapshot.definition)
        .filter(definition -> definition.isVisibleTo(caller))
        .map(definition -> definition.key.name())
        .sorted()
        .distinct()
        .toList();
  }

  synchronized @Nullable Snapshot sharedByAnother(String name, Caller caller) {
    return published.values().stream()
        .filter(snapshot -> snapshot.definition.key.name().equals(name))
        .filter(snapshot -> snapshot.definition.options.shared())
        .filter(snapshot -> !snapshot.definition.isOwnedBy(caller))
        .min(Comparator.comparing(snapshot -> snapshot.definition.key.owner()))
        .orElse(null);
  }

  private @Nullable Snapshot own(String name, Caller caller) {
    OwnedName key = new OwnedName(caller.user(), name);
    Snapshot draft = draftsOf(caller.state()).get(key);
    return draft == null || draft.definition.retired ? published.get(key) : draft;
  }

  /** Takes over one hold on the snapshot, which also supersedes a draft of its maker's. */
  synchronized void publish(Snapshot snapshot, OpenTransaction maker) {
    release(draftsOf(maker).remove(snapshot.definition.key));
    publish(snapshot);
  }

  private void publish(Snapshot snapshot) {
    Snapshot present = published.get(snapshot.definition.key);
    if (closed
        || snapshot.definition.retired
        || (present != null && present.supersedes(snapshot))) {
      snapshot.release();
      return;
    }
    Snapshot replaced = published.put(snapshot.definition.key, snapshot);
    if (replaced != null && replaced.definition != snapshot.definition) {
      replaced.definition.retired = true;
    }
    release(replaced);
    if (replaced == null && snapshot.definition.isCached() && cached().count() > MOST_CACHED) {
      cached().min(Comparator.comparingLong(each -> each.lastUsedNanos)).ifPresent(this::evict);
    }
  }

  /** Takes over one hold on the snapshot. */
  synchronized void addDraft(Snapshot snapshot, OpenTransaction maker) {
    release(closed ? snapshot : pendingOf(maker).drafts().put(snapshot.definition.key, snapshot));
  }

  /** An aggregation is not told when its query fails, so its build is closed from here. */
  synchronized void addProjection(SnapshotBuild build, OpenTransaction maker) {
    if (pendingOf(maker).projections().putIfAbsent(build.definition.key, build) != null) {
      build.close();
      throw UserError.argument(
          ("kor.project is making %s twice in one query. Return nothing beside kor.project(...),"
                  + " since other columns split the rows into groups, or give each group a name.")
              .formatted(Text.of(build.definition.key.name())));
    }
  }

  synchronized void removeProjection(SnapshotBuild build, OpenTransaction maker) {
    pendingOf(maker).projections().remove(build.definition.key);
    build.close();
  }

  /** Removes the caller's own snapshot of that name. */
  synchronized Snapshot.@Nullable Summary drop(String name, Caller caller) {
    discardEnded();
    Snapshot dropped = own(name, caller);
    if (dropped == null) {
      return null;
    }
    Snapshot.Summary summary = dropped.summary();
    for (Map<OwnedName, Snapshot> holder : List.of(draftsOf(caller.state()), published)) {
      Snapshot removed = holder.remove(dropped.definition.key);
      if (removed != null) {
        removed.definition.retired = true;
        removed.release();
      }
    }
    return summary;
  }

  /** Removes any user's snapshot. Drafts of it are never published. */
  synchronized Snapshot.@Nullable Summary drop(OwnedName key) {
    Snapshot dropped = published.remove(key);
    if (dropped == null) {
      return null;
    }
    Snapshot.Summary summary = dropped.summary();
    dropped.definition.retired = true;
    dropped.release();
    return summary;
  }

  synchronized void committed(long transaction) {
    Pending ended = pending.remove(transaction);
    if (ended != null) {
      ended.drafts().values().forEach(this::publish);
      ended.projections().values().forEach(SnapshotBuild::close);
    }
    discardEnded();
  }

  synchronized void close() {
    closed = true;
    pending.values().forEach(Catalog::discard);
    pending.clear();
    published.values().forEach(Snapshot::release);
    published.clear();
  }

  @Override
  public synchronized void dropCaches() {
    discardEnded();
    published.values().forEach(Snapshot::clearCache);
  }

  @Override
  public synchronized Stream<Evictable> indexes() {
    return List.copyOf(published.values()).stream()
        .map(snapshot -> new Evictable(snapshot.lastUsedNanos, snapshot.prepared::clearIndex));
  }

  @Override
  public synchronized Stream<Evictable> evictables() {
    List<Evictable> evictables =
        cached()
            .filter(Snapshot::isIdle)
            .map(snapshot -> new Evictable(snapshot.lastUsedNanos, () -> evict(snapshot)))
            .toList();
    return evictables.stream();
  }

  @Override
  public synchronized long reclaimableBytes() {
    return published.values().stream().mapToLong(Snapshot::cacheBytes).sum()
        + cached().filter(Snapshot::isIdle).mapToLong(snapshot -> snapshot.share.bytes).sum();
  }

  private Stream<Snapshot> cached() {
    return published.values().stream().filter(snapshot -> snapshot.definition.isCached());
  }

  private synchronized void evict(Snapshot snapshot) {
    if (published.remove(snapshot.definition.key, snapshot)) {
      snapshot.release();
    }
  }

  private Pending pendingOf(OpenTransaction transaction) {
    return pending.computeIfAbsent(
        transaction.number(), unused -> new Pending(transaction, new HashMap<>(), new HashMap<>()));
  }

  private Map<OwnedName, Snapshot> draftsOf(OpenTransaction transaction) {
    Pending own = pending.get(transaction.number());
    return own == null ? new HashMap<>() : own.drafts();
  }

  /** No listener hears of a plain rollback, so those are looked for. */
  private void discardEnded() {
    for (Pending each : List.copyOf(pending.values())) {
      if (each.transaction().hasEnded()) {
        pending.remove(each.transaction().number());
        discard(each);
      }
    }
  }

  private static void discard(Pending ended) {
    ended.drafts().values().forEach(Snapshot::release);
    ended.projections().values().forEach(SnapshotBuild::close);
  }

  private static void release(@Nullable Snapshot snapshot) {
    if (snapshot != null) {
      snapshot.release();
    }
  }
}
