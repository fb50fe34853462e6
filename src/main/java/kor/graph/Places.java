package kor.graph;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kor.hours.OpeningHours;
import org.jspecify.annotations.Nullable;

/** The usual stays and the opening hours of nodes. Immutable; a node with neither takes no room. */
public final class Places {
  public static final Places NONE = new Builder().sorted();

  private final int[] nodesWithStay;
  private final double[] stays;
  private final int[] nodesWithHours;
  private final OpeningHours[] hours;

  private final Edits edits;

  private record Place(double stay, @Nullable OpeningHours hours) {
    long bytes() {
      return 24 + (hours == null ? 0 : hours.sizeInBytes());
    }
  }

  /** The edited nodes, which override the arrays, and the heap of both together. */
  private record Edits(SparseArray<Place> places, long bytes, long addedBytes) {}

  private Places(
      int[] nodesWithStay,
      double[] stays,
      int[] nodesWithHours,
      OpeningHours[] hours,
      Edits edits) {
    this.nodesWithStay = nodesWithStay;
    this.stays = stays;
    this.nodesWithHours = nodesWithHours;
    this.hours = hours;
    this.edits = edits;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** In budget units; 0 if the node has none. */
  public double stay(int node) {
    Place edited = edits.places().get(node);
    if (edited != null) {
      return edited.stay();
    }
    int position = Arrays.binarySearch(nodesWithStay, node);
    return position < 0 ? 0 : stays[position];
  }

  /** Null if they are missing or unreadable. Equal values that were read together share one. */
  public @Nullable OpeningHours hours(int node) {
    Place edited = edits.places().get(node);
    if (edited != null) {
      return edited.hours();
    }
    int position = Arrays.binarySearch(nodesWithHours, node);
    return position < 0 ? null : hours[position];
  }

  public long sizeInBytes() {
    return edits.bytes();
  }

  /** The heap that this version does not share with the one that it was derived from. */
  public long addedBytes() {
    return edits.addedBytes();
  }

  /** A version in which these nodes have what the builder has for them, at the cost of those. */
  public Places with(IntSet nodes, Builder from) {
    SparseArray.Draft<Place> draft = edits.places().draft();
    long added = 0;
    long replaced = 0;
    for (int node : nodes.toIntArray()) {
      Place old = new Place(stay(node), hours(node));
      Place next = new Place(from.stays.get(node), from.hours.get(node));
      if (!next.equals(old)) {
        replaced += edits.places().get(node) == null ? 0 : old.bytes();
        added += next.bytes();
        draft.set(node, next);
      }
    }
    if (added == 0) {
      return this;
    }
    SparseArray<Place> places = draft.build();
    long grown = added - replaced + places.sizeInBytes() - edits.places().sizeInBytes();
    Edits next = new Edits(places, edits.bytes() + grown, added + draft.copiedBytes());
    return new Places(nodesWithStay, stays, nodesWithHours, hours, next);
  }

  /** Collects stays and hours, in any order of nodes, and parses each distinct value once. */
  public static final class Builder {
    private static final int BYTES_PER_STAY = Integer.BYTES + Double.BYTES;
    private static final int BYTES_PER_HOURS = 2 * Integer.BYTES;

    /** A hash table holds four slots for each entry while it doubles. */
    private static final int SLOTS_PER_ENTRY = 4;

    private static final int BYTES_PER_TEXT = 136;

    private final Int2DoubleOpenHashMap stays = new Int2DoubleOpenHashMap();
    private final Int2ObjectOpenHashMap<OpeningHours> hours = new Int2ObjectOpenHashMap<>();
    private final Map<List<String>, Optional<OpeningHours>> parsed = new HashMap<>();
    private long parsedBytes;
    private long textBytes;

    private Builder() {}

    public Builder stay(int node, double stay) {
      if (!GraphBuilder.isWeight(stay)) {
        throw new IllegalArgumentException("Not a stay: " + stay);
      }
      if (stay > 0) {
        stays.put(node, stay);
      } else {
        stays.remove(node);
      }
      return this;
    }

    /** Text that cannot be read leaves the node's hours unknown. */
    public Builder hours(int node, String text) {
      return hours(node, List.of(text));
    }

    /** Each text adds its times. */
    public Builder hours(int node, List<String> texts) {
      parsed
          .computeIfAbsent(texts, this::parse)
          .ifPresentOrElse(known -> hours.put(node, known), () -> hours.remove(node));
      return this;
    }

    /** Null if they cannot be read. */
    public @Nullable OpeningHours readHours(List<String> texts) {
      return parsed.computeIfAbsent(texts, this::parse).orElse(null);
    }

    private Optional<OpeningHours> parse(List<String> texts) {
      Optional<OpeningHours> known = Optional.ofNullable(OpeningHours.parse(texts));
      parsedBytes += known.map(OpeningHours::sizeInBytes).orElse(0L);
      for (String text : texts) {
        textBytes += BYTES_PER_TEXT + (long) Character.BYTES * text.length();
      }
      return known;
    }

    /** The heap that the places will hold. */
    public long sizeInBytes() {
      return entryBytes() + parsedBytes;
    }

    /** The heap that this builder and its places hold together. */
    public long peakBytes() {
      return sizeInBytes() + SLOTS_PER_ENTRY * entryBytes() + textBytes;
    }

    private long entryBytes() {
      return (long) BYTES_PER_STAY * stays.size() + (long) BYTES_PER_HOURS * hours.size();
    }

    public Places build() {
      return stays.isEmpty() && hours.isEmpty() ? NONE : sorted();
    }

    private Places sorted() {
      int[] withStay = SortedNodes.of(stays.keySet().toIntArray());
      int[] withHours = SortedNodes.of(hours.keySet().toIntArray());
      return new Places(
          withStay,
          Arrays.stream(withStay).mapToDouble(stays::get).toArray(),
          withHours,
          Arrays.stream(withHours).mapToObj(hours::get).toArray(OpeningHours[]::new),
          new Edits(SparseArray.empty(), sizeInBytes(), 0));
    }
  }
}
