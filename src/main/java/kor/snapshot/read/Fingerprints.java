package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Hashes of what a snapshot read from each node and relationship. Neo4j reuses ids, and where no
 * listener saw the deletion, a different hash is the only sign of that.
 */
public interface Fingerprints {
  int of(Node node);

  int of(Relationship relationship);

  /** The hash of a relationship's type and ends, and of the hash of its contents. */
  static int combine(long start, long end, String type, long contents) {
    long hash = HashCommon.murmurHash3(contents + type.hashCode());
    hash = HashCommon.murmurHash3(hash + start);
    return (int) HashCommon.murmurHash3(hash + end);
  }
}
