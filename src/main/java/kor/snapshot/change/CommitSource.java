package kor.snapshot.change;

/** A database's commits, which have consecutive ids. */
public interface CommitSource {
  /** Hears of the commits made through this server: not, on a cluster, those of another member. */
  interface Listener {
    void committing(Change change);

    void committed(Change change, long id);

    void rolledBack(Change change);
  }

  /** The highest id that is durable. Its data may not be readable yet. */
  long lastCommitted();

  /** The highest id up to which all commits are readable. */
  long lastApplied();

  /** Calls the listener until the returned action is run. */
  Runnable listen(Listener listener);
}
