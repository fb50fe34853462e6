package kor.snapshot.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import kor.graph.KeywordMatch;
import kor.limit.Limits;
import kor.snapshot.read.warning.AmountKind;
import kor.snapshot.read.warning.LocationKind;
import kor.snapshot.read.warning.NodeTraits;
import kor.snapshot.read.warning.RelationshipTraits;
import kor.snapshot.read.warning.Remarks;
import kor.snapshot.read.warning.StrandedNodes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest {
  private static final RelationshipTraits ROAD =
      new RelationshipTraits("ROAD", true, true, AmountKind.PLAIN, RelationshipTraits.Ways.ONE);

  private static NodeFacts bareNode(long id, int fingerprint) {
    NodeTraits bare =
        new NodeTraits(
            Set.of(), false, AmountKind.NEUTRAL, false, null, LocationKind.MISSING, false, true);
    return new NodeFacts(id, fingerprint, List.of(), 0, null, null, bare);
  }

  @ParameterizedTest
  @CsvSource({"9, 7", "4294967295, 2147483648", "4294967301, 7", "9, 1099511627779"})
  void keepsIdsOfAnySizeReadInAnyOrder(long nodeId, long relationshipId) {
    ContentsBuilder builder = new ContentsBuilder(KeywordMatch.EXACT, bytes -> {});
    int first = builder.addNode(bareNode(nodeId, 11));
    int second = builder.addNode(bareNode(5, 12));
    builder.addEdge(second, first, new WeighedRelationship(3, 13, 1, 1, List.of(), ROAD));
    builder.addEdge(
        first, second, new WeighedRelationship(relationshipId, 14, 2, 2, List.of(), ROAD));

    Contents contents =
        new Contents(
            builder.parts(Limits.none()),
            2,
            StrandedNodes.NONE,
            AttachedPlaces.NONE,
            new Remarks(List.of(), null, true, false));

    assertThat(contents.nodeNumber(nodeId)).isEqualTo(first);
    assertThat(contents.nodeNumber(5)).isEqualTo(second);
    assertThat(contents.nodeNumber(6)).isEqualTo(Contents.ABSENT);
    assertThat(contents.graph().objective(0)).isEqualTo(2);
    assertThat(contents.edges().id(0)).isEqualTo(relationshipId);
    assertThat(contents.edges().fingerprint(0)).isEqualTo(14);
    assertThat(contents.edges().id(1)).isEqualTo(3);

    ContentsEditor editor = new ContentsEditor(contents.parts);
    long wide = (1L << 60) + 6;
    int added = editor.addNode(bareNode(wide, 15));
    editor.removeNode(5);
    Contents.Parts edited = editor.build(Limits.none());
    assertThat(edited.numberOf(wide)).isEqualTo(added);
    assertThat(edited.numberOf(nodeId)).isEqualTo(first);
    assertThat(List.of(edited.numberOf(5), edited.numberOf(6))).containsOnly(Contents.ABSENT);
    assertThat(contents.nodeNumber(5)).isEqualTo(second);
  }
}
