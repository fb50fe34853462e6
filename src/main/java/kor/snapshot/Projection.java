package kor.snapshot;

import java.util.Map;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.change.Revision;
import kor.snapshot.read.Caller;
import kor.snapshot.read.RowReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;

/** A snapshot that is being made from the rows of a query. */
public final class Projection implements AutoCloseable {
  private final SnapshotBuild build;
  private final Caller caller;
  private final Catalog catalog;
  private final RowReader reader;
  private final Revision atFirstRow;

  Projection(SnapshotBuild build, Caller caller, Catalog catalog) {
    this.build = build;
    this.caller = caller;
    this.catalog = catalog;
    this.reader = new RowReader(build.definition.options, build.reservation);
    this.atFirstRow = caller.state().revision();
    catalog.addProjection(build, caller.state());
  }

  public void add(
      @Nullable String name,
      Node source,
      @Nullable Node target,
      @Nullable Map<String, Object> data) {
    String firstName = build.definition.key.name();
    if (!firstName.equals(name)) {
      throw UserError.expected("graphName", Text.of(firstName) + " in every row", name);
    }
    caller.limits().step(1);
    try {
      reader.add(source, target, data);
    } catch (NotFoundException deleted) {
      throw deletedMeanwhile();
    }
  }

  private static UserError deletedMeanwhile() {
    return UserError.refused(
        "A node or relationship was deleted before its row reached kor.project. Run the query again.");
  }

  /** Cypher does not know what kor reads of a row, so it may still write that after the row. */
  private RowReader upToDate() {
    try {
      return caller.state().revision().equals(atFirstRow) ? reader : reader.readAgain(caller);
    } catch (NotFoundException deleted) {
      throw deletedMeanwhile();
    }
  }

  public Snapshot.Summary finish() {
    Snapshot snapshot = build.finish(upToDate().build(caller));
    try (Lease lease = new Lease(snapshot, caller, false)) {
      return lease.snapshot.summary();
    }
  }

  @Override
  public void close() {
    catalog.removeProjection(build, caller.state());
  }
}
