package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.procedure.Grid;
import kor.procedure.TestDatabase;
import kor.snapshot.extension.DatabaseExtension;
import kor.snapshot.platform.OpenTransaction;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.NullLog;
import org.neo4j.procedure.StatusDetailsAccessor;

/** Community Edition has no roles, so these callers are put together by the test. */
class RolesTest {
  private TestDatabase db;

  private static final class NoStatus implements StatusDetailsAccessor {
    @Override
    public void setStatusDetails(String details) {}

    @Override
    public String statusDetails() {
      return "";
    }
  }

  @BeforeEach
  void load() {
    db = TestDatabase.empty();
    Grid.create(db, 2);
  }

  @Test
  void anAutomaticSnapshotIsReadAgainUnderNewRoles() {
    db.run("CALL kor.preprocess('g')");
    Graph before = graphFor(Set.of());

    assertThat(graphFor(Set.of())).isSameAs(before);
    assertThat(graphFor(Set.of("reader"))).isNotSameAs(before);
  }

  @Test
  void aManualSnapshotIsRefusedUnderNewRoles() {
    db.run("CALL kor.preprocess('g', {refresh: 'manual'})");

    assertThatThrownBy(() -> graphFor(Set.of("reader")))
        .hasMessageContainingAll("Your roles have changed", "kor.preprocess");
  }

  private Graph graphFor(Set<String> roles) {
    try (Transaction transaction = db.embedded().beginTx()) {
      Progress progress = new Progress(new NoStatus(), NullLog.getInstance());
      Caller caller =
          new Caller(
              transaction, new OpenTransaction(transaction), "", roles, Limits.none(), progress);
      return DatabaseExtension.stateOf(db.embedded())
          .snapshots()
          .query("g", List.of(), caller, Lease::graph);
    }
  }
}
