package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.index.SpeedUpIndex;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.CurveChecks;
import kor.testing.ReferenceData;
import kor.tools.data.Answers;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.KnownCurve;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class KnownOptimaTest {

  @TestFactory
  Stream<DynamicTest> everyQueryGetsItsListedOptimum() {
    return ReferenceData.forEach(DataSet::names, name -> check(name));
  }

  @Test
  void eachRowOfACurveIsTheOptimumAtItsBudget() {
    ReferenceData.require();
    DataSet data = DataSet.load("osm-london");
    for (KnownQuery known : data.queries()) {
      if (known.keywords().size() == 4) {
        Query trip = data.query(known);
        Answer curve = Plans.exact(data.graph(), trip, Selection.curve(0.01));

        CurveChecks.assertCurve(
            CurveChecks.Scores.of(curve),
            trip.budget(),
            0.01,
            budget -> optimum(data.graph(), trip.withBudget(budget)));
      }
    }
  }

  private static double optimum(Graph graph, Query trip) {
    return Answers.bestObjective(Plans.exact(graph, trip, Selection.BEST));
  }

  private static void check(String name) {
    DataSet data = DataSet.load(name);
    Graph graph = data.graph();
    // A large graph answers its first long trips without the index, and the rest with it.
    SpeedUpIndex index =
        new SpeedUpIndex(graph, MemoryAccount.UNLIMITED, Runnable::run, line -> {});
    Matrices matrices = Matrices.lazy(graph, 0, MemoryAccount.UNLIMITED);
    PreparedGraph prepared = new PreparedGraph(graph, matrices, MemoryAccount.UNLIMITED, 0, index);
    Planner planner = new Planner(prepared);
    check(data, planner);
    assertThat(prepared.indexSizeInBytes() > 0).isEqualTo(name.equals("dimacs-ny"));
    if (prepared.indexSizeInBytes() > 0) {
      checkCurves(data, planner);
      prepared.close();
      check(data, planner);
    }
  }

  private static void checkCurves(DataSet data, Planner planner) {
    for (KnownCurve known : KnownCurve.of(data.name())) {
      Answer answer = planner.plan(known.query(), Selection.curve(0), Plans.EXACT, Limits.none());

      assertThat(known.as(answer)).isEqualTo(known);
      answer.routes().forEach(row -> assertFeasible(data.graph(), known.query(), row.route()));
    }
  }

  private static void check(DataSet data, Planner planner) {
    for (KnownQuery known : data.queries()) {
      Query trip = data.query(known);
      Answer answer = planner.plan(trip, Selection.BEST, Plans.EXACT, Limits.none());

      assertThat(answer.stoppedBy()).isNull();
      assertThat(answer.routes()).as(known.id()).hasSize(Double.isFinite(known.optimum()) ? 1 : 0);
      for (RankedRoute row : answer.routes()) {
        assertThat(row.route().objective()).as(known.id()).isEqualTo(known.optimum());
        assertThat(row.optimal()).isTrue();
        assertFeasible(data.graph(), trip, row.route());
      }
    }
  }
}
