package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.function.LongPredicate;
import kor.graph.Arcs;
import kor.graph.GraphEditor;
import kor.graph.KeywordIndexEditor;
import kor.graph.Location;
import kor.graph.Places;
import kor.hours.OpeningHours;
import kor.limit.Limits;
import kor.snapshot.read.warning.NodeTraits;
import kor.snapshot.read.warning.RelationshipTraits;
import org.jspecify.annotations.Nullable;

/**
 * Derives the next {@link Contents.Parts} at the cost of the change. Nodes come first. The edges of
 * changed relationships are then <em>loosened</em>: marked to be removed unless they are added
 * again.
 */
final class ContentsEditor implements Sink {
  final Contents.Parts last;
  private final GraphEditor graph;
  private final KeywordIndexEditor keywords;
  private final KeywordIndexEditor edgeKeywords;
  private final Int2ObjectMap<Location> locations = new Int2ObjectOpenHashMap<>();
  private final Places.Builder places = Places.builder();
  private final StoredIds.Editor<NodeTraits> nodes;
  private final StoredIds.Editor<RelationshipTraits> edges;
  private final Long2IntOpenHashMap newNumbers = new Long2IntOpenHashMap();

  /** By the id of their relationship. */
  private final Long2ObjectMap<IntSet> loose = new Long2ObjectOpenHashMap<>();

  private final IntSet editedNodes = new IntOpenHashSet();

  /** Those that have gained or lost an edge. Complete after the build. */
  final IntSet rewiredNodes = new IntOpenHashSet();

  private boolean touchedEdges;

  ContentsEditor(Contents.Parts last) {
    this.last = last;
    this.graph = new GraphEditor(last.graph());
    this.keywords = new KeywordIndexEditor(last.keywords());
    this.edgeKeywords = new KeywordIndexEditor(last.edgeKeywords());
    this.nodes = new StoredIds.Editor<>(last.nodes());
    this.edges = new StoredIds.Editor<>(last.edges());
  }

  @Override
  public int numberOf(long nodeId) {
    int number = numberEverGiven(nodeId);
    return number != Contents.ABSENT && nodes.traits(number) != null ? number : Contents.ABSENT;
  }

  private int numberEverGiven(long nodeId) {
    return newNumbers.getOrDefault(nodeId, last.lookup().find(nodeId, last.nodes()));
  }

  @Override
  public boolean mayTravel(int node) {
    NodeTraits traits = nodes.traits(node);
    return traits != null && traits.mayTravel();
  }

  @Override
  public @Nullable OpeningHours readHours(List<String> texts) {
    return places.readHours(texts);
  }

  /** Replaces what was known of the node. At most once for each. */
  @Override
  public int addNode(NodeFacts node) {
    int number = numberEverGiven(node.id());
    if (number == Contents.ABSENT) {
      number = graph.addNode();
      ContentsBuilder.requireRoom(number);
      newNumbers.put(node.id(), number);
    }
    nodes.set(number, node.id(), node.fingerprint(), node.traits());
    keywords.set(number, node.keywords());
    node.enterIn(places, number);
    if (node.location() != null) {
      locations.put(number, node.location());
    }
    if (!node.traits().mayTravel()) {
      loosenEdgesAt(node.id(), relationship -> true);
    }
    editedNodes.add(number);
    return number;
  }

  void removeNode(long id) {
    int number = last.numberOf(id);
    if (number != Contents.ABSENT) {
      nodes.remove(number);
      locations.remove(number);
      keywords.set(number, List.of());
      editedNodes.add(number);
      loosenEdgesAt(id, relationship -> true);
    }
  }

  void loosenEdgesAt(long nodeId, LongPredicate ofRelationship) {
    int node = last.numberOf(nodeId);
    if (node == Contents.ABSENT) {
      return;
    }
    for (Arcs arcs : List.of(last.graph().leaving().at(node), last.graph().entering().at(node))) {
      for (int arc = arcs.start(); arc < arcs.end(); arc++) {
        long id = last.edges().id(arcs.edge(arc));
        if (ofRelationship.test(id)) {
          loose.computeIfAbsent(id, unused -> new IntArraySet(2)).add(arcs.edge(arc));
          touchedEdges = true;
        }
      }
    }
  }

  /** A loose edge of the same relationship and ends keeps its number, which spares the index. */
  @Override
  public void addEdge(int tail, int head, WeighedRelationship relationship) {
    touchedEdges = true;
    int edge = takeLoose(relationship.id(), tail, head);
    if (edge == Contents.ABSENT) {
      edge = graph.addEdge(tail, head, relationship.objective(), relationship.budget());
      ContentsBuilder.requireRoom(edge);
      rewiredNodes.add(tail);
      rewiredNodes.add(head);
    } else {
      graph.setWeights(edge, relationship.objective(), relationship.budget());
    }
    edges.set(edge, relationship.id(), relationship.fingerprint(), relationship.traits());
    edgeKeywords.set(edge, relationship.keywords());
  }

  private int takeLoose(long id, int tail, int head) {
    IntSet candidates = loose.getOrDefault(id, IntSets.emptySet());
    for (int edge : candidates.toIntArray()) {
      if (last.graph().head(edge) == head && last.graph().tail(edge) == tail) {
        candidates.remove(edge);
        return edge;
      }
    }
    return Contents.ABSENT;
  }

  boolean hasTouchedEdges() {
    return touchedEdges;
  }

  /** The nodes that were read again or removed, or have gained or lost an edge. After the build. */
  IntSet affectedNodes() {
    IntSet affected = new IntOpenHashSet(editedNodes);
    affected.addAll(rewiredNodes);
    return affected;
  }

  Contents.Parts build(Limits limits) {
    for (IntSet ofRelationship : loose.values()) {
      for (int edge : ofRelationship.toIntArray()) {
        graph.removeEdge(edge);
        edges.remove(edge);
        edgeKeywords.set(edge, List.of());
        rewiredNodes.add(last.graph().tail(edge));
        rewiredNodes.add(last.graph().head(edge));
      }
    }
    return new Contents.Parts(
        graph.build(limits),
        keywords.build(),
        edgeKeywords.build(),
        last.places().with(editedNodes, places),
        last.locations().with(editedNodes.intStream(), locations::get, limits),
        nodes.build(limits),
        edges.build(limits),
        last.lookup().with(newNumbers));
  }
}
