package kor.procedure;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.kernel.api.TokenSet;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.ReadSecurityPropertyProvider;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.values.storable.Values;

/** Enterprise Edition's privileges, simulated as the access modes that Neo4j's kernel enforces. */
enum Denial {
  /** {@code DENY TRAVERSE ON GRAPH * NODES Secret}. */
  TRAVERSE_LABEL {
    @Override
    Object answer(String question, Object[] arguments, int label, int key) {
      return switch (question) {
        case "allowsTraverseAllLabels", "allowsTraverseAllNodesWithLabel" -> false;
        case "disallowsTraverseLabel" -> arguments[0].equals(label);
        case "allowsTraverseNode" ->
            Arrays.stream((int[]) arguments[0]).noneMatch(id -> id == label);
        default -> null;
      };
    }
  },

  /** {@code DENY TRAVERSE ON GRAPH * FOR (n) WHERE n.secret = true}. */
  TRAVERSE_BY_PROPERTY {
    @Override
    Object answer(String question, Object[] arguments, int label, int key) {
      return switch (question) {
        case "allowsTraverseAllLabels", "allowsTraverseAllNodesWithLabel" -> false;
        case "hasTraversePropertyRules" -> true;
        case "getTraverseSecurityProperties" -> IntSets.immutable.of(key);
        case "allowsTraverseNodeWithPropertyRules" ->
            !Values.TRUE.equals(
                ((ReadSecurityPropertyProvider) arguments[0]).getSecurityProperties().get(key));
        default -> null;
      };
    }
  },

  /** {@code DENY READ {*} ON GRAPH * NODES Secret}. */
  READ_LABEL {
    @Override
    Object answer(String question, Object[] arguments, int label, int key) {
      return switch (question) {
        case "allowsReadPropertyAllLabels" -> false;
        case "disallowsReadPropertyForSomeLabel" -> true;
        case "allowsReadNodeProperty", "allowsReadNodeProperties" ->
            !((TokenSet) ((Supplier<?>) arguments[0]).get()).contains(label);
        default -> null;
      };
    }
  },

  /** {@code DENY READ {secret} ON GRAPH * NODES *}, a property that no snapshot reads. */
  READ_OTHER_PROPERTY {
    @Override
    Object answer(String question, Object[] arguments, int label, int key) {
      return switch (question) {
        case "allowsReadPropertyAllLabels" -> !arguments[0].equals(key);
        case "disallowsReadPropertyForSomeLabel" -> arguments[0].equals(key);
        case "allowsReadNodeProperty" -> !arguments[1].equals(key);
        default -> null;
      };
    }
  };

  /** Null where the answer is that of full access. */
  abstract Object answer(String question, Object[] arguments, int label, int key);

  SecurityContext restrict(SecurityContext full, TokenRead tokens) {
    int label = tokens.nodeLabel("Secret");
    int key = tokens.propertyKey("secret");
    Object mode =
        Proxy.newProxyInstance(
            AccessMode.class.getClassLoader(),
            new Class<?>[] {AccessMode.class},
            (proxy, method, arguments) -> {
              if (method.getName().startsWith("shouldBoost")) {
                return PermissionState.NOT_GRANTED;
              }
              Object answer = answer(method.getName(), arguments, label, key);
              return answer == null ? method.invoke(full.mode(), arguments) : answer;
            });
    return full.withMode((AccessMode) mode);
  }
}
