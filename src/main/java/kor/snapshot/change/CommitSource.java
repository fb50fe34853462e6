package kor.snapshot.change;

import java.util.OptionalLong;
import java.util.function.LongPredicate;

/** A database's commits, which have consecutive ids. */
public interface CommitSource {
  /** A commit in flight. Any thread may ask it. */
  interface Commit {
    /** What it writes, as far as that was known when it began. */
    Change announced();

    /** Whether another plugin's trigger has added to what was announced. */
    boolean hasGrown();

    /** Empty until it is applied, although it takes its id before. */
    OptionalLong id();

    /** Tells the listener now if it is applied, since other listeners may hold that news up. */
    void reportIfApplied();
  }

  /** Hears of the commits made through this server: not, on a cluster, those of another member. */
  interface Listener {
    void committing(Commit commit);

    void committed(Change change, long id);

    /** Comes last. Without {@link #committed}, it was rolled back or stays unexplained. */
    void ended(Commit commit);
  }

  /** The highest id that is durable. Its data may not be readable yet. */
  long lastCommitted();

  /** The highest id up to which all commits are readable. */
  long lastApplied();

  /** The ids of the commits that are wholly readable now. */
  LongPredicate applied();

  /** Calls the listener until the returned action is run. */
  Runnable listen(Listener listener);
}
