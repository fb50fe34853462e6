package kor.tools.speed;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.StopConstraints;

/**
 * An itinerary of fixed stops for OR-Tools CP-SAT: a circuit with one arc for each leg that no
 * other beats in both weights. With optional stops it asks for the best reward alone.
 */
final class CpSatModel {
  /** Cuts for the circuit. With one worker they are off by default, and it is far slower. */
  private static final int FULL_LINEARIZATION = 2;

  private final Track track;
  private final Query query;
  private final List<StopConstraints> constraints;
  private final int ends;
  private final CpModel model = new CpModel();
  private final CircuitConstraint circuit = model.addCircuit();
  private final LinearExprBuilder objective = LinearExpr.newBuilder();
  private final LinearExprBuilder spent = LinearExpr.newBuilder();
  private final boolean hasWindows;
  private final boolean hasOrder;

  /** By stop: when its stay begins and its place in the order; last, the same for the target. */
  private final IntVar[] begin;

  private final IntVar[] rank;

  CpSatModel(Track track, Query query) {
    this.track = track;
    this.query = query;
    ends = query.keywords().size();
    Itinerary itinerary = query.itinerary();
    constraints =
        itinerary == null
            ? Collections.nCopies(ends, new StopConstraints(0, 0.0, 0, Double.POSITIVE_INFINITY, 0))
            : IntStream.range(0, query.keywords().size())
                .mapToObj(keyword -> itinerary.choices(keyword).constraints().get(0))
                .toList();
    hasWindows = constraints.stream().anyMatch(StopConstraints::hasWindow);
    hasOrder = query.order() != Order.ANY;
    begin = new IntVar[ends + 1];
    rank = new IntVar[ends + 1];
    double horizon = Math.min(query.budget(), 1e13);
    for (int stop = 0; stop <= ends; stop++) {
      long earliest = stop == ends ? 0 : (long) constraints.get(stop).earliest();
      long latest =
          (long) (stop == ends ? horizon : Math.min(horizon, constraints.get(stop).latest()));
      begin[stop] = model.newIntVar(earliest, latest, "");
      rank[stop] = model.newIntVar(0, ends, "");
    }
    LinearExprBuilder reward = LinearExpr.newBuilder();
    for (int stop = 0; stop <= ends; stop++) {
      for (int next = 0; next <= ends; next++) {
        addLegs(stop, next);
      }
      if (stop < ends && constraints.get(stop).reward() > 0) {
        BoolVar skipped = model.newBoolVar("");
        circuit.addArc(stop, stop, skipped);
        reward.addTerm(skipped.not(), (long) constraints.get(stop).reward());
      }
    }
    model.addLessOrEqual(spent, begin[ends]);
    if (query.required() != query.allKeywords()) {
      model.maximize(reward);
    } else {
      model.minimize(query.minimizesBudget() ? (hasWindows ? begin[ends] : spent) : objective);
    }
  }

  private void addLegs(int from, int to) {
    boolean areStops = from < ends && to < ends;
    if (areStops && Masks.has(query.order().before(from), to)) {
      model.addLessThan(rank[to], rank[from]);
    } else if (from != to) {
      for (RankedRoute leg : legs(from, to)) {
        BoolVar taken = model.newBoolVar("");
        circuit.addArc(from, to, taken);
        long time = stay(from) + (long) leg.route().budget();
        objective.addTerm(taken, (long) leg.route().objective());
        spent.addTerm(taken, time);
        if (hasWindows) {
          LinearExpr arrival =
              from == ends ? LinearExpr.constant(time) : LinearExpr.affine(begin[from], 1, time);
          model.addGreaterOrEqual(begin[to], arrival).onlyEnforceIf(taken);
        }
        if (hasOrder && areStops) {
          model.addLessThan(rank[from], rank[to]).onlyEnforceIf(taken);
        }
      }
    }
  }

  private List<RankedRoute> legs(int from, int to) {
    Query leg =
        new Query(
            from == ends ? query.source() : node(from),
            to == ends ? query.target() : node(to),
            List.of(),
            query.budget(),
            false);
    return query.minimizesBudget()
        ? track.plan(leg.minimizingBudget(true), Selection.BEST).routes()
        : track.plan(leg, Selection.curve(0)).routes();
  }

  private int node(int stop) {
    return query.keywords().get(stop)[0];
  }

  private long stay(int stop) {
    return stop == ends || query.itinerary() == null
        ? 0
        : (long) query.itinerary().leastStay(1 << stop);
  }

  /** On one thread. The best score or reward, if it is proven in time; NaN if there is no route. */
  OptionalDouble solve(double seconds) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setLinearizationLevel(FULL_LINEARIZATION)
        .setMaxTimeInSeconds(seconds);
    CpSolverStatus status = solver.solve(model);
    return switch (status) {
      case OPTIMAL -> OptionalDouble.of(solver.objectiveValue());
      case INFEASIBLE -> OptionalDouble.of(Double.NaN);
      case FEASIBLE, UNKNOWN -> OptionalDouble.empty();
      default -> throw new IllegalStateException(status + ": " + model.validate());
    };
  }
}
