package kor.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.graph.Penalties;
import kor.limit.Limits;
import kor.search.ItineraryItem;
import kor.search.PlaceTimes;
import kor.search.Scoring;
import kor.search.StopChoices;
import kor.search.StopConstraints;

/**
 * Gives a {@link RandomItinerary} a seeded price and penalties, and its items choices with their
 * own costs, rewards, stays, windows and assumed hours. Each item must have one choice so far.
 */
public final class RandomPreferences {
  private final RandomItinerary trip;
  private final SplittableRandom random;
  private final double objective;
  private final double tick;
  private double[] assumed;

  public RandomPreferences(RandomItinerary trip, long seed) {
    this.trip = trip;
    random = new SplittableRandom(seed ^ 0x5eed);
    boolean isWhole = random.nextBoolean();
    double meanObjective = Arrays.stream(trip.graph().forward().objective).average().orElse(1);
    double meanBudget = Arrays.stream(trip.graph().forward().budget).average().orElse(1);
    objective = isWhole ? Math.max(1, Math.rint(meanObjective)) : meanObjective + 0.1;
    tick = isWhole ? Math.max(1, Math.rint(meanBudget)) : meanBudget + 0.1;
    assumed =
        random.nextInt(4) == 0
            ? new double[0]
            : new double[] {tick * random.nextInt(8), tick * random.nextInt(8, 40)};
  }

  /** With these as the hours that some choices assume. */
  public RandomPreferences assuming(double[] hours) {
    assumed = hours;
    return this;
  }

  public RandomItinerary applied() {
    RandomItinerary.Table table = (RandomItinerary.Table) trip.placeTimes();
    PlaceTimes assuming =
        new RandomItinerary.Table(
            table.stays(),
            table.hours().stream().map(hours -> hours == null ? assumed : hours).toList(),
            table.anchors());
    int[] odds = random.ints(5, 0, 3).toArray();
    List<ItineraryItem> items =
        trip.items().stream().map(item -> withChoices(item, odds, assuming)).toList();
    double[] prices = {0, 0, 0.25, 1, 3, objective / tick / 3};
    Scoring scoring =
        new Scoring(
            trip.base().minimizesBudget(),
            prices[random.nextInt(prices.length)],
            random.nextInt(3) == 0 ? penalties() : null);
    return new RandomItinerary(trip.graph(), trip.base().withScoring(scoring), items, table);
  }

  private Penalties penalties() {
    double[] factors = new double[trip.graph().edgeCount()];
    Arrays.setAll(factors, edge -> random.nextInt(4) == 0 ? random.nextInt(3, 12) / 2.0 : 1);
    int[] edges = IntStream.range(0, factors.length).filter(edge -> factors[edge] > 1).toArray();
    return new Penalties(edge -> factors[edge], List.of(edges));
  }

  private ItineraryItem withChoices(ItineraryItem item, int[] odds, PlaceTimes assuming) {
    int[] all = item.choices().places();
    StopConstraints old = item.choices().constraints().get(0);
    List<int[]> places = new ArrayList<>();
    if (random.nextInt(4) == 0 || all.length == 0) {
      places.add(all);
    } else {
      Arrays.stream(all).forEach(place -> places.add(new int[] {place}));
      while (random.nextInt(3) == 0) {
        places.add(Arrays.stream(all).filter(place -> random.nextBoolean()).toArray());
      }
    }
    List<StopConstraints> constraints = new ArrayList<>();
    while (constraints.size() < places.size()) {
      boolean hasWindow = random.nextInt(6) < odds[0];
      double earliest = hasWindow ? tick * random.nextInt(12) : old.earliest();
      constraints.add(
          new StopConstraints(
              old.item(),
              random.nextInt(5) < odds[1] ? (Double) (tick * random.nextInt(3)) : old.stay(),
              earliest,
              hasWindow ? earliest + tick * random.nextInt(15) : old.latest(),
              random.nextInt(2) < odds[2] ? objective * random.nextInt(5) : 0,
              old.reward() * (odds[3] > 0 ? random.nextInt(1, 4) : 1),
              true,
              random.nextInt(8) < odds[4] ? assuming : null));
    }
    return new ItineraryItem(
        StopChoices.of(places, constraints, Limits.none()), item.count(), item.after());
  }
}
