package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.neo4j.kernel.api.QueryLanguage.CYPHER_5;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.Procedures;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;
import org.neo4j.internal.kernel.api.procs.ProcedureHandle;
import org.neo4j.internal.kernel.api.procs.QualifiedName;
import org.neo4j.kernel.api.ExecutionContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.Statement;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.AnyValue;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.storable.Values;
import org.neo4j.values.virtual.VirtualValues;

/**
 * Community Edition has no parallel runtime, but it has the execution contexts in which that
 * runtime's workers call procedures. These tests call them in one, on another thread.
 */
class ParallelRuntimeTest {
  private static final Map<String, Object> CONFIG =
      Map.of("relationshipTypes", "STREET", "orientation", "UNDIRECTED");

  private final TestDatabase db = Village.database();

  private interface Work<T> {
    T on(Procedures procedures, ProcedureCallContext call) throws Exception;
  }

  @Test
  void aNamedSnapshotIsReadAgainAfterAWrite() throws Exception {
    db.run("MATCH ()-[street {objective: 2}]->() SET street.objective = 3");

    assertThat(call("optimalRoute", "v", id("home"), id("home"), List.of("cafe"), 99, Map.of()))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("objectiveScore", Values.of(8.0))
                    .containsEntry("stale", Values.FALSE));
  }

  @Test
  void aConfigMapIsRead() throws Exception {
    assertThat(call("topKRoutes", CONFIG, id("home"), id("work"), List.of(), 10, 5L, Map.of()))
        .map(row -> row.get("objectiveScore"))
        .containsExactly(Values.of(2.0), Values.of(10.0));
    assertThat(call("explain", Map.of(), id("home"), id("work"), List.of(), 1, Map.of()).get(0))
        .containsEntry("minimumBudget", Values.of(2.0));
  }

  @Test
  void everySourceOfKeywordsIsRead() throws Exception {
    db.run("MATCH (n {name: 'pub'}) CREATE (n)-[:IS]->(:Kind {name: 'inn'}) SET n.hours = '24/7'");
    Map<String, Object> config =
        Map.of(
            "nodeLabels",
            "Place",
            "keywordLabels",
            true,
            "openingHoursProperty",
            "hours",
            "keywordRelationships",
            List.of(Map.of("type", "IS")));

    assertThat(call("preprocess.estimate", config).get(0))
        .containsEntry("keywordCount", Values.of(8L));
    assertThat(call("preprocess", "p", config).get(0)).containsEntry("keywordCount", Values.of(8L));
    assertThat(call("keywords", "p", "inn", 9L)).hasSize(1);
    assertThat(call("list", "p").get(0)).containsEntry("stale", Values.FALSE);
    assertThat(call("drop", "p", true)).hasSize(1);
  }

  @Test
  void anOldSnapshotsRouteIsChecked() throws Exception {
    db.run(ProjectTest.PROJECT);
    db.run("MATCH (n {name: 'park'}) SET n.open = true");

    assertThat(call("optimalRoute", "p", id("home"), id("work"), List.of(), 99, Map.of()).get(0))
        .containsEntry("objectiveScore", Values.of(20.0))
        .containsEntry("stale", Values.TRUE);
  }

  @Test
  void geoJsonIsWritten() throws Exception {
    db.run("MATCH (n) SET n.location = point({latitude: 54, longitude: 3})");
    Object[] query = {"v", id("home"), id("work"), List.of("park"), 99, Map.of()};

    AnyValue json =
        asWorker(
            (procedures, call) -> {
              Map<String, AnyValue> row = rowsOf("optimalRoute", query).on(procedures, call).get(0);
              return procedures.functionCall(
                  procedures.functionGet(name("geoJson"), CYPHER_5).id(),
                  new AnyValue[] {row.get("path"), row.get("stops"), VirtualValues.EMPTY_MAP},
                  call);
            });

    assertThat(((TextValue) json).stringValue()).contains("LineString", "\"park\"");
  }

  @Test
  void theProjectionIsKeptOutOfIt() throws Exception {
    Work<Boolean> isThreadSafe =
        (procedures, call) ->
            procedures.aggregationFunctionGet(name("project"), CYPHER_5).threadSafe();

    assertThat(asWorker(isThreadSafe)).isFalse();
  }

  private String id(String place) {
    return db.one("MATCH (n {name: '" + place + "'}) RETURN elementId(n)").get(0).asString();
  }

  private static QualifiedName name(String name) {
    List<String> parts = List.of(("kor." + name).split("\\."));
    return new QualifiedName(
        parts.subList(0, parts.size() - 1).toArray(String[]::new), parts.get(parts.size() - 1));
  }

  private List<Map<String, AnyValue>> call(String procedure, Object... arguments) throws Exception {
    return asWorker(rowsOf(procedure, arguments));
  }

  private static Work<List<Map<String, AnyValue>>> rowsOf(String procedure, Object[] arguments) {
    AnyValue[] values = Arrays.stream(arguments).map(ValueUtils::of).toArray(AnyValue[]::new);
    return (procedures, call) -> {
      ProcedureHandle handle = procedures.procedureGet(name(procedure), CYPHER_5);
      assertThat(handle.signature().threadSafe()).isTrue();
      List<Map<String, AnyValue>> rows = new ArrayList<>();
      var found = procedures.procedureCallRead(handle.id(), values, call);
      while (found.hasNext()) {
        Map<String, AnyValue> row = new HashMap<>();
        for (AnyValue value : found.next()) {
          row.put(handle.signature().outputSignature().get(row.size()).name(), value);
        }
        rows.add(row);
      }
      return rows;
    };
  }

  private <T> T asWorker(Work<T> work) throws Exception {
    try (Transaction transaction = db.embedded().beginTx()) {
      KernelTransaction kernel = ((InternalTransaction) transaction).kernelTransaction();
      try (Statement unused = kernel.acquireStatement();
          ExecutionContext context = kernel.createExecutionContext()) {
        FutureTask<T> task =
            new FutureTask<>(
                () -> {
                  try {
                    return work.on(
                        context.procedures(),
                        new ProcedureCallContext(
                            0, true, "neo4j", false, "PARALLEL", context.memoryTracker()));
                  } finally {
                    context.complete();
                  }
                });
        new Thread(task).start();
        return task.get();
      }
    }
  }
}
