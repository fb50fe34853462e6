package kor.tools.speed;

import java.util.Arrays;
import kor.graph.Adjacency;
import kor.graph.Graph;

/** The unit D: Dijkstra's algorithm over a whole graph, on flat arrays with a binary heap. */
final class TextbookDijkstra {
  private final Adjacency arcs;
  private final double[] distance;
  private final int[] heap;
  private final int[] position;
  private int size;

  TextbookDijkstra(Graph graph) {
    arcs = graph.forward();
    distance = new double[graph.nodeCount()];
    heap = new int[graph.nodeCount()];
    position = new int[graph.nodeCount()];
  }

  /** Returns how many nodes it settled. */
  int run(int source) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    siftUp(source, size++);
    int settled = 0;
    for (; size > 0; settled++) {
      int node = pop();
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        int head = arcs.neighbour[edge];
        double offer = distance[node] + arcs.objective[edge];
        if (offer < distance[head]) {
          int place = distance[head] == Double.POSITIVE_INFINITY ? size++ : position[head];
          distance[head] = offer;
          siftUp(head, place);
        }
      }
    }
    return settled;
  }

  private int pop() {
    int top = heap[0];
    int last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) {
        child++;
      }
      if (distance[heap[child]] >= distance[last]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    return top;
  }

  private void siftUp(int node, int place) {
    for (; place > 0 && distance[heap[(place - 1) / 2]] > distance[node]; place = (place - 1) / 2) {
      put(heap[(place - 1) / 2], place);
    }
    put(node, place);
  }

  private void put(int node, int place) {
    heap[place] = node;
    position[node] = place;
  }
}
