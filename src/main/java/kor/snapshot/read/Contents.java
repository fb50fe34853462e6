package kor.snapshot.read;

import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.KeywordIndex;
import kor.graph.Locations;
import kor.graph.Places;
import kor.graph.Snapper;
import kor.limit.Limits;
import kor.snapshot.read.warning.ContentsView;
import kor.snapshot.read.warning.Kinds;
import kor.snapshot.read.warning.NodeTraits;
import kor.snapshot.read.warning.RelationshipTraits;
import kor.snapshot.read.warning.Remarks;
import kor.snapshot.read.warning.StrandedNodes;

/** What a snapshot has read: the engine's graph, and the way back from it to the database. */
public final class Contents {
  public static final int ABSENT = -1;

  final Parts parts;
  final StrandedNodes stranded;
  final AttachedPlaces attached;
  private final Remarks remarks;
  private final Size size;

  /** Each is immutable, and an edit derives the next from it. */
  record Parts(
      Graph graph,
      KeywordIndex keywords,
      KeywordIndex edgeKeywords,
      Places places,
      Locations locations,
      StoredIds<NodeTraits> nodes,
      StoredIds<RelationshipTraits> edges,
      NodeLookup lookup)
      implements ContentsView {

    @Override
    public int numberOf(long nodeId) {
      int number = lookup.find(nodeId, nodes);
      return number == ABSENT || nodes.traits(number) == null ? ABSENT : number;
    }

    @Override
    public boolean isTravelled(int node) {
      return graph.leaving().at(node).size() + graph.entering().at(node).size() > 0;
    }

    @Override
    public boolean isAttachable(int node) {
      NodeTraits traits = nodes.traits(node);
      return traits != null && traits.isAttachable();
    }

    /** Whether the node with this id is held, and not only to be attached. */
    boolean mayTravel(long nodeId) {
      int number = numberOf(nodeId);
      return number != ABSENT && Objects.requireNonNull(nodes.traits(number)).mayTravel();
    }

    Snapper snapper(Limits limits) {
      return new Snapper(graph, locations, nodes::id, limits);
    }

    @Override
    public Kinds<NodeTraits> nodeKinds() {
      return nodes.kinds();
    }

    @Override
    public Kinds<RelationshipTraits> edgeKinds() {
      return edges.kinds();
    }
  }

  Contents(
      Parts parts,
      long relationships,
      StrandedNodes stranded,
      AttachedPlaces attached,
      Remarks remarks) {
    this.attached = attached;
    this.parts = parts;
    this.stranded = stranded;
    this.remarks = remarks;
    this.size =
        new Size(
            (int) parts.nodeKinds().count(kind -> true),
            parts.edgeKinds().count(kind -> true),
            relationships,
            keywords().size(),
            Size.FIXED_BYTES + graph().sizeInBytes(),
            nodes().sizeInBytes() + edges().sizeInBytes() + parts.lookup().sizeInBytes(),
            keywords().sizeInBytes() + edgeKeywords().sizeInBytes() + stranded.sizeInBytes(),
            places().sizeInBytes() + parts.locations().sizeInBytes() + attached.sizeInBytes());
  }

  public Graph graph() {
    return parts.graph();
  }

  public KeywordIndex keywords() {
    return parts.keywords();
  }

  public Places places() {
    return parts.places();
  }

  /** An index whose "nodes" are edges. */
  public KeywordIndex edgeKeywords() {
    return parts.edgeKeywords();
  }

  /** Not for a projection, which keeps no types. */
  public String typeOf(int edge) {
    return Objects.requireNonNull(parts.edges().traits(edge)).type();
  }

  /** All that {@link #typeOf} gives. */
  public Set<String> types() {
    return parts.edgeKinds().present().stream()
        .map(RelationshipTraits::type)
        .collect(Collectors.toSet());
  }

  public Attachments attachments() {
    return attached.anchors;
  }

  public Snapper snapper(Limits limits) {
    return parts.snapper(limits);
  }

  public Remarks remarks() {
    return remarks;
  }

  public StoredIds<?> nodes() {
    return parts.nodes();
  }

  /** The relationship behind each edge. */
  public StoredIds<?> edges() {
    return parts.edges();
  }

  public Size size() {
    return size;
  }

  /** The number of the node with this database id, or {@link #ABSENT}. */
  public int nodeNumber(long id) {
    return parts.numberOf(id);
  }

  /** The heap that this does not share with the contents that it was derived from. */
  public long bytesAddedTo(Contents last) {
    return Size.FIXED_BYTES
        + added(graph(), last.graph(), Graph::addedBytes)
        + added(keywords(), last.keywords(), KeywordIndex::addedBytes)
        + added(edgeKeywords(), last.edgeKeywords(), KeywordIndex::addedBytes)
        + added(parts.locations(), last.parts.locations(), Locations::addedBytes)
        + attached.bytesAddedTo(last.attached)
        + added(places(), last.places(), Places::addedBytes)
        + added(parts.nodes(), last.parts.nodes(), StoredIds::addedBytes)
        + added(parts.edges(), last.parts.edges(), StoredIds::addedBytes)
        + added(parts.lookup(), last.parts.lookup(), NodeLookup::addedBytes)
        + added(stranded, last.stranded, StrandedNodes::sizeInBytes);
  }

  private static <T> long added(T part, T last, ToLongFunction<T> bytes) {
    return part.equals(last) ? 0 : bytes.applyAsLong(part);
  }
}
