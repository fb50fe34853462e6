package kor.procedure.path;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The ids along a walk, in order. */
record WalkIds(LongList nodes, LongList relationships) {

  static WalkIds of(List<Node> nodes, List<Relationship> relationships) {
    return new WalkIds(idsOf(nodes), idsOf(relationships));
  }

  private static LongList idsOf(List<? extends Entity> entities) {
    return LongArrayList.wrap(entities.stream().mapToLong(Ids::of).toArray());
  }

  long sizeInBytes() {
    return (long) Long.BYTES * (nodes.size() + relationships.size());
  }
}
