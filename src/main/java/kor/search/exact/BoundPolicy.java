package kor.search.exact;

import kor.search.bound.BoundSizes;
import kor.search.bound.TableGuide;
import kor.search.corridor.Corridor;

/**
 * Which bounds guide a label search. It is asked as the search goes, since that shows their cost.
 */
public interface BoundPolicy {
  BoundSizes sizes();

  /** Whether to go over to diagrams, rather than have the tables track one more keyword. */
  boolean prefersDiagram(Corridor corridor, TableGuide tables);
}
