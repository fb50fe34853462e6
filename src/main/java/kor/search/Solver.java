package kor.search;

import kor.graph.Graph;

/**
 * Finds the routes of a query. A method that splits a query, or moves it to another graph, is given
 * one for the parts, and so need not know which search suits them.
 */
public interface Solver {
  /** Running out of time or memory is no exception: the answer says so. */
  Answer solve(Graph graph, Query query, Selection selection);
}
