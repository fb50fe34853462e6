package kor.snapshot.platform;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.token.api.TokenConstants;

/** Whether rules on labels, types or property values may hide anything from a transaction. */
public final class ReadPrivileges {
  // Later releases have these in place of the questions about single keys.
  private static final @Nullable Method READS_ALL_NODES =
      find("allowsTraverseAndReadAllMatchingNodeProperties");
  private static final @Nullable Method READS_ALL_RELATIONSHIPS =
      find("allowsTraverseAndReadAllMatchingRelProperties");

  private final KernelTransaction kernel;
  private final AccessMode mode;

  ReadPrivileges(KernelTransaction kernel) {
    this.kernel = kernel;
    this.mode = kernel.securityContext().mode();
  }

  private static @Nullable Method find(String name) {
    try {
      return AccessMode.class.getMethod(name, int[].class, int[].class);
    } catch (NoSuchMethodException olderRelease) {
      return null;
    }
  }

  static boolean asksForAllKeysAtOnce() {
    return READS_ALL_NODES != null && READS_ALL_RELATIONSHIPS != null;
  }

  /** In doubt, false. */
  public boolean traverseEverything() {
    try {
      return mode.allowsTraverseAllLabels() && mode.allowsTraverseAllRelTypes();
    } catch (LinkageError unknownRelease) {
      return false;
    }
  }

  /** Whether every node and relationship shows, with these properties. In doubt, false. */
  public boolean readEverywhere(Set<String> properties) {
    int[] keys =
        properties.stream()
            .mapToInt(kernel.tokenRead()::propertyKey)
            .filter(key -> key >= 0)
            .toArray();
    try {
      return traverseEverything() && readEverywhere(keys);
    } catch (ReflectiveOperationException | LinkageError unknownRelease) {
      return false;
    }
  }

  private boolean readEverywhere(int[] keys) throws ReflectiveOperationException {
    if (READS_ALL_NODES == null || READS_ALL_RELATIONSHIPS == null) {
      return Arrays.stream(keys).allMatch(this::readEverywhere);
    }
    int[] anyLabel = {TokenConstants.ANY_LABEL};
    int[] anyType = {TokenConstants.ANY_RELATIONSHIP_TYPE};
    return (Boolean) READS_ALL_NODES.invoke(mode, anyLabel, keys)
        && (Boolean) READS_ALL_RELATIONSHIPS.invoke(mode, anyType, keys);
  }

  private boolean readEverywhere(int key) {
    return mode.allowsReadPropertyAllLabels(key)
        && !mode.disallowsReadPropertyForSomeLabel(key)
        && !mode.hasPropertyReadRules(key)
        && mode.allowsReadPropertyAllRelTypes(key);
  }
}
