package kor.tools.data;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.graph.Attachments;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.ItineraryItem;
import kor.search.Query;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.search.StoredPlaceTimes;

/**
 * A trip past several different places of each of some words.
 *
 * @param base the ends and the budget
 * @param reward of each place; 0 if all are required
 */
public record CountTrip(Query base, List<int[]> places, List<Integer> counts, double reward) {
  /** Between random nodes, or one time in two a round trip, with different words of these. */
  public static CountTrip draw(
      DataSet data, List<int[]> words, List<Integer> counts, SplittableRandom random) {
    int source = random.nextInt(data.graph().nodeCount());
    int target = random.nextBoolean() ? source : random.nextInt(data.graph().nodeCount());
    List<int[]> places =
        random.ints(0, words.size()).distinct().limit(counts.size()).mapToObj(words::get).toList();
    return new CountTrip(
        new Query(source, target, List.of(), Double.POSITIVE_INFINITY, false), places, counts, 0);
  }

  /** The places of each word that has between so many. */
  public static List<int[]> wordsWith(DataSet data, int fewest, int most) {
    return data.postings().keySet().stream()
        .sorted()
        .map(data.postings()::get)
        .filter(nodes -> nodes.length >= fewest && nodes.length <= most)
        .toList();
  }

  public CountTrip withBudget(double budget) {
    return new CountTrip(base.withBudget(budget), places, counts, reward);
  }

  public CountTrip optional() {
    return new CountTrip(base, places, counts, 1);
  }

  /** The trip that has to pass just these places. */
  public Query past(int[] fixed) {
    return base.withKeywords(Arrays.stream(fixed).mapToObj(place -> new int[] {place}).toList());
  }

  public Query query() {
    List<ItineraryItem> items =
        IntStream.range(0, counts.size())
            .mapToObj(
                item ->
                    new ItineraryItem(
                        places.get(item),
                        counts.get(item),
                        0,
                        new StopConstraints(item, null, 0, Double.POSITIVE_INFINITY, reward)))
            .toList();
    return ItineraryItem.into(
        base,
        items,
        new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none()),
        Selection.BEST);
  }
}
