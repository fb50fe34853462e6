package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Map;
import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Hashes every label and property, for weights and keywords that a query has computed. */
public final class WholeEntityFingerprints implements Fingerprints {

  @Override
  public int of(Node node) {
    long hash = properties(node);
    for (Label label : node.getLabels()) {
      hash += HashCommon.murmurHash3(label.name().hashCode());
    }
    return Long.hashCode(hash);
  }

  @Override
  public int of(Relationship relationship) {
    return Fingerprints.combine(
        Ids.ofStart(relationship),
        Ids.ofEnd(relationship),
        relationship.getType().name(),
        properties(relationship));
  }

  private static long properties(Entity entity) {
    long hash = 0;
    for (Map.Entry<String, Object> property : entity.getAllProperties().entrySet()) {
      long key = property.getKey().hashCode();
      int value = Arrays.deepHashCode(new Object[] {property.getValue()});
      hash += HashCommon.murmurHash3((key << Integer.SIZE) + value);
    }
    return hash;
  }
}
