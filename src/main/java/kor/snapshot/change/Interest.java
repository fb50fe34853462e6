package kor.snapshot.change;

import java.util.Set;

/** Which writes matter to a snapshot. */
public interface Interest {
  /**
   * For a Cypher query, which may have read anything, and for privileges, which may depend on
   * anything.
   */
  Interest ANY_WRITE =
      new Interest() {
        @Override
        public Set<String> propertyKeys() {
          return Set.of();
        }

        @Override
        public boolean isTouchedBy(Change change) {
          return true;
        }

        @Override
        public void collect(Change change, Backlog backlog) {
          backlog.lose();
        }
      };

  /** The property keys that the snapshot reads. */
  Set<String> propertyKeys();

  boolean isTouchedBy(Change change);

  /** Adds all that the snapshot has to read again, even where that can alter no route. */
  void collect(Change change, Backlog backlog);
}
