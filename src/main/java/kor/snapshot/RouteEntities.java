package kor.snapshot;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import kor.search.Route;
import kor.snapshot.change.Watch;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import kor.snapshot.read.Fingerprints;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;

/**
 * The database's own nodes and relationships along some routes, proven to be the ones that the
 * snapshot read and not newer ones under the same ids.
 */
public final class RouteEntities {
  /** A node and a relationship proxy, with their places in the tables. */
  private static final int BYTES_PER_EDGE = 128;

  private final Lease lease;
  private final Caller caller;
  private final Contents contents;
  private final Int2ObjectMap<Node> nodes = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Relationship> relationships = new Int2ObjectOpenHashMap<>();
  private final boolean seesEveryNode;
  private boolean edited;

  private RouteEntities(Lease lease) {
    this.lease = lease;
    this.caller = lease.caller;
    this.contents = lease.snapshot.contents;
    this.seesEveryNode = caller.state().privileges().traverseEverything();
  }

  /**
   * Also fetches the {@code places} of their stops. {@code checkCancelled} ignores the query's
   * timeout: a route found in time is handed over.
   */
  public static RouteEntities of(
      Lease lease, List<Route> routes, int[] places, Runnable checkCancelled) {
    RouteEntities entities = new RouteEntities(lease);
    try {
      for (Route route : routes) {
        checkCancelled.run();
        entities.fetch(route);
      }
      for (int place : places) {
        entities.fetchNode(place);
      }
      entities.verify(checkCancelled);
    } catch (NotFoundException deletedMeanwhile) {
      throw new OutdatedRoute();
    }
    return entities;
  }

  public Node node(int number) {
    return nodes.get(number);
  }

  public Relationship relationship(int edge) {
    return relationships.get(edge);
  }

  /** Also true if a route's own weights or keywords were edited while the query ran. */
  public boolean isStale() {
    return lease.isStale() || edited;
  }

  private void fetch(Route route) {
    int tail = route.source();
    fetchNode(tail);
    for (int edge : route.edges()) {
      int head = contents.graph().head(edge);
      if (!relationships.containsKey(edge)) {
        fetch(edge, tail, head);
      }
      tail = head;
    }
  }

  private void fetchNode(int number) {
    if (!nodes.containsKey(number)) {
      nodes.put(number, visibleNode(number));
    }
  }

  private void fetch(int edge, int tail, int head) {
    caller.limits().reserve(BYTES_PER_EDGE);
    long headId = contents.nodes().id(head);
    Relationship found = Ids.findRelationship(caller.transaction(), contents.edges().id(edge));
    if (found == null || !Ids.joins(found, contents.nodes().id(tail), headId)) {
      throw new OutdatedRoute();
    }
    relationships.put(edge, found);
    if (!nodes.containsKey(head)) {
      Node end = Ids.ofEnd(found) == headId ? found.getEndNode() : found.getStartNode();
      // Neo4j may find a relationship for a reader who may not see its ends.
      nodes.put(head, seesEveryNode ? end : visibleNode(head));
    }
  }

  private Node visibleNode(int number) {
    Node found = Ids.findNode(caller.transaction(), contents.nodes().id(number));
    if (found == null) {
      throw new OutdatedRoute();
    }
    return found;
  }

  /** Comes after the fetching, so that it covers every commit that the fetching could see. */
  private void verify(Runnable checkCancelled) {
    Snapshot snapshot = lease.snapshot;
    Watch watch = snapshot.watch;
    long commit = watch.lastCommitted();
    if (watch.isUnchangedThrough(commit, checkCancelled) && !lease.isStale()) {
      return;
    }
    Fingerprints fingerprints = snapshot.definition.fingerprints();
    for (Int2ObjectMap.Entry<Relationship> entry : relationships.int2ObjectEntrySet()) {
      if (watch.sawRelationshipDeleted(Ids.of(entry.getValue()))) {
        throw new OutdatedRoute();
      }
      edited |=
          fingerprints.of(entry.getValue()) != contents.edges().fingerprint(entry.getIntKey());
    }
    for (Int2ObjectMap.Entry<Node> entry : nodes.int2ObjectEntrySet()) {
      if (watch.sawNodeDeleted(Ids.of(entry.getValue()))) {
        throw new OutdatedRoute();
      }
      edited |=
          fingerprints.of(entry.getValue()) != contents.nodes().fingerprint(entry.getIntKey());
    }
    // Unless every deletion is on record, an edit cannot be told from a reused id.
    if (edited && !watch.knowsAllDeletionsThrough(commit)) {
      throw new OutdatedRoute();
    }
  }
}
