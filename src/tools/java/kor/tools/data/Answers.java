package kor.tools.data;

import kor.search.Answer;

/** Reads an answer as {@link DataSet.KnownQuery} states one. */
public final class Answers {
  private Answers() {}

  /** Infinite if there is no route. */
  public static double bestObjective(Answer answer) {
    return answer.routes().isEmpty()
        ? Double.POSITIVE_INFINITY
        : answer.routes().get(0).route().objective();
  }
}
