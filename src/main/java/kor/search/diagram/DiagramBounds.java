package kor.search.diagram;

import kor.search.bound.LowerBounds;
import kor.search.bound.Weighting;

/** The lower bounds along the tours of one diagram. It remembers the stage last used. */
final class DiagramBounds implements LowerBounds {
  private final Weighting weighting;
  private final DistancesAhead ahead;
  private int loadedFor;
  private int stage;

  DiagramBounds(Weighting weighting, DistancesAhead ahead) {
    this.weighting = weighting;
    this.ahead = ahead;
    stage = ahead.stageOf(0);
  }

  @Override
  public double at(int node, int covered, double objective, double budget) {
    if ((covered & ahead.keywords()) != loadedFor) {
      loadedFor = covered & ahead.keywords();
      stage = ahead.stageOf(loadedFor);
    }
    return Math.max(objective, weighting.lowerBound(objective, budget, ahead.from(node, stage)));
  }
}
