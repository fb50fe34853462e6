package kor.testing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.ItineraryItem;
import kor.search.PlaceTimes;
import kor.search.Query;
import kor.search.Restrictions;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.search.StoredPlaceTimes;

/**
 * A seeded itinerary on a seeded multigraph, with every key in the mix.
 *
 * @param base the ends, the budget, the order and the options, without keywords
 */
public record RandomItinerary(
    Graph graph, Query base, List<ItineraryItem> items, PlaceTimes placeTimes) {

  /**
   * PlaceTimes as lists.
   *
   * @param hours by place; null for one that is always open
   * @param anchors for each place, the node at which routes meet it
   */
  public record Table(List<Double> stays, List<double[]> hours, List<Integer> anchors)
      implements PlaceTimes, Attachments {
    @Override
    public Attachments attachments() {
      return this;
    }

    @Override
    public int nodeOf(int place) {
      return anchors.get(place);
    }

    @Override
    public int[] placesAt(int node) {
      return IntStream.range(0, anchors.size())
          .filter(place -> anchors.get(place) == node)
          .toArray();
    }

    @Override
    public double stay(int node) {
      return stays.get(node);
    }

    @Override
    public boolean keepsHours(int node) {
      return hours.get(node) != null;
    }

    @Override
    public double[] hours(int node, double until) {
      return hours.get(node);
    }
  }

  public Query query() {
    return query(Selection.BEST);
  }

  public Query query(Selection selection) {
    return ItineraryItem.into(base, items, placeTimes, selection);
  }

  /**
   * The same with seeded lists of ends, closed edges, and more places that are attached to nodes.
   * Each item must have one choice.
   */
  public RandomItinerary withRestrictions(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int nodes = graph.nodeCount();
    Table table = (Table) placeTimes;
    Table more =
        new Table(
            new ArrayList<>(table.stays),
            new ArrayList<>(table.hours),
            new ArrayList<>(table.anchors));
    List<ItineraryItem> richer = new ArrayList<>();
    for (ItineraryItem item : items) {
      IntArrayList places = IntArrayList.of(item.choices().places().clone());
      while (random.nextBoolean()) {
        int like = random.nextInt(nodes);
        places.add(more.anchors.size());
        more.anchors.add(random.nextBoolean() ? places.getInt(0) : random.nextInt(nodes));
        more.stays.add(table.stays.get(like));
        more.hours.add(table.hours.get(like));
      }
      richer.add(
          new ItineraryItem(
              places.toIntArray(),
              item.count(),
              item.after(),
              item.choices().constraints().get(0)));
    }
    Restrictions restrictions = RandomCase.restrictions(random, graph, base);
    return new RandomItinerary(
        graph, base.withOptions(restrictions, base.endAnywhere()), richer, more);
  }

  /** See {@link RandomPreferences}. */
  public RandomItinerary withPreferences(long seed) {
    return new RandomPreferences(this, seed).applied();
  }

  /** The same without a price on the budget. */
  public RandomItinerary unpriced() {
    return with(
        base.withScoring(new Scoring(base.minimizesBudget(), 0, base.scoring().penalties())));
  }

  public RandomItinerary with(Query otherBase) {
    return new RandomItinerary(graph, otherBase, items, placeTimes);
  }

  /** The same without rewards. */
  public RandomItinerary required() {
    return withConstraints(
        old ->
            new StopConstraints(
                old.item(),
                old.stay(),
                old.earliest(),
                old.latest(),
                old.cost(),
                0,
                old.heedsHours(),
                old.ownTimes()));
  }

  /** The same with all costs and all rewards multiplied. */
  public RandomItinerary scaled(double perCost, double perReward) {
    return withConstraints(
        old ->
            new StopConstraints(
                old.item(),
                old.stay(),
                old.earliest(),
                old.latest(),
                perCost * old.cost(),
                perReward * old.reward(),
                old.heedsHours(),
                old.ownTimes()));
  }

  /** The same without rewards, windows and opening hours. */
  public RandomItinerary withoutClock() {
    PlaceTimes open =
        placeTimes instanceof Table table
            ? new Table(table.stays, Collections.nCopies(table.hours.size(), null), table.anchors)
            : placeTimes;
    return new RandomItinerary(
        graph,
        base,
        withConstraints(
                old ->
                    new StopConstraints(
                        old.item(),
                        old.stay(),
                        0,
                        Double.POSITIVE_INFINITY,
                        old.cost(),
                        0,
                        true,
                        null))
            .items,
        open);
  }

  /** The paper's query, with the options: it is enough to pass one place of each item. */
  public RandomItinerary plain() {
    List<ItineraryItem> passed = new ArrayList<>();
    for (ItineraryItem item : items) {
      StopConstraints none =
          new StopConstraints(passed.size(), 0.0, 0, Double.POSITIVE_INFINITY, 0);
      passed.add(new ItineraryItem(item.choices().places(), 1, 0, none));
    }
    return new RandomItinerary(graph, base, passed, withoutClock().placeTimes);
  }

  private RandomItinerary withConstraints(UnaryOperator<StopConstraints> change) {
    List<ItineraryItem> changed =
        items.stream()
            .map(
                item ->
                    new ItineraryItem(item.choices().changed(change), item.count(), item.after()))
            .toList();
    return new RandomItinerary(graph, base, changed, placeTimes);
  }

  /** No place has hours or a usual stay. */
  public static RandomItinerary of(Graph graph, Query base, List<ItineraryItem> items) {
    return new RandomItinerary(
        graph,
        base,
        items,
        new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none()));
  }

  /** One of whose items has a count, and more places than that. */
  public static RandomItinerary withCounts(long seed, int maxNodes, int maxStops, int mostPlaces) {
    return new SplittableRandom(seed)
        .longs()
        .mapToObj(each -> of(each, maxNodes, 1, maxStops, mostPlaces))
        .filter(
            trip ->
                trip.items.stream()
                    .anyMatch(
                        item -> item.count() > 1 && item.choices().places().length > item.count()))
        .findFirst()
        .orElseThrow();
  }

  public static RandomItinerary of(long seed, int maxNodes, int maxStops) {
    return of(seed, maxNodes, 1, maxStops, 1 + maxNodes / 6);
  }

  /** Items have up to {@code mostPlaces} places, and a count only if {@code minStops} is 1. */
  public static RandomItinerary of(
      long seed, int maxNodes, int minStops, int maxStops, int mostPlaces) {
    Graph graph = RandomCase.of(seed, maxNodes, 0).graph();
    SplittableRandom random = new SplittableRandom(seed).split();
    int nodes = graph.nodeCount();
    int source = random.nextInt(nodes);
    int target = random.nextInt(3) == 0 ? source : random.nextInt(nodes);
    int stops = random.nextInt(minStops, maxStops + 1);
    double edge = Arrays.stream(graph.forward().budget).average().orElse(1);
    double tick = random.nextBoolean() ? Math.max(1, Math.rint(edge)) : edge + 0.1;
    int span = 2 + stops * (2 + (int) Math.sqrt(nodes));
    Draw draw = new Draw(random, tick, span);

    int withStays = random.nextInt(3);
    int withHours = random.nextInt(3);
    List<Double> stays = new ArrayList<>();
    List<double[]> hours = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      stays.add(random.nextInt(2) < withStays ? tick * random.nextInt(3) : 0);
      hours.add(random.nextInt(4) < withHours ? draw.hours() : null);
    }
    List<ItineraryItem> items = draw.items(stops, nodes, mostPlaces, minStops == 1);
    Query base =
        new Query(source, target, List.of(), 0, minStops == 1 && random.nextInt(5) == 0)
            .withOptions(
                random.nextInt(6) == 0 ? List.of(new int[] {random.nextInt(nodes)}) : List.of(),
                random.nextInt(4) == 0)
            .minimizingBudget(random.nextInt(4) == 0);
    RandomItinerary open =
        new RandomItinerary(
            graph,
            base.withoutBudget(),
            items,
            new Table(stays, hours, IntStream.range(0, nodes).boxed().toList()));
    return open.with(base.withBudget(open.budget(random, tick * span)));
  }

  private double budget(SplittableRandom random, double typical) {
    if (random.nextInt(4) == 0) {
      return random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : typical * random.nextDouble(1.5);
    }
    List<ItineraryBruteForce.Score> least =
        new ItineraryBruteForce(with(base.minimizingBudget(true))).bestByScore();
    double[] factors = {1, 0.97, 0.7, 1.1, 1.3, 2};
    return least.isEmpty()
        ? typical
        : least.get(0).score() * factors[random.nextInt(factors.length)];
  }

  private record Draw(SplittableRandom random, double tick, int span) {
    double[] hours() {
      double[] open = new double[2 * random.nextInt(4)];
      double time = 0;
      for (int i = 0; i < open.length; i++) {
        time +=
            i == 0 && random.nextBoolean()
                ? 0
                : tick * random.nextInt(1, i % 2 == 0 ? span / 2 + 1 : span + 1);
        open[i] = time;
      }
      return open.length == 0 && random.nextInt(4) > 0 ? null : open;
    }

    List<ItineraryItem> items(int stops, int nodes, int mostPlaces, boolean withCounts) {
      int[] odds = random.ints(5, 0, 3).toArray();
      List<ItineraryItem> items = new ArrayList<>();
      while (stops > 0) {
        int count =
            withCounts && random.nextInt(4) < odds[0]
                ? random.nextInt(1, Math.min(4, stops) + 1)
                : 1;
        int places = count - 1 + random.nextInt(1, mostPlaces + 1);
        int after =
            random.nextInt(4) < odds[1] ? random.nextInt(1 << items.size()) & random.nextInt() : 0;
        double earliest = random.nextInt(4) < odds[2] ? tick * random.nextInt(span) : 0;
        double latest =
            random.nextInt(5) < odds[2]
                ? earliest + tick * random.nextInt(2 * span)
                : Double.POSITIVE_INFINITY;
        Double stay = random.nextInt(3) < odds[3] ? (Double) (tick * random.nextInt(3)) : null;
        double reward =
            random.nextInt(2) < odds[4] ? random.nextInt(1, 5) * (odds[3] == 0 ? 0.1 : 2) : 0;
        StopConstraints constraints =
            new StopConstraints(items.size(), stay, earliest, latest, reward);
        items.add(
            new ItineraryItem(
                random.ints(places, 0, nodes).sorted().distinct().toArray(),
                count,
                after,
                constraints));
        stops -= count;
      }
      return items;
    }
  }
}
