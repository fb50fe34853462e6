package kor.snapshot.platform;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.storageengine.api.PropertySelection;
import org.neo4j.values.storable.NumberValue;
import org.neo4j.values.storable.Value;

/**
 * Some properties of the entity that was read last, found in one pass. The public API looks up the
 * key and the entity again for each. It knows only the keys that existed when it was made.
 */
public final class PropertyValues {
  private static final int NO_KEY = -1;

  final PropertySelection selection;

  private final List<@Nullable String> names;
  private final int[] keys;
  private final @Nullable Value[] values;
  private boolean isEmpty;

  /** A null name stands for a property that nothing has. */
  PropertyValues(KernelTransaction kernel, List<@Nullable String> names) {
    this.names = names;
    keys =
        names.stream()
            .mapToInt(name -> name == null ? NO_KEY : kernel.tokenRead().propertyKey(name))
            .toArray();
    selection =
        PropertySelection.selection(
            Arrays.stream(keys).filter(key -> key >= 0).distinct().toArray());
    values = new Value[keys.length];
  }

  void fillFrom(PropertyCursor properties) {
    Arrays.fill(values, null);
    isEmpty = true;
    while (properties.next()) {
      int key = properties.propertyKey();
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] == key) {
          values[i] = properties.propertyValue();
          isEmpty = false;
        }
      }
    }
  }

  public boolean isEmpty() {
    return isEmpty;
  }

  public boolean has(int position) {
    return values[position] != null;
  }

  /** NaN unless it is stored as a number. */
  public double number(int position) {
    return values[position] instanceof NumberValue number ? number.doubleValue() : Double.NaN;
  }

  /** As the public API gives it; null if it is missing. */
  public @Nullable Object get(int position) {
    Value value = values[position];
    return value == null ? null : value.asObjectCopy();
  }

  public @Nullable Object get(String name) {
    return get(names.indexOf(name));
  }
}
