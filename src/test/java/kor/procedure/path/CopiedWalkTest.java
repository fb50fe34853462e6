package kor.procedure.path;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.kernel.api.exceptions.Status;

class CopiedWalkTest {
  @ParameterizedTest
  @ValueSource(strings = {"getAllProperties", "getStartNode", "getEndNode", "getType"})
  void aRelationshipDeletedBetweenAnyTwoReadsIsATransientError(String read) {
    assertOutdated(List.of(), List.of(deletedAt(read, Relationship.class)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"getLabels", "getAllProperties"})
  void soIsANode(String read) {
    assertOutdated(List.of(deletedAt(read, Node.class)), List.of());
  }

  private static void assertOutdated(List<Node> nodes, List<Relationship> relationships) {
    assertThatThrownBy(() -> CopiedWalk.of(nodes, relationships))
        .extracting(error -> ((Status.HasStatus) error).status())
        .isEqualTo(Status.Transaction.Outdated);
  }

  private static <E> E deletedAt(String read, Class<E> kind) {
    return kind.cast(
        Proxy.newProxyInstance(
            kind.getClassLoader(),
            new Class<?>[] {kind},
            (entity, method, arguments) -> {
              if (method.getName().equals(read)) {
                throw new NotFoundException("deleted");
              }
              return switch (method.getName()) {
                case "getId" -> 1L;
                case "getElementId" -> "1";
                case "getAllProperties" -> Map.of();
                case "getLabels" -> List.of();
                case "getStartNode", "getEndNode" -> deletedAt("never", Node.class);
                case "getType" -> RelationshipType.withName("ROAD");
                default -> throw new UnsupportedOperationException(method.getName());
              };
            }));
  }
}
