package kor.distance;

import kor.graph.Graph;

/** The price of a unit of budget at which both weights of a typical edge count alike. */
public final class EvenPrice {
  private EvenPrice() {}

  public static double of(Graph graph) {
    double objective = BucketQueue.widthFor(graph::objective, graph.edgeCount());
    double budget = BucketQueue.widthFor(graph::budget, graph.edgeCount());
    return Math.min(objective / budget, Graph.MAX_WEIGHT);
  }
}
