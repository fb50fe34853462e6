package kor.tools.speed;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Visit;
import kor.search.tour.Legs;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** The best day from a hundred sights, beside OR-Tools' routing solver. */
public final class SightsSection implements Runnable {
  private static final long HURRIED_MILLIS = Track.DEFAULT_TIMEOUT_MILLIS / 10;

  /**
   * What a unit of lost reward costs OR-Tools, as a share of the budget. It does best with this of
   * 1, 0.02 and 0.004.
   */
  private static final double PENALTY_PER_BUDGET = 0.02;

  @Override
  public void run() {
    Loader.loadNativeLibraries();
    Table table =
        new Table(
            "Up to 20 of 100 sights: gap to the best known reward, %",
            "Trip",
            "Best known",
            "Gap",
            "Reward proven",
            "Score proven",
            "ms",
            "Gap after 1 s",
            "OR-Tools' gap after 1 s");
    List<double[]> rows = new ArrayList<>();
    for (String set : KnownItinerary.setsOfSights()) {
      Track track = new Track(DataSet.load(set), List.of(), false);
      for (KnownItinerary trip : KnownItinerary.sights(set)) {
        double[] row = measure(track, trip);
        rows.add(row);
        table.row(trip.id(), trip.reward(), row[0], row[1], row[2], row[3], row[4], row[5]);
      }
    }
    Function<Integer, Sample> column = index -> Sample.of(rows, row -> row[index]);
    table.row(
        "mean or count",
        rows.size(),
        column.apply(0).mean(),
        column.apply(1).sum(),
        column.apply(2).sum(),
        column.apply(3).mean(),
        column.apply(4).mean(),
        column.apply(5).mean());
  }

  private static double[] measure(Track track, KnownItinerary trip) {
    Query query = trip.query(track.data, Places.NONE, Limits.none());
    long start = System.nanoTime();
    Answer answer = track.planWithin(Track.DEFAULT_TIMEOUT_MILLIS, query);
    double millis = (System.nanoTime() - start) / 1e6;
    RankedRoute row = answer.routes().get(0);
    if (answer.rewardBoundAt(0) < trip.reward()) {
      throw new IllegalStateException("A bound below the known reward of " + trip.id());
    }
    double hurried = track.planWithin(HURRIED_MILLIS, query).routes().get(0).route().reward();
    DoubleUnaryOperator gap = reward -> 100 * (1 - reward / trip.reward());
    return new double[] {
      gap.applyAsDouble(row.route().reward()),
      answer.rewardBoundAt(0) == row.route().reward() ? 1 : 0,
      row.optimal() ? 1 : 0,
      millis,
      gap.applyAsDouble(hurried),
      gap.applyAsDouble(rewardByRouting(track, query))
    };
  }

  /**
   * By guided local search, on a matrix that costs it no time. A skipped sight loses its reward.
   */
  private static double rewardByRouting(Track track, Query query) {
    List<Visit> visits = new ArrayList<>();
    IntArrayList nodes = IntArrayList.of(query.source());
    for (int node : query.keywords().get(0)) {
      visits.add(query.itinerary().visitsAt(0, node, query.budget()).get(0));
      nodes.add(node);
    }
    Legs legs = new Legs(track.data.graph(), query, visits, Limits.none());
    int[] places = nodes.intStream().map(legs::add).toArray();
    long budget = (long) query.budget();
    long[][] travel = new long[places.length][places.length];
    long[][] time = new long[places.length][places.length];
    for (int from = 0; from < places.length; from++) {
      for (int to = 0; to < places.length; to++) {
        travel[from][to] =
            (long) Math.min(2.0 * budget, legs.leastBudget(places[from], places[to]));
        time[from][to] = travel[from][to] + (from == 0 ? 0 : (long) visits.get(from - 1).stay());
      }
    }
    RoutingIndexManager manager = new RoutingIndexManager(places.length, 1, 0);
    RoutingModel model = new RoutingModel(manager);
    model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(travel));
    model.addDimension(model.registerTransitMatrix(time), budget, budget, true, "time");
    model.addConstantDimension(1, query.keywords().size() + 1L, true, "stops");
    for (int sight = 1; sight < places.length; sight++) {
      Visit visit = visits.get(sight - 1);
      long index = manager.nodeToIndex(sight);
      model
          .getMutableDimension("time")
          .cumulVar(index)
          .setRange((long) visit.begin(0), (long) visit.lastBeginBy(query.budget()));
      model.addDisjunction(
          new long[] {index}, (long) (visit.reward() * PENALTY_PER_BUDGET * query.budget()));
    }
    Assignment found =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(
                    com.google.protobuf.Duration.newBuilder().setSeconds(HURRIED_MILLIS / 1000))
                .build());
    double reward = 0;
    for (long index = found.value(model.nextVar(model.start(0)));
        !model.isEnd(index);
        index = found.value(model.nextVar(index))) {
      reward += visits.get(manager.indexToNode(index) - 1).reward();
    }
    return reward;
  }
}
