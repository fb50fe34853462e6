package kor.graph;

import java.util.Arrays;

/**
 * Where places are that have no relationship to travel. Such a place is a node of the graph that no
 * edge touches, and routes meet it at another node.
 */
public interface Attachments {
  Attachments NONE =
      new Attachments() {
        @Override
        public int nodeOf(int place) {
          return place;
        }

        @Override
        public int[] placesAt(int node) {
          return new int[] {node};
        }

        @Override
        public int[] nodesOf(int[] places) {
          return places;
        }
      };

  /** The node at which routes meet a place: itself, unless it is attached. */
  int nodeOf(int place);

  /** A node that is not attached, followed by the places that are attached to it. */
  int[] placesAt(int node);

  /** From one ascending set to another. */
  default int[] nodesOf(int[] places) {
    return SortedNodes.of(Arrays.stream(places).map(this::nodeOf).toArray());
  }
}
