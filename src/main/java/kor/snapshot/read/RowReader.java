package kor.snapshot.read;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import kor.graph.GraphBuilder;
import kor.graph.KeywordIndex;
import kor.input.BudgetUnit;
import kor.input.Durations;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.config.KeywordFormat;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.memory.Reservation;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.BadValues.Fault;
import kor.snapshot.read.warning.AmountKind;
import kor.snapshot.read.warning.RelationshipTraits;
import kor.snapshot.read.warning.Remarks;
import kor.snapshot.read.warning.StrandedNodes;
import kor.snapshot.read.warning.UnitCheck;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Reads a graph from the rows of a Cypher query. Each row is an edge, or a node on its own. */
public final class RowReader {
  public static final List<String> KEYS =
      List.of(
          "relationship", "objective", "budget", "sourceKeywords", "targetKeywords", "undirected");

  /** What is travelled, to complete "has no ... relationship". */
  public static final String TYPES = "projected";

  /**
   * The record of the rows, which also finds an edge given twice, adds at most half to the peak.
   */
  private static final double PEAK_FACTOR = 1.5;

  private static final int NOT_ADDED = -1;

  private final KeywordFormat format;
  private final BudgetUnit unit;
  private final ContentsBuilder builder;
  private final SnapshotOptions options;
  private final LongConsumer reserveTotal;
  private final PlaceReader places;
  private final Fingerprints fingerprints = new WholeEntityFingerprints();
  private final BadValues badWeights = BadValues.ofRelationships();

  /** From a relationship's id, complemented if it is travelled backward, into {@link #weights}. */
  private final Long2IntOpenHashMap added = new Long2IntOpenHashMap();

  private final DoubleArrayList weights = new DoubleArrayList();

  /** The ranks, among the edges, of those whose budget was given as a duration. */
  private final BitSet durations = new BitSet();

  private final LongArrayList nodeIds = new LongArrayList();
  private long relationships;
  private boolean namesKeywords;

  public RowReader(SnapshotOptions options, Reservation reservation) {
    this(options, reservation::resize);
  }

  private RowReader(SnapshotOptions options, LongConsumer reserveTotal) {
    this.reserveTotal = reserveTotal;
    this.format = options.keywordFormat();
    this.unit = options.budgetUnit();
    this.builder =
        new ContentsBuilder(
            format.match(), bytes -> reserveTotal.accept((long) (bytes * PEAK_FACTOR)));
    this.options = options;
    this.places = new PlaceReader(options, builder);
    added.defaultReturnValue(NOT_ADDED);
  }

  public void add(Node source, @Nullable Node target, @Nullable Map<String, Object> row) {
    Options data = new Options("data of kor.project", row, KEYS);
    int tail = addNode(source, data, "sourceKeywords");
    if (target == null) {
      if (data.get("relationship") != null) {
        throw UserError.argument("target is null in a row that has a relationship.");
      }
      return;
    }
    int head = addNode(target, data, "targetKeywords");
    Relationship relationship = relationshipBetween(source, target, data.get("relationship"));
    double objective = unit.toNumber(data.get("objective"));
    double budget = unit.toNumber(data.get("budget"));
    if (!GraphBuilder.isWeight(objective) || !GraphBuilder.isWeight(budget)) {
      badWeights.add(relationship, () -> faults(data));
      return;
    }
    boolean isDuration = Durations.isDuration(data.get("budget"));
    WeighedRelationship weighed = weigh(relationship, objective, budget, isDuration);
    long directed = Ids.ofStart(relationship) == Ids.of(source) ? weighed.id() : ~weighed.id();
    int before = added.size();
    addEdge(tail, head, directed, weighed, relationship);
    if (data.flag("undirected") && tail != head) {
      addEdge(head, tail, ~directed, weighed, relationship);
    }
    durations.set(before, added.size(), isDuration);
  }

  private WeighedRelationship weigh(
      Relationship relationship, double objective, double budget, boolean isDuration) {
    // Of a projection's traits, only the kind of budget is ever looked at.
    RelationshipTraits traits =
        new RelationshipTraits(
            TYPES,
            true,
            true,
            AmountKind.ofBudget(budget, isDuration),
            RelationshipTraits.Ways.ONE);
    return new WeighedRelationship(
        Ids.of(relationship),
        fingerprints.of(relationship),
        objective,
        budget,
        KeywordSources.ofRelationship(relationship, options),
        traits);
  }

  /**
   * The same rows, with all that they do not give themselves read anew: stays, hours, locations,
   * the keywords of relationships, and fingerprints.
   */
  public RowReader readAgain(Caller caller) {
    badWeights.throwIfAny();
    long held = (long) (builder.bytesNeeded() * PEAK_FACTOR);
    RowReader again = new RowReader(options, bytes -> reserveTotal.accept(held + bytes));
    again.namesKeywords = namesKeywords;
    for (long id : nodeIds) {
      caller.limits().step(1);
      again.numberOf(Ids.node(caller.transaction(), id));
    }
    for (KeywordIndex.Entry keyword : builder.keywords().startingWith("")) {
      for (int node : keyword.nodes()) {
        again.builder.addKeywords(node, List.of(keyword.spelling()));
      }
    }
    long[] directedByRank = new long[added.size()];
    added.forEach((directed, at) -> directedByRank[at / 2] = directed);
    for (int rank = 0; rank < directedByRank.length; rank++) {
      caller.limits().step(1);
      long directed = directedByRank[rank];
      boolean forward = directed >= 0;
      Relationship stored = Ids.relationship(caller.transaction(), forward ? directed : ~directed);
      int start = again.numberOf(stored.getStartNode());
      int end = again.numberOf(stored.getEndNode());
      WeighedRelationship weighed =
          weigh(
              stored,
              weights.getDouble(2 * rank),
              weights.getDouble(2 * rank + 1),
              durations.get(rank));
      again.addEdge(forward ? start : end, forward ? end : start, directed, weighed, stored);
    }
    return again;
  }

  public Contents build(Caller caller) {
    places.refuseBadStays();
    badWeights.throwIfAny();
    UnitCheck units = new UnitCheck(unit, builder);
    StrandedNodes stranded =
        StrandedNodes.NONE.revised(builder.untravelled(), builder, List.of(), caller);
    Remarks remarks =
        new Remarks(
            warnings(units, stranded, caller),
            PlaceReader.hoursWarning(options.places(), builder.nodeKinds()),
            units.hasPlainBudgets(),
            builder.isUndirected(relationships));
    return builder.build(relationships, stranded, remarks, options.places().attach(), caller);
  }

  private List<String> warnings(UnitCheck units, StrandedNodes stranded, Caller caller) {
    List<String> warnings = new ArrayList<>();
    if (namesKeywords && builder.keywords().size() == 0) {
      warnings.add(
          "sourceKeywords and targetKeywords give no keyword in any row. Check the properties that"
              + " they are taken from.");
    }
    PlaceReader.warn(options.places(), builder.nodeKinds(), warnings);
    units.warn(warnings);
    if (relationships == 0) {
      warnings.add("No row has a relationship, so no route can leave its source.");
    } else {
      stranded.warn(TYPES + " relationship", builder.keywords(), caller.transaction(), warnings);
    }
    return List.copyOf(warnings);
  }

  private int numberOf(Node node) {
    int number = builder.numberOf(Ids.of(node));
    if (number == Contents.ABSENT) {
      requireStored(node);
      nodeIds.add(Ids.of(node));
      number =
          builder.addNode(
              places.facts(
                  NodeView.of(node),
                  fingerprints.of(node),
                  List.of(),
                  Set.of(),
                  places.valuesOf(NodeView.of(node)),
                  true));
    }
    return number;
  }

  private int addNode(Node node, Options data, String keywordsKey) {
    int number = numberOf(node);
    namesKeywords |= data.has(keywordsKey);
    Object value = data.get(keywordsKey);
    for (Object item : Values.items(value)) {
      if (item instanceof Entity || item instanceof Map<?, ?> || item instanceof List<?>) {
        throw UserError.expected(keywordsKey, "a string or a list of strings", value);
      }
    }
    List<String> keywords = new ArrayList<>();
    format.split(value, keywords);
    builder.addKeywords(number, keywords);
    return number;
  }

  private static Relationship relationshipBetween(
      Node source, Node target, @Nullable Object given) {
    if (!(given instanceof Relationship relationship)) {
      throw UserError.expected(
          "data.relationship", "the relationship between source and target", given);
    }
    requireStored(relationship);
    if (!Ids.joins(relationship, Ids.of(source), Ids.of(target))) {
      // A deleted one joins nothing either.
      Ids.requireExisting(relationship);
      throw UserError.argument(
          "data.relationship must join source and target, but %s does not join %s and %s."
              .formatted(Text.of(relationship), Text.of(source), Text.of(target)));
    }
    return relationship;
  }

  private static void requireStored(Entity entity) {
    if (Ids.of(entity) < 0) {
      throw UserError.argument(
          "kor.project takes stored nodes and relationships, but "
              + Text.of(entity)
              + " is virtual.");
    }
  }

  private void addEdge(
      int tail, int head, long directed, WeighedRelationship weighed, Relationship relationship) {
    int earlier = added.putIfAbsent(directed, weights.size());
    if (earlier == NOT_ADDED) {
      relationships += added.containsKey(~directed) ? 0 : 1;
      weights.add(weighed.objective());
      weights.add(weighed.budget());
      builder.addEdge(tail, head, weighed);
    } else if (weights.getDouble(earlier) != weighed.objective()
        || weights.getDouble(earlier + 1) != weighed.budget()) {
      throw UserError.argument(
          "Two rows give different weights to %s in the same direction. Keep one of them."
              .formatted(Text.of(relationship)));
    }
  }

  private List<Fault> faults(Options data) {
    return Stream.of("objective", "budget")
        .filter(key -> !GraphBuilder.isWeight(unit.toNumber(data.get(key))))
        .map(key -> Fault.unusable("data." + key, data.get(key)))
        .toList();
  }
}
