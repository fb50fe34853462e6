package kor.search;

import kor.graph.Subgraph;

/** The usual stays and the opening hours of a graph's nodes, in budget units since the start. */
public interface Venues {
  double stay(int node);

  /** False for a node that counts as always open. */
  boolean keepsHours(int node);

  /**
   * For a node that keeps hours, ascending pairs of opening and closing, both included, at least as
   * far as {@code until}.
   */
  double[] hours(int node, double until);

  /** The same, by the node numbers of a subgraph. */
  default Venues on(Subgraph part) {
    Venues whole = this;
    return new Venues() {
      @Override
      public double stay(int node) {
        return whole.stay(part.wholeNode(node));
      }

      @Override
      public boolean keepsHours(int node) {
        return whole.keepsHours(part.wholeNode(node));
      }

      @Override
      public double[] hours(int node, double until) {
        return whole.hours(part.wholeNode(node), until);
      }
    };
  }
}
