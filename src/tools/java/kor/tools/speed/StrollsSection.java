package kor.tools.speed;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.stroll.Retracing;
import kor.tools.data.DataSet;
import kor.tools.data.Tiling;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.osm.City;
import kor.tools.osm.CityGraph;
import kor.tools.osm.CityMap;
import kor.tools.osm.Progress;

/** Loops from random junctions, beside GraphHopper's round trips. */
final class StrollsSection {
  private static final List<String> CITIES =
      List.of("london", "porto", "munich", "helsinki", "liechtenstein");
  private static final int[] MINUTES = {30, 60, 120};
  private static final int STARTS = 20;
  private static final int STARTS_WITH_THREE_ROWS = 3;
  private static final double UNITS_IN_A_MINUTE = 600;
  private static final double SECONDS_IN_AN_HOUR = 3600;
  private static final double METRES_PER_MINUTE = 80;

  /** A loop's share of the wanted length, and the shares of it that repeat and are main roads. */
  private record Loop(double used, double retraced, double onMainRoads) {
    static Loop parse(String line) {
      double[] shares = Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      return new Loop(shares[0], shares[1], shares[2]);
    }
  }

  private final Table table =
      new Table(
          "Loops from random junctions, in %",
          "Graph",
          "Minutes",
          "Router",
          "Loops",
          "Length, median",
          "Its error, median",
          "Loops of 90 to 100",
          "Retraced, median",
          "Loops with at most 10",
          "Main roads, mean",
          "Time in D, median",
          "Rows of 3, mean",
          "Most overlap");

  private StrollsSection() {}

  static void measure() {
    CITIES.forEach(new StrollsSection()::measureCity);
    measureWork();
  }

  private void measureCity(String name) {
    Path extract = DataSet.ROOT.resolve("osm").resolve(name + ".osm.pbf");
    City city = City.read(extract, Progress.silent());
    CityMap map = new CityMap(city);
    Track track = new Track(CityGraph.of(city), List.of(), false);
    int[] starts = new SplittableRandom(1).ints(STARTS, 0, map.junctions()).toArray();
    List<String> trips = new ArrayList<>();
    for (int minutes : MINUTES) {
      for (int start : starts) {
        trips.add(
            map.latitude(start) + "," + map.longitude(start) + "," + minutes * METRES_PER_MINUTE);
      }
    }
    List<String> theirs = GraphHopperTrips.lines(extract, trips);
    for (int start : starts) {
      strolls(track, start, MINUTES[0] * UNITS_IN_A_MINUTE, 1, Limits.none());
      track.dijkstraMillis();
    }
    for (int i = 0; i < MINUTES.length; i++) {
      measureOurs(name, track, map, starts, MINUTES[i]);
      List<Loop> loops =
          theirs.subList(i * STARTS, (i + 1) * STARTS).stream()
              .filter(line -> !line.equals("none"))
              .map(Loop::parse)
              .toList();
      row(name, MINUTES[i], "GraphHopper", loops, "", "", "");
    }
  }

  private void measureOurs(String name, Track track, CityMap map, int[] starts, int minutes) {
    Graph graph = track.data.graph();
    double budget = minutes * UNITS_IN_A_MINUTE;
    List<Loop> loops = new ArrayList<>();
    List<Double> millis = new ArrayList<>();
    for (int start : starts) {
      long before = System.nanoTime();
      Route route = strolls(track, start, budget, 1, Limits.none()).get(0);
      millis.add((System.nanoTime() - before) / 1e6);
      int[] nodes = route.nodes(graph);
      loops.add(
          new Loop(
              route.budget() / budget,
              Retracing.shareOf(graph, route),
              shareOf(graph, route, i -> map.isMainRoad(nodes[i], nodes[i + 1]))));
    }
    double inD = Sample.of(millis, it -> it).median() / track.dijkstraMillis();
    List<List<Route>> threes =
        Arrays.stream(starts, 0, STARTS_WITH_THREE_ROWS)
            .mapToObj(start -> strolls(track, start, budget, 3, Limits.none()))
            .toList();
    double overlap = Sample.of(threes, rows -> mostOverlap(graph, rows)).worst();
    row(name, minutes, "kor", loops, inD, Sample.of(threes, List::size).mean(), 100 * overlap);
  }

  private void row(String name, int minutes, String router, List<Loop> loops, Object... more) {
    List<Object> cells = new ArrayList<>(List.of(name, minutes, router, loops.size()));
    if (!loops.isEmpty()) {
      cells.add(100 * Sample.of(loops, Loop::used).median());
      cells.add(100 * Sample.of(loops, loop -> Math.abs(1 - loop.used)).median());
      cells.add(percent(loops, loop -> loop.used >= 0.9 && loop.used <= 1));
      cells.add(100 * Sample.of(loops, Loop::retraced).median());
      cells.add(percent(loops, loop -> loop.retraced <= 0.1));
      cells.add(100 * Sample.of(loops, Loop::onMainRoads).mean());
      cells.addAll(List.of(more));
    }
    table.row(cells.toArray());
  }

  private static double percent(List<Loop> loops, Predicate<Loop> test) {
    return 100.0 * loops.stream().filter(test).count() / loops.size();
  }

  /** The same loops in a graph and in three copies of it should take the same work. */
  private static void measureWork() {
    Table work = new Table("An hour's loop in a large graph", "Nodes", "Steps, median", "ms");
    DataSet metropolis = DataSet.load(MetropolisSection.CITY);
    int[] starts =
        new SplittableRandom(1).ints(STARTS, 0, metropolis.graph().nodeCount()).toArray();
    for (DataSet data : List.of(metropolis, Tiling.of(metropolis, 3))) {
      Track track = new Track(data, List.of(), false);
      List<double[]> runs = new ArrayList<>();
      for (int start : starts) {
        Limits limits = Limits.none();
        double millis = Sample.millisOf(() -> strolls(track, start, SECONDS_IN_AN_HOUR, 1, limits));
        runs.add(new double[] {(double) limits.steps(), millis});
      }
      work.row(
          data.graph().nodeCount(),
          Sample.of(runs, run -> run[0]).median(),
          Sample.of(runs, run -> run[1]).median());
    }
  }

  private static List<Route> strolls(Track track, int start, double budget, int k, Limits limits) {
    Query query = new Query(start, start, List.of(), budget, false);
    List<Route> routes =
        track.planner.strolls(query, Selection.top(k, false, 0.5), 0, limits).routes().stream()
            .map(RankedRoute::route)
            .toList();
    if (routes.stream().anyMatch(route -> route.budget() > budget)) {
      throw new IllegalStateException("A stroll from " + start + " exceeds its budget");
    }
    return routes;
  }

  private static double mostOverlap(Graph graph, List<Route> rows) {
    double most = 0;
    for (Route one : rows) {
      int[] nodes = one.nodes(graph);
      Set<IntIntPair> streets = new HashSet<>();
      for (int i = 1; i < nodes.length; i++) {
        streets.add(IntIntPair.of(nodes[i - 1], nodes[i]));
        streets.add(IntIntPair.of(nodes[i], nodes[i - 1]));
      }
      for (Route other : rows) {
        int[] theirs = other.nodes(graph);
        IntPredicate isShared = i -> streets.contains(IntIntPair.of(theirs[i], theirs[i + 1]));
        most = Math.max(most, other.equals(one) ? 0 : shareOf(graph, other, isShared));
      }
    }
    return most;
  }

  private static double shareOf(Graph graph, Route route, IntPredicate atPosition) {
    return IntStream.range(0, route.edges().length)
        .filter(atPosition)
        .mapToDouble(i -> graph.budget(route.edges()[i]) / route.budget())
        .sum();
  }
}
