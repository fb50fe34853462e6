package kor.testing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.search.Query;
import kor.search.Selection;
import kor.search.Terms;
import kor.search.Terrain;
import kor.search.Venues;
import kor.search.Wish;

/**
 * A seeded itinerary on a seeded multigraph, with every key in the mix.
 *
 * @param base the ends, the budget, the order and the options, without keywords
 */
public record RandomItinerary(Graph graph, Query base, List<Wish> wishes, Venues venues) {

  /**
   * Venues as lists.
   *
   * @param hours by place; null for one that is always open
   * @param anchors for each place, the node at which routes meet it
   */
  public record Table(List<Double> stays, List<double[]> hours, List<Integer> anchors)
      implements Venues, Attachments {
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
    return Wish.into(base, wishes, venues, selection);
  }

  /**
   * The same with seeded lists of ends, closed edges, and more places that are attached to nodes.
   */
  public RandomItinerary onTerrain(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int nodes = graph.nodeCount();
    Table table = (Table) venues;
    Table more =
        new Table(
            new ArrayList<>(table.stays),
            new ArrayList<>(table.hours),
            new ArrayList<>(table.anchors));
    List<Wish> richer = new ArrayList<>();
    for (Wish wish : wishes) {
      IntArrayList places = IntArrayList.of(wish.places().clone());
      while (random.nextBoolean()) {
        int like = random.nextInt(nodes);
        places.add(more.anchors.size());
        more.anchors.add(random.nextBoolean() ? wish.places()[0] : random.nextInt(nodes));
        more.stays.add(table.stays.get(like));
        more.hours.add(table.hours.get(like));
      }
      richer.add(new Wish(places.toIntArray(), wish.count(), wish.after(), wish.terms()));
    }
    Terrain terrain = RandomCase.terrain(random, graph, base);
    return new RandomItinerary(graph, base.withOptions(terrain, base.endAnywhere()), richer, more);
  }

  public RandomItinerary with(Query otherBase) {
    return new RandomItinerary(graph, otherBase, wishes, venues);
  }

  public static RandomItinerary of(long seed, int maxNodes, int maxStops) {
    return of(seed, maxNodes, 1, maxStops, 1 + maxNodes / 6);
  }

  /** Items have up to {@code mostPlaces} places, and with only one or two no item has a count. */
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
    List<Wish> wishes = draw.wishes(stops, nodes, mostPlaces, minStops == 1);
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
            wishes,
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

    List<Wish> wishes(int stops, int nodes, int mostPlaces, boolean withCounts) {
      int[] odds = random.ints(5, 0, 3).toArray();
      List<Wish> wishes = new ArrayList<>();
      while (stops > 0) {
        int count =
            withCounts && random.nextInt(4) < odds[0]
                ? random.nextInt(1, Math.min(4, stops) + 1)
                : 1;
        int places = count - 1 + random.nextInt(1, mostPlaces + 1);
        int after =
            random.nextInt(4) < odds[1] ? random.nextInt(1 << wishes.size()) & random.nextInt() : 0;
        double earliest = random.nextInt(4) < odds[2] ? tick * random.nextInt(span) : 0;
        double latest =
            random.nextInt(5) < odds[2]
                ? earliest + tick * random.nextInt(2 * span)
                : Double.POSITIVE_INFINITY;
        Double stay = random.nextInt(3) < odds[3] ? (Double) (tick * random.nextInt(3)) : null;
        double reward =
            random.nextInt(2) < odds[4] ? random.nextInt(1, 5) * (odds[3] == 0 ? 0.1 : 2) : 0;
        Terms terms = new Terms(wishes.size(), stay, earliest, latest, reward, true);
        wishes.add(
            new Wish(
                random.ints(places, 0, nodes).sorted().distinct().toArray(), count, after, terms));
        stops -= count;
      }
      return wishes;
    }
  }
}
