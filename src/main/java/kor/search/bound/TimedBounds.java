package kor.search.bound;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.Supplier;
import kor.limit.Limits;
import kor.search.Scoring;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;
import kor.search.timetable.UsedPlaces;
import org.jspecify.annotations.Nullable;

/** What the bounds, as they now stand, say about the partial routes of an itinerary. */
public final class TimedBounds {
  private static final long BYTES_PER_STAGE = 256;

  private final Corridor corridor;
  private final FeasibleStops feasibleStops;
  private final Scoring scoring;
  private final TableGuide tables;
  private final Supplier<LowerBounds> newLowerBounds;
  private final Limits limits;
  private final double budgetCeiling;
  private final double leastFinish;
  private final Int2ObjectOpenHashMap<Stage> stages = new Int2ObjectOpenHashMap<>();

  public TimedBounds(
      Corridor corridor,
      FeasibleStops feasibleStops,
      TableGuide tables,
      Supplier<LowerBounds> newLowerBounds,
      Limits limits) {
    this.corridor = corridor;
    this.feasibleStops = feasibleStops;
    this.scoring = corridor.query.scoring();
    this.tables = tables;
    this.newLowerBounds = newLowerBounds;
    this.limits = limits;
    budgetCeiling = corridor.query.budgetCeiling();
    leastFinish = tables.leastFinish();
  }

  public Stage stage(int made) {
    Stage stage = stages.get(made);
    if (stage == null) {
      limits.reserve(BYTES_PER_STAGE);
      stage = new Stage(made);
      stages.put(made, stage);
    }
    return stage;
  }

  /** What all routes have in common that have made one set of stops. */
  public final class Stage {
    public final int made;
    public final UsedPlaces usedPlaces;

    private final double staysAhead;
    private final double costsAhead;
    private final double lastOpening;
    private final double lastBegin;
    private final LowerBounds lowerBounds = newLowerBounds.get();
    private final double @Nullable [] lead;
    private final double @Nullable [] waitingAhead;

    private Stage(int made) {
      this.made = made;
      int remaining = corridor.query.allKeywords() & ~made;
      usedPlaces = new UsedPlaces(feasibleStops.itinerary, made);
      staysAhead = feasibleStops.leastStay(remaining);
      costsAhead = feasibleStops.leastCost(remaining);
      lastOpening = feasibleStops.lastOpening(remaining);
      lastBegin = feasibleStops.lastBegin(remaining);
      lead = tables.leadFor(remaining);
      waitingAhead = tables.waitingFor(remaining);
    }

    /** See {@link Scoring#isNoWorse}. */
    public boolean isNoWorse(
        double objective, double time, double otherObjective, double otherTime) {
      return scoring.isNoWorse(objective, time, otherObjective, otherTime, lastOpening);
    }

    public double leastBudgetVia(int node, double time) {
      return time + staysAhead + corridor.budgetToTarget[node];
    }

    /** A lower bound on the score of any feasible route that goes on from here; may be infinite. */
    public double lowerBound(int node, double objective, double time) {
      if (time > lastBegin
          || leastBudgetVia(node, time) > budgetCeiling
          || (lead != null && !tables.clock().admits(time, lead[node]))) {
        return Double.POSITIVE_INFINITY;
      }
      double committed = time + staysAhead;
      double spent = objective + costsAhead;
      double travelling = lowerBounds.at(node, made, scoring.of(spent, committed), committed);
      double waiting =
          waitingAhead == null ? scoring.of(spent, leastFinish) : spent + waitingAhead[node];
      return waiting > travelling ? waiting : travelling;
    }
  }
}
