package kor.procedure.query;

import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.List;
import kor.input.UserError;
import kor.input.Values;
import kor.search.Query;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The arguments that all searches share, checked before any graph is read.
 *
 * @param target the source, if the route may end anywhere
 */
public record RouteArguments(
    Node source,
    Node target,
    List<Demand> demands,
    double budget,
    Demand avoid,
    QueryConfig config) {

  public static RouteArguments parse(
      Transaction transaction,
      @Nullable Object source,
      @Nullable Object target,
      @Nullable List<?> keywords,
      @Nullable Object budget,
      @Nullable Object configMap) {
    QueryConfig config = QueryConfig.parse(configMap);
    Node start = NodeArgument.resolve(transaction, "source", source);
    if (config.endAnywhere() && target != null) {
      throw UserError.expected("With endAnywhere: true, target", "null", target);
    }
    if (!config.endAnywhere() && target == null) {
      throw UserError.argument(
          "target is null. Pass a node or its elementId(), or set endAnywhere: true.");
    }
    return new RouteArguments(
        start,
        target == null ? start : NodeArgument.resolve(transaction, "target", target),
        demands(transaction, keywords, config.ordered()),
        budget(budget),
        Demand.anyOf(transaction, config.avoid(), "avoid", "a list of keywords and nodes"),
        config);
  }

  private static List<Demand> demands(
      Transaction transaction, @Nullable List<?> keywords, boolean ordered) {
    if (keywords == null) {
      throw UserError.expected("keywords", "a list ([] for none)", null);
    }
    List<?> items = ordered ? keywords : keywords.stream().distinct().toList();
    if (items.size() > Query.MAX_KEYWORDS) {
      throw UserError.argument(
          "keywords has %s items, and the limit is %s. Ask for fewer."
              .formatted(items.size(), Query.MAX_KEYWORDS));
    }
    return items.stream().map(item -> Demand.parse(transaction, item)).toList();
  }

  private static double budget(@Nullable Object given) {
    double budget =
        given instanceof Number || given instanceof TemporalAmount
            ? Values.toNumber(given)
            : Double.NaN;
    if (!(budget >= 0)) {
      throw UserError.expected(
          "budget", "a number, at least 0, or a duration without months", given);
    }
    return budget;
  }

  /** The nodes that the snapshot has to hold. */
  public List<Node> requiredNodes() {
    List<Node> nodes = new ArrayList<>(List.of(source, target));
    demands.forEach(demand -> nodes.addAll(demand.places()));
    return nodes;
  }
}
