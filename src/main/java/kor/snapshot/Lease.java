package kor.snapshot;

import java.util.List;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.KeywordIndex;
import kor.graph.Places;
import kor.graph.Snapper;
import kor.input.BudgetUnit;
import kor.input.Text;
import kor.input.UserError;
import kor.plan.Planner;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** One query's use of a snapshot. */
public final class Lease implements AutoCloseable {
  final Snapshot snapshot;
  final Caller caller;
  private final boolean stale;
  private @Nullable Snapper snapper;

  /** Takes over one hold on the snapshot. */
  Lease(Snapshot snapshot, Caller caller, boolean stale) {
    this.snapshot = snapshot;
    this.caller = caller;
    this.stale = stale;
    snapshot.lastUsedNanos = System.nanoTime();
  }

  public Graph graph() {
    return snapshot.contents.graph();
  }

  public KeywordIndex keywords() {
    return snapshot.contents.keywords();
  }

  public Places places() {
    return snapshot.contents.places();
  }

  public Attachments attachments() {
    return snapshot.contents.attachments();
  }

  /** Whether a relationship leads to the node or away from it, or it is attached to such a node. */
  public boolean isRoutable(int node) {
    return graph().leaving().at(node).size() + graph().entering().at(node).size() > 0
        || attachments().nodeOf(node) != node;
  }

  /** Whether the config says where nodes are. */
  public boolean readsLocations() {
    return snapshot.definition.options.places().locations().isGiven();
  }

  /** Whether the config attaches places. */
  public boolean attachesPlaces() {
    return snapshot.definition.options.places().attach().isGiven();
  }

  public Snapper snapper() {
    if (snapper == null) {
      snapper = snapshot.contents.snapper(caller.limits());
    }
    return snapper;
  }

  public BudgetUnit budgetUnit() {
    return snapshot.definition.options.budgetUnit();
  }

  /** What reading the snapshot found to be legal but probably a mistake. */
  public List<String> warnings() {
    return snapshot.contents.remarks().warnings();
  }

  /** The {@link #warnings} without that about opening hours. */
  public List<String> warningsIgnoringHours() {
    String ofHours = snapshot.contents.remarks().hoursWarning();
    return warnings().stream().filter(warning -> !warning.equals(ofHours)).toList();
  }

  /** Whether it was made for a config map, so that no kor.preprocess has shown its warnings. */
  public boolean isFromConfigMap() {
    return snapshot.definition.isCached();
  }

  /** Whether the budget weights are plain numbers of no stated unit. */
  public boolean hasPlainBudgets() {
    return snapshot.contents.remarks().plainBudgets();
  }

  /** What routes travel, to complete "this node has no ... relationship". */
  public String describeRelationships() {
    return snapshot.definition.describeTypes();
  }

  /** Whether every relationship may be travelled both ways. */
  public boolean isUndirected() {
    return snapshot.contents.remarks().undirected();
  }

  public Planner planner() {
    return new Planner(snapshot.prepared);
  }

  /** Whether the snapshot may lack a write that was made before the query began. */
  public boolean isStale() {
    return stale;
  }

  /** The node's number in the graph, or {@link Contents#ABSENT}. */
  public int find(Node node) {
    long id = Ids.of(node);
    return snapshot.watch.sawNodeDeleted(id) ? Contents.ABSENT : snapshot.contents.nodeNumber(id);
  }

  /** {@code argument} names the node in the error if the snapshot lacks it. */
  public int require(Node node, String argument) {
    int number = find(node);
    if (number == Contents.ABSENT) {
      Definition definition = snapshot.definition;
      String reason =
          stale || definition.holdsEveryNode()
              ? "It may be newer than the snapshot. " + definition.howToRefresh(caller)
              : "Choose a node that the graph's nodeLabels, or its kor.project query, take in.";
      throw UserError.argument(
          "%s (%s) is outside the snapshot %s. %s"
              .formatted(argument, Text.of(node), Text.of(definition.key.name()), reason));
    }
    return number;
  }

  @Override
  public void close() {
    snapshot.release();
  }
}
