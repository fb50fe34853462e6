package kor.plan;

import java.util.function.Function;
import kor.distance.hierarchy.Hierarchy;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/** One query's access to the index. */
interface IndexReader {
  /** Whether the index is likely to save this query work. */
  boolean pays(Query query);

  /**
   * Runs short work while the hierarchy is at the query's version. Null if it has to do without.
   */
  <T> @Nullable T read(Function<Hierarchy, T> work);

  /**
   * The same for work that goes on from a reading. If the hierarchy has moved on, it stays there.
   */
  <T> @Nullable T readAgain(Function<Hierarchy, @Nullable T> work);
}
