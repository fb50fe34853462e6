package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import kor.graph.Graph;
import kor.procedure.Grid;
import kor.procedure.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Community Edition has no roles, so these callers are put together by the test. */
class RolesTest {
  private TestDatabase db;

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
    return Leases.ask(db, "g", roles, Lease::graph);
  }
}
