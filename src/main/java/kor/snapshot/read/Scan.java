package kor.snapshot.read;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;

/** A pass over stored entities that shows its progress and can be cancelled. */
final class Scan {
  private static final int ENTITIES_BETWEEN_CHECKS = 256;
  private static final int ENTITIES_BETWEEN_REPORTS = 1 << 14;

  private Scan() {}

  static <T> void each(
      Caller caller, String kind, ResourceIterator<T> entities, Consumer<T> action) {
    try (entities) {
      each(caller, kind, entities::hasNext, () -> action.accept(entities.next()));
    }
  }

  static void each(Caller caller, String kind, BooleanSupplier advance, Runnable action) {
    for (long done = 0; advance.getAsBoolean(); done++) {
      if (done % ENTITIES_BETWEEN_CHECKS == 0) {
        caller.limits().check();
      }
      if (done % ENTITIES_BETWEEN_REPORTS == 0) {
        caller.progress().report(String.format(Locale.ROOT, "reading %s, %,d done", kind, done));
      }
      try {
        action.run();
      } catch (NotFoundException deletedMeanwhile) {
        // It is left out, as if the scan had come a moment later.
      }
    }
  }
}
