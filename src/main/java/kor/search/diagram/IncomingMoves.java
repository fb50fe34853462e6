package kor.search.diagram;

/** The moves of a diagram by the stage that they lead to. Those of one stage are neighbours. */
final class IncomingMoves {
  private final int[] first;
  private final int[] moves;

  IncomingMoves(TourDiagram diagram) {
    first = new int[diagram.stageCount() + 1];
    moves = new int[diagram.moveCount()];
    for (int stage : diagram.nextStage) {
      first[stage]++;
    }
    for (int stage = 0; stage < diagram.stageCount(); stage++) {
      first[stage + 1] += first[stage];
    }
    for (int move = 0; move < moves.length; move++) {
      moves[--first[diagram.nextStage[move]]] = move;
    }
  }

  int first(int stage) {
    return first[stage];
  }

  int end(int stage) {
    return first[stage + 1];
  }

  int move(int entry) {
    return moves[entry];
  }
}
