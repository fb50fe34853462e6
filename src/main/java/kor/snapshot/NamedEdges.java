package kor.snapshot;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.KeywordIndex;
import kor.graph.ListedEdges;
import kor.graph.SortedNodes;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;

/**
 * The edges of a snapshot that a query names, to close them or to penalise them. For one thread.
 */
public final class NamedEdges {
  /** The work of a look-up in the store, in the steps of a search. */
  private static final int STEPS_PER_LOOK_UP = 16;

  private final Lease lease;
  private final Contents contents;
  private final KeywordIndex keywords;
  private final Set<String> knownTypes;
  private final Set<String> types = new HashSet<>();
  private final Map<String, int[]> byKeyword = new HashMap<>();
  private final IntSet named = new IntOpenHashSet();

  public NamedEdges(Lease lease) {
    this.lease = lease;
    this.contents = lease.snapshot.contents;
    this.keywords = contents.edgeKeywords();
    this.knownTypes = isProjected() ? typesOfDatabase() : contents.types();
  }

  /** Adds all that have the word as their type or as a keyword. False if there is none. */
  public boolean add(String word) {
    String key = keywords.match().key(word);
    List<String> meant =
        knownTypes.stream().filter(type -> keywords.match().key(type).equals(key)).toList();
    types.addAll(meant);
    int[] edges = keywords.nodesWith(word);
    if (edges.length > 0) {
      byKeyword.put(key, edges);
    }
    return edges.length > 0 || !meant.isEmpty();
  }

  /** Adds it in both directions. False if the snapshot does not hold it. */
  public boolean add(Relationship relationship) {
    int start = contents.nodeNumber(Ids.ofStart(relationship));
    if (start == Contents.ABSENT) {
      return false;
    }
    boolean isHeld = false;
    Graph graph = contents.graph();
    for (Arcs arcs : List.of(graph.leaving().at(start), graph.entering().at(start))) {
      lease.caller.limits().step(arcs.size());
      for (int arc = arcs.start(); arc < arcs.end(); arc++) {
        if (isBehind(relationship, arcs.edge(arc))) {
          named.add(arcs.edge(arc));
          isHeld = true;
        }
      }
    }
    return isHeld;
  }

  /** The types and keywords that {@link #add(String)} knows. */
  public Stream<String> words() {
    return Stream.concat(
        knownTypes.stream(), keywords.startingWith("").stream().map(KeywordIndex.Entry::spelling));
  }

  /** Null if nothing is named. Unless a type is, they are listed, as the index needs them. */
  public @Nullable IntPredicate edges() {
    if (named.isEmpty() && types.isEmpty() && byKeyword.isEmpty()) {
      return null;
    }
    ListedEdges listed =
        new ListedEdges(
            SortedNodes.union(
                Stream.concat(
                        byKeyword.values().stream(), Stream.of(SortedNodes.of(named.toIntArray())))
                    .filter(edges -> edges.length > 0)
                    .toList()));
    return types.isEmpty() ? listed : listed.or(this::hasNamedType);
  }

  private boolean hasNamedType(int edge) {
    if (!isProjected()) {
      return types.contains(contents.typeOf(edge));
    }
    lease.caller.limits().step(STEPS_PER_LOOK_UP);
    Relationship found =
        Ids.findRelationship(lease.caller.transaction(), contents.edges().id(edge));
    try {
      return found != null && types.contains(found.getType().name()) && isBehind(found, edge);
    } catch (NotFoundException deletedMeanwhile) {
      return false;
    }
  }

  /** An id alone proves nothing, since Neo4j gives that of a deleted relationship to a new one. */
  private boolean isBehind(Relationship relationship, int edge) {
    long id = Ids.of(relationship);
    return contents.edges().id(edge) == id
        && !lease.snapshot.watch.sawRelationshipDeleted(id)
        && Ids.joins(
            relationship,
            contents.nodes().id(contents.graph().tail(edge)),
            contents.nodes().id(contents.graph().head(edge)));
  }

  /** A projection keeps no types, so they are looked up. */
  private boolean isProjected() {
    return lease.snapshot.definition.config == null;
  }

  private Set<String> typesOfDatabase() {
    Set<String> all = new HashSet<>();
    lease.caller.transaction().getAllRelationshipTypes().forEach(type -> all.add(type.name()));
    return all;
  }
}
