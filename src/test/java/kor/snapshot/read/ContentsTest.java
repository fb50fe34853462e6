package kor.snapshot.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kor.graph.KeywordMatch;
import kor.limit.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest {
  @ParameterizedTest
  @CsvSource({"9, 7", "4294967295, 2147483648", "4294967301, 7", "9, 1099511627779"})
  void keepsIdsOfAnySizeReadInAnyOrder(long nodeId, long relationshipId) {
    ContentsBuilder builder = new ContentsBuilder(KeywordMatch.EXACT, bytes -> {});
    int first = builder.addNode(nodeId, 11);
    int second = builder.addNode(5, 12);
    builder.addEdge(second, first, new WeighedRelationship(3, 13, 1, 1));
    builder.addEdge(first, second, new WeighedRelationship(relationshipId, 14, 2, 2));

    Contents contents = builder.build(new Remarks(List.of(), true, false), Limits.none());

    assertThat(contents.nodeNumber(nodeId)).isEqualTo(first);
    assertThat(contents.nodeNumber(5)).isEqualTo(second);
    assertThat(contents.nodeNumber(6)).isEqualTo(Contents.ABSENT);
    assertThat(contents.graph().objective(0)).isEqualTo(2);
    assertThat(contents.edges().id(0)).isEqualTo(relationshipId);
    assertThat(contents.edges().fingerprint(0)).isEqualTo(14);
    assertThat(contents.edges().id(1)).isEqualTo(3);
  }
}
