package kor.snapshot;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import kor.limit.LimitReached;
import kor.search.Route;
import kor.snapshot.change.Standing;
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
      entities.verify();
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
  private void verify() {
    Watch watch = lease.snapshot.watch;
    long commit = watch.lastCommitted();
    whileTimeLasts(() -> watch.awaitQuickCommits(commit, caller.limits()));
    Standing standing = watch.standingAt(commit);
    if ((standing.isUnchanged() && !lease.isStale()) || areTheSame(standing)) {
      return;
    }
    whileTimeLasts(() -> watch.awaitSlowCommits(commit, caller.limits()));
    if (!areTheSame(watch.standingAt(commit))) {
      throw new OutdatedRoute();
    }
  }

  private static void whileTimeLasts(Runnable waiting) {
    try {
      waiting.run();
    } catch (LimitReached timeIsUp) {
      // A route found in time is judged on what is known by now.
    }
  }

  /** False if an edit cannot be told from a reused id. */
  private boolean areTheSame(Standing standing) {
    Watch watch = lease.snapshot.watch;
    Fingerprints fingerprints = lease.snapshot.definition.fingerprints();
    boolean proven = true;
    for (Int2ObjectMap.Entry<Relationship> entry : relationships.int2ObjectEntrySet()) {
      long id = Ids.of(entry.getValue());
      if (watch.sawRelationshipDeleted(id)) {
        throw new OutdatedRoute();
      }
      if (fingerprints.of(entry.getValue()) != contents.edges().fingerprint(entry.getIntKey())) {
        edited = true;
        proven &= !standing.mayHaveReusedRelationship(id);
      }
    }
    for (Int2ObjectMap.Entry<Node> entry : nodes.int2ObjectEntrySet()) {
      long id = Ids.of(entry.getValue());
      if (watch.sawNodeDeleted(id)) {
        throw new OutdatedRoute();
      }
      if (fingerprints.of(entry.getValue()) != contents.nodes().fingerprint(entry.getIntKey())) {
        edited = true;
        proven &= !standing.mayHaveReusedNode(id);
      }
    }
    return proven;
  }
}
