package kor.procedure;

import static org.neo4j.procedure.Mode.READ;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.input.Options;
import kor.procedure.answer.Explanation;
import kor.procedure.answer.RouteSearch;
import kor.procedure.answer.Strolls;
import kor.procedure.query.Question;
import kor.procedure.query.Request;
import kor.procedure.query.Request.Arguments;
import kor.procedure.query.StrollConfig;
import kor.procedure.row.ExplainRow;
import kor.procedure.row.RouteRow;
import kor.procedure.row.StrollRow;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The procedures that search. */
public class RouteProcedures extends CallContext {

  @Procedure(name = "kor.optimalRoute", mode = READ)
  @Description(
      "Finds the best route from source to target that covers all keywords within the budget:"
          + " the highest reward, then the least score. No row means that there is none.")
  public Stream<RouteRow> optimalRoute(
      @Name("graph") @Nullable Object graph,
      @Name("source") @Nullable Object source,
      @Name("target") @Nullable Object target,
      @Name("keywords") @Nullable List<Object> keywords,
      @Name("budget") @Nullable Object budget,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    Arguments given = new Arguments(source, target, keywords, budget);
    return rows(() -> ask(graph, Request.forRoutes(transaction, given, 1L, config), this::routes));
  }

  @Procedure(name = "kor.topKRoutes", mode = READ)
  @Description(
      "Finds up to k routes from source to target that cover all keywords within the budget,"
          + " the highest reward and then the least score first.")
  public Stream<RouteRow> topKRoutes(
      @Name("graph") @Nullable Object graph,
      @Name("source") @Nullable Object source,
      @Name("target") @Nullable Object target,
      @Name("keywords") @Nullable List<Object> keywords,
      @Name("budget") @Nullable Object budget,
      @Name("k") @Nullable Long k,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    Arguments given = new Arguments(source, target, keywords, budget);
    return rows(() -> ask(graph, Request.forRoutes(transaction, given, k, config), this::routes));
  }

  @Procedure(name = "kor.tradeOffs", mode = READ)
  @Description(
      "Finds the routes from source to target that cover all keywords within the budget and that"
          + " no other beats on both score and budget score, least budget score first.")
  public Stream<RouteRow> tradeOffs(
      @Name("graph") @Nullable Object graph,
      @Name("source") @Nullable Object source,
      @Name("target") @Nullable Object target,
      @Name("keywords") @Nullable List<Object> keywords,
      @Name("budget") @Nullable Object budget,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    Arguments given = new Arguments(source, target, keywords, budget);
    return rows(() -> ask(graph, Request.forCurve(transaction, given, config), this::routes));
  }

  @Procedure(name = "kor.strolls", mode = READ)
  @Description(
      "Finds up to k different routes from source to target that cover all keywords, use nearly"
          + " all of the budget and seldom repeat a street. No row means that no route is feasible.")
  public Stream<StrollRow> strolls(
      @Name("graph") @Nullable Object graph,
      @Name("source") @Nullable Object source,
      @Name("target") @Nullable Object target,
      @Name("keywords") @Nullable List<Object> keywords,
      @Name("budget") @Nullable Object budget,
      @Name(value = "k", defaultValue = "1") @Nullable Long k,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    Arguments given = new Arguments(source, target, keywords, budget);
    return rows(
        () -> {
          Options options = StrollConfig.of(config);
          long seed = StrollConfig.seed(options);
          return ask(
              graph,
              Request.forStrolls(transaction, given, k, options),
              question -> Strolls.rows(question, seed, guard::check));
        });
  }

  @Procedure(name = "kor.explain", mode = READ)
  @Description("Says whether a route exists, and if not, why, and what budget would be enough.")
  public Stream<ExplainRow> explain(
      @Name("graph") @Nullable Object graph,
      @Name("source") @Nullable Object source,
      @Name("target") @Nullable Object target,
      @Name("keywords") @Nullable List<Object> keywords,
      @Name("budget") @Nullable Object budget,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    Arguments given = new Arguments(source, target, keywords, budget);
    return rows(
        () ->
            ask(
                graph,
                Request.forExplaining(transaction, given, config),
                question -> List.of(Explanation.of(question))));
  }

  private List<RouteRow> routes(Question question) {
    return RouteSearch.rows(question, guard::check);
  }

  private <T> T ask(@Nullable Object graph, Request request, Function<Question, T> work) {
    return call(
        request.timeoutMillis(),
        caller ->
            snapshots()
                .query(
                    graph,
                    request.requiredNodes(),
                    caller,
                    lease -> work.apply(Question.of(request, lease, caller.limits()))));
  }
}
