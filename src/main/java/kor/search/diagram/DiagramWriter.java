package kor.search.diagram;

/** Fills a new diagram in order: the start move, and then each stage with its moves. */
final class DiagramWriter {
  private final TourDiagram diagram;
  private int moves;

  DiagramWriter(TourDiagram empty) {
    diagram = empty;
  }

  void beginStage(int stage, int covered) {
    diagram.covered[stage] = covered;
    diagram.firstMove[stage] = moves;
  }

  void addMove(int candidate, int nextStage, double before, double after) {
    diagram.candidate[moves] = candidate;
    diagram.nextStage[moves] = nextStage;
    diagram.before[moves] = before;
    diagram.after[moves++] = after;
  }

  /** Adds the last stage, which has no moves. */
  TourDiagram finish() {
    beginStage(diagram.stageCount() - 1, diagram.keywords);
    diagram.firstMove[diagram.stageCount()] = moves;
    return diagram;
  }
}
