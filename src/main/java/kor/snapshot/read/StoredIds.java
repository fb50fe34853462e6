package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The database ids of a snapshot's nodes or edges, each with its fingerprint. */
public final class StoredIds {
  private final int[] lowHalves;

  /** Null unless the ids are wide, which few stores are large enough for. */
  private final int @Nullable [] highHalves;

  private final int[] fingerprints;

  private StoredIds(int count, boolean wide) {
    this.lowHalves = new int[count];
    this.highHalves = wide ? new int[count] : null;
    this.fingerprints = new int[count];
  }

  static boolean isWide(long id) {
    return id >>> Integer.SIZE != 0;
  }

  static long sizeInBytes(long count, boolean wide) {
    return count * Integer.BYTES * (wide ? 3 : 2);
  }

  public long id(int number) {
    long high = highHalves == null ? 0 : highHalves[number];
    return (high << Integer.SIZE) | Integer.toUnsignedLong(lowHalves[number]);
  }

  public int fingerprint(int number) {
    return fingerprints[number];
  }

  /** Collects ids in the order they are read. */
  static final class Builder {
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList fingerprints = new IntArrayList();

    void add(long id, int fingerprint) {
      ids.add(id);
      fingerprints.add(fingerprint);
    }

    int size() {
      return ids.size();
    }

    /** {@code addedAs} gives each number's rank among the calls to {@link #add}. */
    StoredIds build(IntUnaryOperator addedAs, boolean wide) {
      StoredIds built = new StoredIds(size(), wide);
      for (int number = 0; number < size(); number++) {
        int rank = addedAs.applyAsInt(number);
        long id = ids.getLong(rank);
        built.lowHalves[number] = (int) id;
        if (built.highHalves != null) {
          built.highHalves[number] = (int) (id >>> Integer.SIZE);
        }
        built.fingerprints[number] = fingerprints.getInt(rank);
      }
      return built;
    }
  }
}
