package kor.search.diagram;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import kor.limit.Limits;

/** The least weight from any node to the target, along the tours of a diagram. */
final class DistancesAhead {
  private static final long BYTES_PER_MOVE = 28;

  private final TourDiagram diagram;
  private final Int2IntOpenHashMap stageOf;

  /** By move: the weights to its candidate, and from the beginning of its stop on. */
  private final double[][] toCandidate;

  private final double[] onward;

  DistancesAhead(TourDiagram diagram, Limits limits) {
    this.diagram = diagram;
    limits.reserve(sizeInBytes());
    int finish = diagram.stageCount() - 1;
    stageOf = new Int2IntOpenHashMap(finish);
    stageOf.defaultReturnValue(finish);
    for (int stage = 0; stage < finish; stage++) {
      stageOf.put(diagram.covered[stage], stage);
    }
    toCandidate = new double[diagram.moveCount()][];
    onward = new double[diagram.moveCount()];
    for (int move = TourDiagram.START + 1; move < onward.length; move++) {
      toCandidate[move] = diagram.candidates.nodesTo(diagram.candidate[move]);
      onward[move] = diagram.candidates.stopWeight(diagram.candidate[move]) + diagram.after[move];
    }
  }

  long sizeInBytes() {
    return BYTES_PER_MOVE * diagram.moveCount();
  }

  int keywords() {
    return diagram.keywords;
  }

  /** For a set of the diagram's keywords. If no tour covers just those first, it leads nowhere. */
  int stageOf(int covered) {
    return stageOf.get(covered);
  }

  double from(int node, int stage) {
    double least = Double.POSITIVE_INFINITY;
    for (int move = diagram.firstMove[stage]; move < diagram.firstMove[stage + 1]; move++) {
      least = Math.min(least, toCandidate[move][node] + onward[move]);
    }
    return least;
  }
}
