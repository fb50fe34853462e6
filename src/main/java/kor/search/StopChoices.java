package kor.search;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The ways to make a stop. A <i>choice</i> is some places with the constraints that hold there, and
 * one place may be in several. Choices keep their numbers when places are taken away.
 */
public final class StopChoices {
  /** Says whether a place stays in a choice. */
  public interface Filter {
    boolean keeps(int place, int choice);
  }

  private final List<StopConstraints> constraints;
  private final int[] places;

  /**
   * Ascending {@link #pair}s of a place and a choice; null where all places are in the only one.
   */
  private final long @Nullable [] pairs;

  private StopChoices(List<StopConstraints> constraints, int[] places, long @Nullable [] pairs) {
    this.constraints = constraints;
    this.places = places;
    this.pairs = pairs;
  }

  /** One choice of ascending places. */
  public static StopChoices of(int[] places, StopConstraints constraints) {
    return new StopChoices(List.of(constraints), places, null);
  }

  /** At least one choice, each with its ascending places. */
  public static StopChoices of(
      List<int[]> places, List<StopConstraints> constraints, Limits limits) {
    if (constraints.size() == 1) {
      return of(places.get(0), constraints.get(0));
    }
    LongArrayList pairs = new LongArrayList();
    for (int choice = 0; choice < places.size(); choice++) {
      limits.reserve(4L * Long.BYTES * places.get(choice).length);
      limits.step(places.get(choice).length);
      for (int place : places.get(choice)) {
        pairs.add(pair(place, choice));
      }
    }
    long[] sorted = pairs.toLongArray();
    Arrays.sort(sorted);
    return ofPairs(constraints, sorted);
  }

  private static StopChoices ofPairs(List<StopConstraints> constraints, long[] pairs) {
    return new StopChoices(
        constraints,
        SortedNodes.of(Arrays.stream(pairs).mapToInt(StopChoices::placeOf).toArray()),
        pairs);
  }

  private static long pair(int place, int choice) {
    return (long) place << Integer.SIZE | choice;
  }

  private static int placeOf(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }

  /** By choice. */
  public List<StopConstraints> constraints() {
    return constraints;
  }

  public int item() {
    return constraints.get(0).item();
  }

  /** Ascending. */
  public int[] places() {
    return places;
  }

  /** Tells the choices that have a place, if there are any. */
  public void forEachAt(int place, IntConsumer action) {
    if (pairs == null) {
      if (SortedNodes.contains(places, place)) {
        action.accept(0);
      }
      return;
    }
    int found = Arrays.binarySearch(pairs, pair(place, 0));
    for (int i = found < 0 ? ~found : found; i < pairs.length && placeOf(pairs[i]) == place; i++) {
      action.accept((int) pairs[i]);
    }
  }

  /** Whether the filter keeps some place in some choice. */
  public boolean any(Filter filter) {
    int count = pairs == null ? places.length : pairs.length;
    for (int i = 0; i < count; i++) {
      if (pairs == null
          ? filter.keeps(places[i], 0)
          : filter.keeps(placeOf(pairs[i]), (int) pairs[i])) {
        return true;
      }
    }
    return false;
  }

  public StopChoices keeping(Filter filter) {
    return pairs == null
        ? new StopChoices(
            constraints,
            Arrays.stream(places).filter(place -> filter.keeps(place, 0)).toArray(),
            null)
        : ofPairs(
            constraints,
            Arrays.stream(pairs).filter(pair -> filter.keeps(placeOf(pair), (int) pair)).toArray());
  }

  public StopChoices changed(UnaryOperator<StopConstraints> change) {
    return new StopChoices(constraints.stream().map(change).toList(), places, pairs);
  }

  /** The range of a value over the choices that have a place. */
  DoubleSummaryStatistics range(ToDoubleFunction<StopConstraints> value) {
    IntStream used =
        pairs == null ? IntStream.of(0) : Arrays.stream(pairs).mapToInt(pair -> (int) pair);
    return used.mapToObj(constraints::get).mapToDouble(value).summaryStatistics();
  }

  /** The range of the stays, where a choice without its own has that of its place. */
  DoubleSummaryStatistics stays(PlaceTimes placeTimes) {
    Double only = constraints.get(0).stay();
    if (pairs == null) {
      return (only == null
              ? Arrays.stream(places).mapToDouble(placeTimes::stay)
              : DoubleStream.of(only))
          .summaryStatistics();
    }
    return Arrays.stream(pairs)
        .mapToDouble(
            pair -> {
              Double own = constraints.get((int) pair).stay();
              return own == null ? placeTimes.stay(placeOf(pair)) : own;
            })
        .summaryStatistics();
  }

  /** Whether the same places are in the same choices. */
  boolean hasPlacesOf(StopChoices other) {
    return Arrays.equals(places, other.places) && Arrays.equals(pairs, other.pairs);
  }

  boolean asksAs(StopChoices other) {
    return hasPlacesOf(other)
        && constraints.size() == other.constraints.size()
        && IntStream.range(0, constraints.size())
            .allMatch(choice -> constraints.get(choice).asksAs(other.constraints.get(choice)));
  }
}
