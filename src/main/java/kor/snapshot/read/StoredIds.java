package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import kor.graph.SparseArray;
import kor.limit.Limits;
import kor.snapshot.read.warning.Kinds;
import org.jspecify.annotations.Nullable;

/**
 * The database ids of a snapshot's nodes or edges, each with its fingerprint and its traits. An
 * edited version shares the arrays of the last, until one entry in 16 differs from them.
 */
public final class StoredIds<T> {
  private static final int ENTRY_BYTES = 32;
  private static final int ENTRIES_FOR_EACH_EDITED = 16;

  /** {@code traits} is null for what has left the snapshot. */
  private record Edited<T>(long id, int fingerprint, @Nullable T traits) {}

  private final Flat<T> flat;
  private final SparseArray<Edited<T>> edited;
  private final int editedCount;
  private final int count;
  private final Kinds<T> kinds;
  private final long addedBytes;

  private static final class Flat<T> {
    final int[] lowHalves;

    /** Null unless the ids are wide, which few stores are large enough for. */
    final int @Nullable [] highHalves;

    final int[] fingerprints;

    /** Just one, if all are alike. */
    final List<@Nullable T> traits;

    Flat(int count, boolean wide, boolean alike, IntFunction<Edited<T>> entries) {
      lowHalves = new int[count];
      highHalves = wide ? new int[count] : null;
      fingerprints = new int[count];
      traits = new ArrayList<>(alike ? 1 : count);
      for (int number = 0; number < count; number++) {
        Edited<T> entry = entries.apply(number);
        lowHalves[number] = (int) entry.id();
        if (highHalves != null) {
          highHalves[number] = (int) (entry.id() >>> Integer.SIZE);
        }
        fingerprints[number] = entry.fingerprint();
        if (number == 0 || !alike) {
          traits.add(entry.traits());
        }
      }
    }

    long sizeInBytes() {
      return arrayBytes(lowHalves.length, highHalves != null, traits.size() <= 1);
    }
  }

  private StoredIds(
      Flat<T> flat,
      SparseArray<Edited<T>> edited,
      int editedCount,
      int count,
      Kinds<T> kinds,
      long addedBytes) {
    this.flat = flat;
    this.edited = edited;
    this.editedCount = editedCount;
    this.count = count;
    this.kinds = kinds;
    this.addedBytes = addedBytes;
  }

  private static <T> StoredIds<T> of(Flat<T> flat, Kinds<T> kinds) {
    return new StoredIds<>(
        flat, SparseArray.empty(), 0, flat.lowHalves.length, kinds, flat.sizeInBytes());
  }

  static boolean isWide(long id) {
    return id >>> Integer.SIZE != 0;
  }

  private static long arrayBytes(long count, boolean wide, boolean alike) {
    return count * Integer.BYTES * (2 + (wide ? 1 : 0) + (alike ? 0 : 1));
  }

  /** The heap of ids that have just been read. */
  static long sizeInBytes(long count, boolean wide, Kinds<?> kinds) {
    return arrayBytes(count, wide, kinds.present().size() <= 1) + kinds.sizeInBytes();
  }

  long sizeInBytes() {
    long edits = editedCount == 0 ? 0 : edited.sizeInBytes() + (long) ENTRY_BYTES * editedCount;
    return flat.sizeInBytes() + kinds.sizeInBytes() + edits;
  }

  /** The heap that this version does not share with the one that it was derived from. */
  long addedBytes() {
    return addedBytes + kinds.sizeInBytes();
  }

  public long id(int number) {
    Edited<T> entry = edited.get(number);
    if (entry != null) {
      return entry.id();
    }
    long high = flat.highHalves == null ? 0 : flat.highHalves[number];
    return (high << Integer.SIZE) | Integer.toUnsignedLong(flat.lowHalves[number]);
  }

  public int fingerprint(int number) {
    Edited<T> entry = edited.get(number);
    return entry == null ? flat.fingerprints[number] : entry.fingerprint();
  }

  /** Null for what has left the snapshot. */
  @Nullable T traits(int number) {
    Edited<T> entry = edited.get(number);
    return entry == null ? flat.traits.get(flat.traits.size() == 1 ? 0 : number) : entry.traits();
  }

  /** Only to be read. */
  Kinds<T> kinds() {
    return kinds;
  }

  private Edited<T> entry(int number) {
    return new Edited<>(id(number), fingerprint(number), traits(number));
  }

  private StoredIds<T> folded(Limits limits) {
    boolean wide = IntStream.range(0, count).anyMatch(number -> isWide(id(number)));
    boolean alike = kinds.present().size() == 1 && kinds.count(kind -> true) == count;
    limits.reserve(arrayBytes(count, wide, alike));
    return of(new Flat<>(count, wide, alike, this::entry), kinds);
  }

  /** The next version in the making. */
  static final class Editor<T> {
    private final StoredIds<T> original;
    private final Int2ObjectMap<Edited<T>> changed = new Int2ObjectOpenHashMap<>();

    Editor(StoredIds<T> original) {
      this.original = original;
    }

    /** New numbers must follow the old ones without a gap. */
    void set(int number, long id, int fingerprint, @Nullable T traits) {
      Edited<T> entry = new Edited<>(id, fingerprint, traits);
      if (number < original.count && entry.equals(original.entry(number))) {
        changed.remove(number);
      } else {
        changed.put(number, entry);
      }
    }

    void remove(int number) {
      set(number, original.id(number), 0, null);
    }

    /** Null for what has left the snapshot. */
    @Nullable T traits(int number) {
      Edited<T> entry = changed.get(number);
      return entry == null ? original.traits(number) : entry.traits();
    }

    /** The original itself if nothing was edited. */
    StoredIds<T> build(Limits limits) {
      if (changed.isEmpty()) {
        return original;
      }
      Kinds<T> kinds = original.kinds.copy();
      SparseArray.Draft<Edited<T>> draft = original.edited.draft();
      int editedCount = original.editedCount;
      int count = original.count;
      for (int number : changed.keySet().toIntArray()) {
        Edited<T> entry = changed.get(number);
        T traits = entry.traits() == null ? null : kinds.add(entry.traits());
        T old = number < original.count ? original.traits(number) : null;
        if (old != null) {
          kinds.remove(old);
        }
        draft.set(number, new Edited<>(entry.id(), entry.fingerprint(), traits));
        editedCount += original.edited.get(number) == null ? 1 : 0;
        count = Math.max(count, number + 1);
      }
      long added = draft.copiedBytes() + (long) ENTRY_BYTES * changed.size();
      StoredIds<T> next =
          new StoredIds<>(original.flat, draft.build(), editedCount, count, kinds, added);
      return editedCount > count / ENTRIES_FOR_EACH_EDITED ? next.folded(limits) : next;
    }
  }

  /** Collects ids in the order they are read. */
  static final class Builder<T> {
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList fingerprints = new IntArrayList();

    /** Without the last ones, as long as they repeat. */
    private final List<T> traits = new ArrayList<>();

    void add(long id, int fingerprint, T shared) {
      if (traits.isEmpty() || traitsAt(size()) != shared) {
        while (traits.size() < size()) {
          traits.add(traitsAt(size()));
        }
        traits.add(shared);
      }
      ids.add(id);
      fingerprints.add(fingerprint);
    }

    private T traitsAt(int rank) {
      return traits.get(Math.min(rank, traits.size() - 1));
    }

    int size() {
      return ids.size();
    }

    /** {@code addedAs} gives each number's rank among the calls to {@link #add}. */
    StoredIds<T> build(IntUnaryOperator addedAs, boolean wide, Kinds<T> kinds) {
      IntFunction<Edited<T>> entries =
          number -> {
            int rank = addedAs.applyAsInt(number);
            return new Edited<>(ids.getLong(rank), fingerprints.getInt(rank), traitsAt(rank));
          };
      return of(new Flat<>(size(), wide, kinds.present().size() <= 1, entries), kinds);
    }
  }
}
