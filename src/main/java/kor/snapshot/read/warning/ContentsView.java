package kor.snapshot.read.warning;

import kor.graph.KeywordIndex;
import kor.snapshot.read.Contents;

/** What warnings are worked out from, be it a finished full reading or edited contents. */
public interface ContentsView {
  /** The number of a node, or {@link Contents#ABSENT}. */
  int numberOf(long nodeId);

  /** Whether an edge begins or ends at the node. */
  boolean isTravelled(int node);

  /** Whether the node has a label of {@code attach}. */
  boolean isAttachable(int node);

  KeywordIndex keywords();

  Kinds<NodeTraits> nodeKinds();

  Kinds<RelationshipTraits> edgeKinds();
}
