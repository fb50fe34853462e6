package kor.graph;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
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

  private Places(int[] nodesWithStay, double[] stays, int[] nodesWithHours, OpeningHours[] hours) {
    this.nodesWithStay = nodesWithStay;
    this.stays = stays;
    this.nodesWithHours = nodesWithHours;
    this.hours = hours;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** In budget units; 0 if the node has none. */
  public double stay(int node) {
    int position = Arrays.binarySearch(nodesWithStay, node);
    return position < 0 ? 0 : stays[position];
  }

  /** Null if they are missing or unreadable. Nodes with equal strings share one instance. */
  public @Nullable OpeningHours hours(int node) {
    int position = Arrays.binarySearch(nodesWithHours, node);
    return position < 0 ? null : hours[position];
  }

  /** Whether any stay is above 0. */
  public boolean hasStays() {
    return stays.length > 0;
  }

  /** Collects stays and hours, in any order of nodes, and parses each distinct string once. */
  public static final class Builder {
    private static final int BYTES_PER_STAY = Integer.BYTES + Double.BYTES;
    private static final int BYTES_PER_HOURS = 2 * Integer.BYTES;

    /** A hash table holds four slots for each entry while it doubles. */
    private static final int SLOTS_PER_ENTRY = 4;

    private static final int BYTES_PER_TEXT = 112;

    private final Int2DoubleOpenHashMap stays = new Int2DoubleOpenHashMap();
    private final Int2ObjectOpenHashMap<OpeningHours> hours = new Int2ObjectOpenHashMap<>();
    private final Map<String, Optional<OpeningHours>> parsed = new HashMap<>();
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
      parsed
          .computeIfAbsent(text, this::parse)
          .ifPresentOrElse(known -> hours.put(node, known), () -> hours.remove(node));
      return this;
    }

    public boolean knowsHours(int node) {
      return hours.containsKey(node);
    }

    private Optional<OpeningHours> parse(String text) {
      Optional<OpeningHours> known = Optional.ofNullable(OpeningHours.parse(text));
      parsedBytes += known.map(OpeningHours::sizeInBytes).orElse(0L);
      textBytes += BYTES_PER_TEXT + (long) Character.BYTES * text.length();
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
          Arrays.stream(withHours).mapToObj(hours::get).toArray(OpeningHours[]::new));
    }
  }
}
