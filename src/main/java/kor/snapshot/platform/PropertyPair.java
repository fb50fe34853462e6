package kor.snapshot.platform;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.storageengine.api.PropertySelection;

/**
 * Reads two properties of a relationship in one pass, under the caller's privileges. The public API
 * looks up the key and the relationship again for each.
 */
public final class PropertyPair implements AutoCloseable {
  private static final int NO_KEY = -1;

  private final KernelTransaction kernel;
  private final int firstKey;
  private final int secondKey;
  private final PropertySelection keys;

  // Its own, since the parallel runtime refuses the transaction's ambient cursors.
  private final RelationshipScanCursor stored;
  private final PropertyCursor property;

  /** Null stands for a missing property. */
  public record Found(@Nullable Object first, @Nullable Object second) {}

  PropertyPair(KernelTransaction kernel, @Nullable String first, @Nullable String second) {
    this.kernel = kernel;
    this.firstKey = first == null ? NO_KEY : kernel.tokenRead().propertyKey(first);
    this.secondKey = second == null ? NO_KEY : kernel.tokenRead().propertyKey(second);
    this.keys =
        PropertySelection.selection(
            IntStream.of(firstKey, secondKey).filter(key -> key >= 0).distinct().toArray());
    this.stored =
        kernel
            .cursors()
            .allocateRelationshipScanCursor(kernel.cursorContext(), kernel.memoryTracker());
    this.property =
        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker());
  }

  /** Throws {@link NotFoundException} if the relationship is deleted. */
  public Found of(Relationship relationship) {
    kernel.dataRead().singleRelationship(Ids.of(relationship), stored);
    if (!stored.next()) {
      throw new NotFoundException("The relationship is deleted");
    }
    Object first = null;
    Object second = null;
    stored.properties(property, keys);
    while (property.next()) {
      int key = property.propertyKey();
      Object value = property.propertyValue().asObjectCopy();
      first = key == firstKey ? value : first;
      second = key == secondKey ? value : second;
    }
    return new Found(first, second);
  }

  @Override
  public void close() {
    property.close();
    stored.close();
  }
}
