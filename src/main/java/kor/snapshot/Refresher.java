package kor.snapshot;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.Definition.OwnedName;
import kor.snapshot.RefreshTurns.Turn;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.read.Caller;
import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/**
 * Brings snapshots up to date. A query follows a change itself. A full reading runs in the
 * background, so that it outlives the query that began it. Only what may hold uncommitted writes
 * has to be read in the caller's own transaction.
 */
final class Refresher implements AutoCloseable {
  private static final int MOST_THREADS = 16;

  /**
   * A failure is remembered only if all queries need that refresh, since the next would fail alike.
   */
  private enum Purpose {
    NEEDED_BY_ALL,
    OTHER
  }

  private final GraphDatabaseAPI database;
  private final Catalog catalog;
  private final ChangeFeed feed;
  private final SnapshotMemory memory;
  private final FailedRefreshes failures;

  // Apart, so that changes are still followed while a worn graph is read.
  private final RefreshTurns following = new RefreshTurns();
  private final RefreshTurns reading = new RefreshTurns();

  private final ExecutorService background =
      new ThreadPoolExecutor(
          0, MOST_THREADS, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Refresher::daemon);

  Refresher(GraphDatabaseAPI database, Catalog catalog, ChangeFeed feed, SnapshotMemory memory) {
    this.database = database;
    this.catalog = catalog;
    this.feed = feed;
    this.memory = memory;
    this.failures = new FailedRefreshes(memory);
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "kor-refresh");
    thread.setDaemon(true);
    return thread;
  }

  BackgroundCaller owner(Caller caller) {
    return BackgroundCaller.of(caller, database);
  }

  /**
   * A snapshot that is up to date for the caller, who must release it. Null if the work of another
   * has ended meanwhile, so that the caller should look again.
   */
  @Nullable Snapshot refresh(Definition definition, Caller caller, BooleanSupplier stillNeeded) {
    if (catalog.hasDraft(definition.key, caller.state())
        || SnapshotBuild.makesDraft(definition, caller)
        || caller.state().changesSchema()) {
      return followOrRead(definition, caller, Purpose.OTHER);
    }
    failures.throwIfStillShortOfMemory(definition.key, feed.lastCommitted());
    BackgroundCaller owner = owner(caller);
    try (Turn turn = following.tryTake(definition)) {
      if (turn == null) {
        following.awaitCurrent(definition.key, caller);
        return null;
      }
      if (!stillNeeded.getAsBoolean()) {
        return null;
      }
      Snapshot followed = followOrHandOver(definition, caller, owner);
      if (followed != null) {
        return followed;
      }
    }
    return awaitReading(definition, caller, owner, stillNeeded);
  }

  /** A caller whose time is too short even for this must not fail for ever. */
  private @Nullable Snapshot followOrHandOver(
      Definition definition, Caller caller, BackgroundCaller owner) {
    try {
      return follow(definition, caller, Purpose.NEEDED_BY_ALL);
    } catch (RuntimeException e) {
      if (!(e instanceof UserError)) {
        startInBackground(definition, owner, false);
      }
      throw e;
    }
  }

  private @Nullable Snapshot awaitReading(
      Definition definition, Caller caller, BackgroundCaller owner, BooleanSupplier stillNeeded) {
    Turn turn = reading.tryTake(definition);
    if (turn == null) {
      reading.awaitCurrent(definition.key, caller);
      return null;
    }
    CompletableFuture<Snapshot> result = null;
    try {
      failures.throwIfStillShortOfMemory(definition.key, feed.lastCommitted());
      if (!stillNeeded.getAsBoolean()) {
        return null;
      }
      result = start(turn, owner, reader -> read(definition, reader, Purpose.NEEDED_BY_ALL));
    } catch (RejectedExecutionException allThreadsBusy) {
      return read(definition, caller, Purpose.NEEDED_BY_ALL);
    } finally {
      if (result == null) {
        turn.close();
      }
    }
    return collect(result, turn, caller);
  }

  private static @Nullable Snapshot collect(
      CompletableFuture<Snapshot> result, Turn turn, Caller caller) {
    try {
      turn.await(caller);
    } catch (RuntimeException gaveUp) {
      var unused = result.thenAccept(Snapshot::release);
      throw gaveUp;
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      if (turn.definition.retired) {
        return null;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Refreshes a snapshot that nobody waits for, unless that is under way or has just failed. */
  boolean startAhead(Definition definition, BackgroundCaller owner, boolean readAll) {
    return failures.allowsAhead(definition) && startInBackground(definition, owner, readAll);
  }

  private boolean startInBackground(
      Definition definition, BackgroundCaller owner, boolean readAll) {
    Turn turn = reading.tryTake(definition);
    if (turn == null) {
      return false;
    }
    try {
      var unused =
          start(turn, owner, reader -> refreshAhead(definition, reader, readAll))
              .thenAccept(Snapshot::release);
      return true;
    } catch (RejectedExecutionException allThreadsBusy) {
      turn.close();
      return false;
    }
  }

  private Snapshot refreshAhead(Definition definition, Caller reader, boolean readAll) {
    try {
      return readAll
          ? read(definition, reader, Purpose.OTHER)
          : followOrRead(definition, reader, Purpose.NEEDED_BY_ALL);
    } catch (RuntimeException e) {
      failures.failedAhead(definition);
      if (!definition.retired && !background.isShutdown()) {
        String name = Text.of(definition.key.name());
        reader.progress().log("could not refresh %s: %s".formatted(name, e.getMessage()));
      }
      throw e;
    }
  }

  /** Ends the turn once the result is there. */
  private CompletableFuture<Snapshot> start(
      Turn turn, BackgroundCaller owner, Function<Caller, Snapshot> work) {
    Runnable cancellation =
        () -> {
          if (turn.definition.retired || background.isShutdown()) {
            throw UserError.outdated("The snapshot was dropped while it was being read.");
          }
        };
    CompletableFuture<Snapshot> result =
        CompletableFuture.supplyAsync(() -> owner.run(cancellation, work), background);
    var unused = result.whenComplete((snapshot, failure) -> turn.close());
    return result;
  }

  private Snapshot followOrRead(Definition definition, Caller caller, Purpose purpose) {
    Snapshot followed = follow(definition, caller, purpose);
    return followed == null ? read(definition, caller, purpose) : followed;
  }

  private @Nullable Snapshot follow(Definition definition, Caller caller, Purpose purpose) {
    Snapshot last = catalog.acquire(definition.key.name(), caller);
    if (last == null) {
      return null;
    }
    try {
      if (last.definition != definition
          || !last.watch.mayBeFollowed()
          || last.wasReadWithOtherClearance(caller)) {
        return null;
      }
      Snapshot next = build(definition, caller, purpose, build -> build.follow(last));
      if (next == null && purpose == Purpose.NEEDED_BY_ALL) {
        last.watch.stopFollowing();
      }
      return next;
    } finally {
      last.release();
    }
  }

  private Snapshot read(Definition definition, Caller caller, Purpose purpose) {
    return Objects.requireNonNull(build(definition, caller, purpose, SnapshotBuild::read));
  }

  private @Nullable Snapshot build(
      Definition definition,
      Caller caller,
      Purpose purpose,
      Function<SnapshotBuild, @Nullable Snapshot> work) {
    long commit = feed.lastCommitted();
    try (SnapshotBuild build = new SnapshotBuild(definition, caller, feed, catalog, memory)) {
      try {
        return work.apply(build);
      } catch (UserError e) {
        if (purpose == Purpose.NEEDED_BY_ALL && build.reservation.lacked() > 0) {
          failures.lackedMemory(definition.key, e, build.reservation.lacked(), commit);
        }
        throw e;
      }
    }
  }

  /** After a name was dropped or defined anew. Waits until its old reading has let go. */
  void forget(OwnedName key, Caller caller) {
    Turn turn = reading.current(key);
    if (turn != null && turn.definition.retired) {
      turn.await(caller);
    }
    failures.forget(key);
  }

  @Override
  public void close() {
    background.shutdown();
  }
}
