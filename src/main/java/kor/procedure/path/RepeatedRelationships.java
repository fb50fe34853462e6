package kor.procedure.path;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.ServerVersion;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/**
 * Before Neo4j 2025.10.1, Bolt garbles a path that has the same relationship id twice. There, each
 * repeat is replaced by a stand-in that differs from the relationship in its numeric id alone.
 */
final class RepeatedRelationships {
  /** Stored ids stay below this bit, and a stand-in's count of repeats goes above it. */
  private static final int ID_BITS = 40;

  private RepeatedRelationships() {}

  static List<Relationship> madeSendable(List<Relationship> walk) {
    if (ServerVersion.SENDS_REPEATED_RELATIONSHIPS) {
      return walk;
    }
    Long2IntOpenHashMap seen = new Long2IntOpenHashMap(walk.size());
    List<Relationship> sendable = new ArrayList<>(walk.size());
    for (Relationship relationship : walk) {
      long id = Ids.of(relationship);
      long repeats = seen.addTo(id, 1);
      sendable.add(
          repeats == 0 ? relationship : standIn(relationship, -((repeats << ID_BITS) + id)));
    }
    return sendable;
  }

  private static Relationship standIn(Relationship real, long id) {
    return (Relationship)
        Proxy.newProxyInstance(
            Relationship.class.getClassLoader(),
            new Class<?>[] {Relationship.class},
            new StandIn(real, id));
  }

  private record StandIn(Relationship real, long id) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws Throwable {
      if (method.getName().equals("getId")) {
        return id;
      }
      if (method.getName().equals("equals") && arguments != null) {
        return arguments[0] instanceof Relationship other && Ids.of(other) == id;
      }
      try {
        return method.invoke(real, arguments);
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      }
    }
  }
}
