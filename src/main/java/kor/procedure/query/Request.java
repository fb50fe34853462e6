package kor.procedure.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kor.distance.Least;
import kor.graph.GraphBuilder;
import kor.input.Coordinates;
import kor.input.Options;
import kor.input.UserError;
import kor.input.Values;
import kor.search.Algorithm;
import kor.search.DifferBy;
import kor.search.Method;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The arguments and query config of a search, checked before any graph is read.
 *
 * @param target the source, if the route may end anywhere
 * @param budget a number or a duration, or the string of either
 * @param maxSnapDistance how far a point may be from the node that it stands for
 * @param start null without {@code startAt}
 * @param ignoredKeys those that were given, and mean nothing without {@code startAt}
 */
public record Request(
    End source,
    End target,
    List<Item> items,
    Object budget,
    double maxSnapDistance,
    Whereabouts avoid,
    AvoidedRelationships avoidRelationships,
    PenalisedRelationships penalties,
    double budgetPrice,
    boolean ordered,
    boolean endAnywhere,
    boolean minimizesBudget,
    @Nullable Start start,
    List<String> ignoredKeys,
    Selection selection,
    Method method,
    long timeoutMillis) {
  public static final List<String> KEYS =
      List.of(
          "algorithm",
          "epsilon",
          "beta",
          "alpha",
          "keep",
          "timeoutMillis",
          "ordered",
          "avoid",
          "endAnywhere",
          "loops",
          "maxOverlap",
          "startAt",
          "timeZone",
          "unknownHours",
          "holidays",
          "minimize",
          "differBy",
          "maxSnapDistance",
          AvoidedRelationships.KEY,
          "budgetPrice",
          PenalisedRelationships.KEY);

  private static final long DEFAULT_TIMEOUT_MILLIS = 10_000;
  private static final double DEFAULT_SNAP_DISTANCE = 500;
  private static final int MOST_ROUTES = 1000;

  /** What every search procedure takes beside the graph and the config, as the user passed it. */
  public record Arguments(
      @Nullable Object source,
      @Nullable Object target,
      @Nullable List<?> keywords,
      @Nullable Object budget) {}

  public static Request forRoutes(
      Transaction transaction, Arguments given, @Nullable Long k, @Nullable Object configMap) {
    Options config = new Options("query config", configMap, KEYS);
    return parse(transaction, given, selection(k, config), config);
  }

  /** Takes the config of any search. */
  public static Request forExplaining(
      Transaction transaction, Arguments given, @Nullable Object configMap) {
    Options config = new Options("query config", configMap, CurveConfig.KEYS);
    // The tolerance changes nothing here, but a bad one is refused alike.
    CurveConfig.selection(config);
    return parse(transaction, given, selection(1L, config), config);
  }

  public static Request forCurve(
      Transaction transaction, Arguments given, @Nullable Object configMap) {
    Options config = CurveConfig.of(configMap);
    return parse(transaction, given, CurveConfig.selection(config), config);
  }

  /** {@code config} comes from {@link StrollConfig#of}. */
  public static Request forStrolls(
      Transaction transaction, Arguments given, @Nullable Long k, Options config) {
    if (given.target() == null) {
      throw UserError.argument("target is null. Pass a node, or the source again for a loop.");
    }
    double maxOverlap = share(config, "maxOverlap", StrollConfig.DEFAULT_OVERLAP);
    Selection selection = Selection.top(selection(k, config).k(), /* loops= */ false, maxOverlap);
    return parse(transaction, given, selection, config);
  }

  private static Request parse(
      Transaction transaction, Arguments given, Selection selection, Options config) {
    boolean ordered = config.flag("ordered");
    boolean endAnywhere = config.flag("endAnywhere");
    Start start = Start.parse(config);
    double reach =
        config.number(
            "maxSnapDistance", DEFAULT_SNAP_DISTANCE, d -> d >= 0, "a number, at least 0");
    End from = End.parse(transaction, "source", given.source());
    Object target = given.target();
    if (endAnywhere && target != null) {
      throw UserError.expected("With endAnywhere: true, target", "null", target);
    }
    if (!endAnywhere && target == null) {
      throw UserError.argument(
          "target is null. Pass a node or its elementId(), or set endAnywhere: true.");
    }
    return new Request(
        from,
        target == null ? from : End.parse(transaction, "target", target),
        Items.parse(transaction, given.keywords(), ordered, start),
        budget(given.budget()),
        reach,
        avoid(transaction, Values.items(config.get("avoid"))),
        AvoidedRelationships.parse(transaction, config.get(AvoidedRelationships.KEY)),
        PenalisedRelationships.parse(config.get(PenalisedRelationships.KEY)),
        config.number("budgetPrice", 0, GraphBuilder::isWeight, "a number from 0 to 1e100"),
        ordered,
        endAnywhere,
        config.choice("minimize", Least.OBJECTIVE) == Least.BUDGET,
        start,
        Stream.of("unknownHours", "holidays", "timeZone")
            .filter(key -> start == null && config.get(key) != null)
            .toList(),
        selection,
        method(config),
        config.millis("timeoutMillis", DEFAULT_TIMEOUT_MILLIS, 1));
  }

  private static Object budget(@Nullable Object given) {
    if (given == null) {
      return Double.POSITIVE_INFINITY;
    }
    if (!Times.isAmount(given)) {
      throw UserError.expected(
          "budget",
          "a number, at least 0, or a duration without months, or null for no limit",
          given);
    }
    return given;
  }

  private static Whereabouts avoid(Transaction transaction, List<?> given) {
    String expectation = "a list of keywords and nodes";
    if (given.stream().anyMatch(member -> Coordinates.read(member) != null)) {
      throw UserError.argument("avoid must be " + expectation + ", but has a point.");
    }
    NodeFinder nodes = new NodeFinder(transaction);
    Whereabouts avoided = Whereabouts.empty(given);
    for (Object member : given) {
      Whereabouts one = Whereabouts.one(nodes, member, () -> "avoid");
      if (one == null) {
        throw UserError.expected("avoid", expectation, given);
      }
      avoided.add(one);
    }
    return avoided;
  }

  private static Selection selection(@Nullable Long k, Options config) {
    if (k == null || k < 1 || k > MOST_ROUTES) {
      throw UserError.expected("k", "a whole number from 1 to " + MOST_ROUTES, k);
    }
    return Selection.top(k.intValue(), config.flag("loops"), share(config, "maxOverlap", 1))
        .differingBy(config.choice("differBy", DifferBy.RELATIONSHIPS));
  }

  private static Method method(Options options) {
    Method usual = Method.of(options.choice("algorithm", Algorithm.EXACT, Algorithm::key));
    return new Method(
        usual.algorithm(),
        options.number("epsilon", usual.epsilon(), e -> e > 0 && e < 1, "above 0 and below 1"),
        options.number(
            "beta", usual.beta(), b -> b > 1 && Double.isFinite(b), "a finite number above 1"),
        share(options, "alpha", usual.alpha()),
        options.choice("keep", usual.keep()));
  }

  private static double share(Options options, String key, double fallback) {
    return options.number(key, fallback, value -> value >= 0 && value <= 1, "a number from 0 to 1");
  }

  /** The nodes that the snapshot has to hold. */
  public List<Node> requiredNodes() {
    List<Node> nodes = new ArrayList<>(source.nodes());
    nodes.addAll(target.nodes());
    items.forEach(item -> nodes.addAll(item.at().places()));
    return nodes;
  }
}
