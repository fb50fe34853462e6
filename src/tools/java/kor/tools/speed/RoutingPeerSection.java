package kor.tools.speed;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Selection;
import kor.search.corridor.Corridor;
import kor.search.corridor.CorridorCut;
import kor.tools.data.Answers;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.KnownItinerary;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/**
 * OR-Tools' routing solver, with one disjunction for each keyword. It knows one leg for each pair
 * of places, so the trips have no budget. Its matrix comes from kor's own sweeps, and counts as its
 * time. In a large city no one would sweep from every place, so there it gets the corridor of the
 * trip's budget.
 */
public final class RoutingPeerSection implements Runnable {
  private static final int TRIPS = 8;
  private static final int CUT_OFF_SECONDS = 2;

  /** In ms; {@code optimum} is infinite if it was not reached. */
  private record Times(double kor, double matrix, double first, double optimum) {}

  @Override
  public void run() {
    Loader.loadNativeLibraries();
    Table table =
        new Table(
            "Against OR-Tools' routing solver, cut off %d s after its matrix: median ms"
                .formatted(CUT_OFF_SECONDS),
            "Graph",
            "Trips",
            "kor, proven",
            "Matrix",
            "To a first route",
            "To the optimum, unproven",
            "Never reached it");
    for (String name :
        List.of("osm-london", "osm-porto", "osm-liechtenstein", "foursquare-nyc", "warehouses")) {
      DataSet data = DataSet.load(name);
      List<KnownQuery> all =
          data.queries().stream()
              .filter(query -> query.keywords().size() == 6 || name.equals("warehouses"))
              .filter(query -> Double.isFinite(query.optimum()))
              .toList();
      compare(
          data,
          IntStream.range(0, TRIPS)
              .mapToObj(i -> data.query(all.get(i * all.size() / TRIPS)).withoutBudget())
              .toList(),
          table);
    }
    DataSet city = DataSet.load(MetropolisSection.CITY);
    compare(
        city,
        KnownItinerary.of(city.name()).stream()
            .filter(trip -> trip.id().startsWith("plain-half-day") && trip.hasRoute())
            .limit(TRIPS)
            .map(trip -> trip.query(city, Places.NONE, Limits.none()))
            .toList(),
        table);
  }

  private static void compare(DataSet data, List<Query> trips, Table table) {
    Track track = new Track(data, List.of(), false);
    for (int pass = 0; pass < 10; pass++) {
      trips.forEach(trip -> track.plan(trip, Selection.BEST));
    }
    List<Double> own = track.time(trips, trip -> track.plan(trip, Selection.BEST)).millisByQuery();
    List<Times> all =
        IntStream.range(0, trips.size())
            .mapToObj(i -> solve(track, trips.get(i), own.get(i)))
            .toList();
    table.row(
        data.name(),
        all.size(),
        Sample.of(all, Times::kor).median(),
        Sample.of(all, Times::matrix).median(),
        Sample.of(all, Times::first).median(),
        Sample.of(all, Times::optimum).median(),
        all.stream().filter(times -> Double.isInfinite(times.optimum)).count());
  }

  private static Times solve(Track track, Query trip, double kor) {
    double optimum = Answers.bestObjective(track.plan(trip, Selection.BEST));
    long start = System.nanoTime();
    DoubleSupplier millis = () -> (System.nanoTime() - start) / 1e6;
    Corridor corridor = CorridorCut.of(track.data.graph(), trip, Selection.BEST, Limits.none());
    int[] nodes =
        Stream.concat(
                Stream.of(new int[] {corridor.query.source(), corridor.query.target()}),
                corridor.query.keywords().stream())
            .flatMapToInt(Arrays::stream)
            .toArray();
    long[][] legs = matrix(corridor.graph, nodes);
    double matrix = millis.getAsDouble();

    RoutingIndexManager manager =
        new RoutingIndexManager(nodes.length, 1, new int[] {0}, new int[] {1});
    RoutingModel model = new RoutingModel(manager);
    model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(legs));
    int first = 2;
    for (int[] places : corridor.query.keywords()) {
      model.addDisjunction(
          IntStream.range(first, first + places.length).mapToLong(manager::nodeToIndex).toArray());
      first += places.length;
    }
    double[] reached = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    model.addAtSolutionCallback(
        () -> {
          reached[0] = Math.min(reached[0], millis.getAsDouble());
          if (model.costVar().max() <= optimum) {
            reached[1] = Math.min(reached[1], millis.getAsDouble());
            model.solver().finishCurrentSearch();
          }
        });
    model.solveWithParameters(
        main.defaultRoutingSearchParameters().toBuilder()
            .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
            .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
            .setTimeLimit(com.google.protobuf.Duration.newBuilder().setSeconds(CUT_OFF_SECONDS))
            .build());
    return new Times(kor, matrix, reached[0], reached[1]);
  }

  private static long[][] matrix(Graph graph, int[] nodes) {
    Adjacency arcs = graph.forward();
    Sweep sweep =
        new Sweep(
            arcs,
            arcs.objective,
            BucketQueue.widthFor(arcs.objective, graph.edgeCount()),
            new BucketQueue(graph.nodeCount()),
            Limits.none());
    double[] distances = new double[graph.nodeCount()];
    Map<Integer, long[]> rows = new HashMap<>();
    return Arrays.stream(nodes)
        .mapToObj(
            from ->
                rows.computeIfAbsent(
                    from,
                    fresh -> {
                      Arrays.fill(distances, Double.POSITIVE_INFINITY);
                      sweep.into(distances).seed(from, 0);
                      sweep.run();
                      return Arrays.stream(nodes)
                          .mapToLong(to -> (long) Math.min(distances[to], 1e12))
                          .toArray();
                    }))
        .toArray(long[][]::new);
  }
}
