package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The database ids of a snapshot's nodes or edges, each with its fingerprint. */
public final class StoredIds {
  static final int BYTES_EACH = Long.BYTES + Integer.BYTES;

  private final long[] ids;
  private final int[] fingerprints;

  private StoredIds(long[] ids, int[] fingerprints) {
    this.ids = ids;
    this.fingerprints = fingerprints;
  }

  public long id(int number) {
    return ids[number];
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

    StoredIds build() {
      return new StoredIds(ids.toLongArray(), fingerprints.toIntArray());
    }

    /** Number {@code i} is the one added as {@code addedAs[i]}. */
    StoredIds build(int[] addedAs) {
      StoredIds sorted = new StoredIds(new long[addedAs.length], new int[addedAs.length]);
      for (int i = 0; i < addedAs.length; i++) {
        sorted.ids[i] = ids.getLong(addedAs[i]);
        sorted.fingerprints[i] = fingerprints.getInt(addedAs[i]);
      }
      return sorted;
    }
  }
}
