package kor.search;

import kor.graph.Attachments;

/**
 * Where places are, their usual stays and their opening hours, in budget units since the start. A
 * place is a node of the whole graph, and keeps its number in a search on any part of it.
 */
public interface PlaceTimes {
  Attachments attachments();

  double stay(int place);

  /** False if no place keeps hours, which spares asking each. */
  default boolean hasClock() {
    return true;
  }

  /** False for a place that counts as always open. */
  boolean keepsHours(int place);

  /**
   * For a place that keeps hours, ascending pairs of opening and closing, both included, at least
   * as far as {@code until}.
   */
  double[] hours(int place, double until);
}
