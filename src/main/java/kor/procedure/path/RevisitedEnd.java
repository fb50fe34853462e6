package kor.procedure.path;

import java.util.ArrayList;
import java.util.List;
import org.neo4j.values.AnyValueWriter;
import org.neo4j.values.storable.TextArray;
import org.neo4j.values.virtual.MapValue;
import org.neo4j.values.virtual.NodeValue;

/**
 * Bolt lists each node of a path once, and the JavaScript driver takes the last one listed for the
 * path's end, which on a round trip it is not. This stand-in gets the end listed again: it has an
 * id of its own until it is written.
 */
final class RevisitedEnd extends NodeValue {
  /** No stored id is negative, and -1 means "none". */
  private static final long OWN_ID = -2;

  private final NodeValue real;
  private boolean isBeingWritten;

  private RevisitedEnd(NodeValue real) {
    super(OWN_ID);
    this.real = real;
  }

  /** The result is good for one writing. */
  static List<NodeValue> listedLast(List<NodeValue> walk) {
    int last = walk.size() - 1;
    NodeValue end = walk.get(last);
    if (walk.stream().limit(last).noneMatch(node -> node.id() == end.id())) {
      return walk;
    }
    List<NodeValue> listed = new ArrayList<>(walk);
    listed.set(last, new RevisitedEnd(end));
    return listed;
  }

  @Override
  public long id() {
    return isBeingWritten ? real.id() : OWN_ID;
  }

  @Override
  public <E extends Exception> void writeTo(AnyValueWriter<E> writer) throws E {
    isBeingWritten = true;
    real.writeTo(writer);
  }

  @Override
  public String elementId() {
    // The older HTTP API begins to write a node here.
    isBeingWritten = true;
    return real.elementId();
  }

  @Override
  public TextArray labels() {
    return real.labels();
  }

  @Override
  public MapValue properties() {
    return real.properties();
  }

  @Override
  public long estimatedHeapUsage() {
    return real.estimatedHeapUsage();
  }
}
