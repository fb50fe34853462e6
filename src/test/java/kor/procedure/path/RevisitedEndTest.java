package kor.procedure.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.neo4j.values.storable.Values;
import org.neo4j.values.utils.PrettyPrinter;
import org.neo4j.values.virtual.NodeValue;
import org.neo4j.values.virtual.VirtualValues;

class RevisitedEndTest {
  @Property(tries = 200, seed = "1")
  void theLastNodeThatBoltListsIsTheEnd(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 0, max = 4) Integer> ids) {
    List<NodeValue> walk = ids.stream().map(RevisitedEndTest::node).toList();

    List<NodeValue> sent = RevisitedEnd.listedLast(walk);

    Map<Long, NodeValue> listed = new LinkedHashMap<>();
    sent.forEach(node -> listed.putIfAbsent(node.id(), node));
    assertThat(listed.values().stream().map(RevisitedEndTest::written).toList())
        .endsWith(written(walk.get(walk.size() - 1)));
    assertThat(sent.stream().map(node -> (int) node.id()).toList()).isEqualTo(ids);
  }

  private static String written(NodeValue node) {
    PrettyPrinter printer = new PrettyPrinter();
    node.writeTo(printer);
    return printer.value();
  }

  private static NodeValue node(int id) {
    return VirtualValues.nodeValue(
        id, "element " + id, Values.stringArray("Place" + id), VirtualValues.EMPTY_MAP);
  }
}
