package kor.snapshot.read;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kor.graph.GraphBuilder;
import kor.input.BudgetUnit;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.config.KeywordFormat;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.memory.Reservation;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.BadValues.Fault;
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

  /** The hash table and the list that find an edge given twice add at most half to the peak. */
  private static final double PEAK_FACTOR = 1.5;

  private static final int NOT_ADDED = -1;

  private final KeywordFormat format;
  private final BudgetUnit unit;
  private final ContentsBuilder builder;
  private final SnapshotOptions options;
  private final PlaceReader places;
  private final Fingerprints fingerprints = new WholeEntityFingerprints();
  private final BadValues badWeights = BadValues.ofRelationships();

  /** From a relationship's id, complemented if it is travelled backward, into {@link #weights}. */
  private final Long2IntOpenHashMap added = new Long2IntOpenHashMap();

  private final DoubleArrayList weights = new DoubleArrayList();
  private long relationships;
  private boolean namesKeywords;

  public RowReader(SnapshotOptions options, Reservation reservation) {
    this.format = options.keywordFormat();
    this.unit = options.budgetUnit();
    this.builder =
        new ContentsBuilder(
            format.match(), bytes -> reservation.resize((long) (bytes * PEAK_FACTOR)));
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
    AmountKind budgetKind =
        AmountKind.ofBudget(budget, data.get("budget") instanceof TemporalAmount);
    // Of a projection's traits, only the kind of budget is ever looked at.
    RelationshipTraits traits =
        new RelationshipTraits(TYPES, true, true, budgetKind, RelationshipTraits.Ways.ONE);
    long id = Ids.of(relationship);
    if (!added.containsKey(id) && !added.containsKey(~id)) {
      relationships++;
    }
    WeighedRelationship weighed =
        new WeighedRelationship(
            id,
            fingerprints.of(relationship),
            objective,
            budget,
            KeywordSources.ofRelationship(relationship, options),
            traits);
    long directed = Ids.ofStart(relationship) == Ids.of(source) ? id : ~id;
    addEdge(tail, head, directed, weighed, relationship);
    if (data.flag("undirected") && tail != head) {
      addEdge(head, tail, ~directed, weighed, relationship);
    }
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

  private int addNode(Node node, Options data, String keywordsKey) {
    int number = builder.numberOf(Ids.of(node));
    if (number == Contents.ABSENT) {
      requireStored(node);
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
      // A deleted one joins nothing either. Asking for its type throws, and so names that cause.
      relationship.getType();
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
