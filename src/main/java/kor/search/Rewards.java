package kor.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** What an itinerary could earn if time were no object. */
public final class Rewards {
  private static final double[] DECIMAL_SCALES = {1, 10, 100, 1000};

  private Rewards() {}

  /** No route earns more than this. */
  public static double most(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    int varied = itinerary.withVariedRewards();
    double most = itinerary.reward(query.allKeywords() & ~varied & ~query.withTooFewPlaces());
    for (int stops : itinerary.groupsOf(varied)) {
      most += richest(query, stops).stream().mapToDouble(Visit::reward).sum();
    }
    return most;
  }

  /**
   * The itinerary in which each item whose rewards vary has to be met at its most rewarding places.
   * It has all the routes that earn the {@link #most}, and no stop whose rewards vary.
   */
  public static Query atMostRewarding(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    Query narrowed = query;
    for (int stops : itinerary.groupsOf(itinerary.withVariedRewards())) {
      List<StopConstraints> asked =
          itinerary.choices(Integer.numberOfTrailingZeros(stops)).constraints();
      List<Visit> richest = richest(query, stops);
      IntSet taken = new IntOpenHashSet();
      int open = stops;
      for (Visit visit : richest) {
        boolean hasRivals = visit.reward() == richest.get(richest.size() - 1).reward();
        narrowed =
            narrowed.narrowed(
                Integer.lowestOneBit(open),
                (place, choice) ->
                    asked.get(choice).reward() == visit.reward()
                        && (hasRivals ? !taken.contains(place) : place == visit.place()),
                /* required= */ true);
        if (!hasRivals) {
          taken.add(visit.place());
        }
        open &= open - 1;
      }
      narrowed = narrowed.narrowed(open, (place, choice) -> false, /* required= */ false);
    }
    return narrowed;
  }

  /** For stops that are alike, the most rewarding visits to different places, by falling reward. */
  private static List<Visit> richest(Query query, int stops) {
    int keyword = Integer.numberOfTrailingZeros(stops);
    Itinerary timeless =
        Objects.requireNonNull(query.itinerary())
            .retimed(1 << keyword, StopConstraints::withoutHours);
    IntSet seen = new IntOpenHashSet();
    return Arrays.stream(query.keywords().get(keyword))
        .mapToObj(node -> timeless.visitsAt(keyword, node, 0))
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Visit::reward).reversed())
        .filter(visit -> seen.add(visit.place()))
        .limit(Integer.bitCount(stops))
        .toList();
  }

  /** Every sum of rewards is a multiple of this; 0 unless they all have at most three decimals. */
  public static double grainOf(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    double[] rewards =
        Arrays.stream(itinerary.groupsOf(query.allKeywords()))
            .mapToObj(stops -> itinerary.choices(Integer.numberOfTrailingZeros(stops)))
            .flatMap(choices -> choices.constraints().stream())
            .mapToDouble(StopConstraints::reward)
            .toArray();
    for (double scale : DECIMAL_SCALES) {
      if (Arrays.stream(rewards)
          .allMatch(
              reward ->
                  Math.rint(reward * scale) / scale == reward
                      && reward * scale <= Integer.MAX_VALUE)) {
        return Arrays.stream(rewards)
                .mapToLong(reward -> Math.round(reward * scale))
                .reduce(0, Rewards::commonDivisor)
            / scale;
      }
    }
    return 0;
  }

  private static long commonDivisor(long one, long other) {
    return other == 0 ? one : commonDivisor(other, one % other);
  }
}
