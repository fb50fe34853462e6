package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TransactionPoolIT extends OnEachRelease {
  @Test
  void snapshotsAreCountedInNeo4jsOwnPool() {
    assertThat(server.log()).contains("is installed.").doesNotContain("kor cannot count");
  }
}
