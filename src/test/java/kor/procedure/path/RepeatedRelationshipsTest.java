package kor.procedure.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.neo4j.values.storable.Values;
import org.neo4j.values.virtual.RelationshipValue;
import org.neo4j.values.virtual.VirtualValues;

class RepeatedRelationshipsTest {
  /** Enterprise's block format has ids around 2^60. Some of these differ in high bits alone. */
  private static final long[] IDS = {
    0, 1, 1L << 40, 1L << 60, (1L << 60) + 1, (1L << 60) + (1L << 40), Long.MAX_VALUE
  };

  @Property(tries = 200, seed = "1")
  void idsDifferUntilTheyAreWrittenAndAreThenReal(
      @ForAll List<@IntRange(min = 0, max = 6) Integer> steps) {
    List<RelationshipValue> walk = steps.stream().map(step -> relationship(IDS[step])).toList();

    List<RelationshipValue> sendable = RepeatedRelationships.madeSendable(walk);

    assertThat(sendable).map(RelationshipValue::id).doesNotHaveDuplicates().doesNotContain(-1L);
    assertThat(sendable.stream().map(RepeatedRelationshipsTest::written).toList())
        .isEqualTo(walk.stream().map(RepeatedRelationshipsTest::written).toList());
  }

  /** In the order in which Bolt asks. */
  private static List<Object> written(RelationshipValue r) {
    return List.of(r.elementId(), r.id(), r.type(), r.properties(), r.startNodeId());
  }

  private static RelationshipValue relationship(long id) {
    return VirtualValues.relationshipValue(
        id,
        "element " + id,
        VirtualValues.node(id / 2, "start"),
        VirtualValues.node(id / 3, "end"),
        Values.stringValue("STREET"),
        VirtualValues.EMPTY_MAP);
  }
}
