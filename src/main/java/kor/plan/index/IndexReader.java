package kor.plan.index;

import java.util.function.Function;
import kor.distance.hierarchy.Hierarchy;
import org.jspecify.annotations.Nullable;

/** One query's access to the index. */
public interface IndexReader {
  /** Whether it needs neither a build nor a repair for the query's version. */
  boolean isReady();

  /**
   * Runs short work while the hierarchy is at the query's version. Null if it has to do without.
   */
  <T> @Nullable T read(Function<Hierarchy, T> work);

  /**
   * The same for work that goes on from a reading. If the hierarchy has moved on, it stays there.
   */
  <T> @Nullable T readAgain(Function<Hierarchy, @Nullable T> work);
}
