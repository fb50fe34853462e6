package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kor.graph.GraphBuilder;
import kor.input.Durations;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.Orientation;
import kor.snapshot.config.RelationshipRules.Transform;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.PropertyValues;
import kor.snapshot.platform.StoredRelationships;
import kor.snapshot.read.BadValues.Fault;
import kor.snapshot.read.warning.AmountKind;
import kor.snapshot.read.warning.RelationshipTraits;
import kor.snapshot.read.warning.RelationshipTraits.Ways;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/**
 * Reads single relationships under a graph config into a sink that has all its nodes, for a full
 * reading and for the following of a change alike. Whatever else a snapshot is to take from them is
 * read here, and named in {@link kor.snapshot.config.ConfigInterest}.
 */
final class RelationshipReader implements AutoCloseable {
  // Positions among a type's properties. Those of its keywords follow.
  private static final int OBJECTIVE = 0;
  private static final int BUDGET = 1;

  /** A type that the config selects. */
  private record Type(String name, TypeRule rule, PropertyValues values) {}

  private final GraphConfig config;
  private final Caller caller;
  private final ChangeFeed feed;
  private final Sink sink;
  private final ConfigReading reading;
  private final boolean countsTrips;
  private final BadValues badWeights = BadValues.ofRelationships();
  private final Int2ObjectMap<@Nullable Type> types = new Int2ObjectOpenHashMap<>();

  /** For single look-ups, which must not disturb a scan. */
  private final StoredRelationships single;

  private double totalTrips;

  RelationshipReader(GraphConfig config, Caller caller, ChangeFeed feed, Sink sink) {
    this.config = config;
    this.caller = caller;
    this.feed = feed;
    this.sink = sink;
    this.reading = new ConfigReading(config);
    this.countsTrips = config.relationships().transform() == Transform.POPULARITY;
    this.single = caller.state().relationships();
  }

  /** Whether objectives depend on all relationships together. */
  boolean countsTrips() {
    return countsTrips;
  }

  void addToTrips(StoredRelationships stored) {
    Type type = typeOf(stored);
    if (type != null
        && travelled(stored.start()) != Contents.ABSENT
        && travelled(stored.end()) != Contents.ABSENT) {
      stored.read(type.values);
      double trips = config.options().budgetUnit().toNumber(type.values.get(OBJECTIVE));
      totalTrips += GraphBuilder.isWeight(trips) ? trips : 0;
    }
  }

  /** Passes over one that is deleted. */
  void add(long id) {
    if (single.moveTo(id)) {
      add(single);
    }
  }

  /** Passes over one that the config, or the nodes of the sink, leave out. */
  void add(StoredRelationships stored) {
    if (!tryAdd(stored)) {
      retryOrRefuse(stored.id(), Objects.requireNonNull(typeOf(stored)).rule);
    }
  }

  void refuseBad() {
    badWeights.throwIfAny();
  }

  @Override
  public void close() {
    single.close();
  }

  private void retryOrRefuse(long id, TypeRule rule) {
    if (badWeights.isEmpty()) {
      // A commit that is being applied shows relationships without their properties.
      feed.awaitApplied(caller.limits());
      // It may also be the first to use a property key.
      types.clear();
      if (!single.moveTo(id) || tryAdd(single)) {
        return;
      }
    }
    Relationship relationship = Ids.findRelationship(caller.transaction(), id);
    if (relationship != null) {
      badWeights.add(relationship, () -> faults(relationship, rule));
    }
  }

  /** False for weights that cannot be used. */
  private boolean tryAdd(StoredRelationships stored) {
    Type type = typeOf(stored);
    int start = travelled(stored.start());
    int end = travelled(stored.end());
    if (type == null || start == Contents.ABSENT || end == Contents.ABSENT) {
      return true;
    }
    stored.read(type.values);
    double objective = weight(type.values, OBJECTIVE, type.rule.objective());
    double budget = weight(type.values, BUDGET, type.rule.budget());
    boolean isTripCount = countsTrips && type.values.has(OBJECTIVE);
    if (!GraphBuilder.isWeight(objective)
        || !GraphBuilder.isWeight(budget)
        || (isTripCount && objective == 0)) {
      return false;
    }
    List<String> keywords = KeywordSources.ofRelationship(type.values::get, config.options());
    WeighedRelationship weighed =
        new WeighedRelationship(
            stored.id(),
            ConfigReading.fingerprint(
                stored.start(), stored.end(), type.name, objective, budget, keywords),
            isTripCount ? unpopularity(objective) : objective,
            budget,
            keywords,
            traits(type, start == end, budget));
    if (type.rule.orientation().allowsForward()) {
      sink.addEdge(start, end, weighed);
    }
    if (type.rule.orientation().allowsBackward(start == end)) {
      sink.addEdge(end, start, weighed);
    }
    return true;
  }

  /** Null for a type that is left out. */
  private @Nullable Type typeOf(StoredRelationships stored) {
    Type type = types.get(stored.type());
    if (type == null && !types.containsKey(stored.type())) {
      String name = stored.typeName();
      TypeRule rule = config.relationships().ruleFor(name);
      type = rule == null ? null : new Type(name, rule, valuesFor(rule));
      types.put(stored.type(), type);
    }
    return type;
  }

  private PropertyValues valuesFor(TypeRule rule) {
    List<@Nullable String> keys = new ArrayList<>();
    keys.add(rule.objective().property());
    keys.add(rule.budget().property());
    keys.addAll(config.options().relationshipKeywordProperties());
    return caller.state().propertyValues(keys);
  }

  /** The number of a node that may be travelled, or {@link Contents#ABSENT}. */
  private int travelled(long node) {
    int number = sink.numberOf(node);
    return number != Contents.ABSENT && sink.mayTravel(number) ? number : Contents.ABSENT;
  }

  private double weight(PropertyValues values, int position, WeightRule rule) {
    double number = values.number(position);
    return Double.isNaN(number) ? reading.weight(values.get(position), rule) : number;
  }

  private static RelationshipTraits traits(Type type, boolean isLoop, double budget) {
    PropertyValues values = type.values;
    boolean isDuration =
        values.has(BUDGET)
            ? Double.isNaN(values.number(BUDGET)) && Durations.isDuration(values.get(BUDGET))
            : type.rule.budget().fallbackIsDuration();
    Ways ways = type.rule.orientation() == Orientation.UNDIRECTED ? Ways.BOTH : Ways.ONE;
    return new RelationshipTraits(
        type.name,
        values.has(OBJECTIVE),
        values.has(BUDGET),
        AmountKind.ofBudget(budget, isDuration),
        isLoop ? Ways.LOOP : ways);
  }

  /** Clamped, since a concurrent commit can raise a count above the total of the first pass. */
  private double unpopularity(double trips) {
    return Math.log(Math.max(1, Math.min(totalTrips / trips, Double.MAX_VALUE)));
  }

  private List<Fault> faults(Relationship relationship, TypeRule type) {
    List<Fault> faults = new ArrayList<>();
    Map<String, List<WeightRule>> missing = new LinkedHashMap<>();
    for (WeightRule rule : List.of(type.objective(), type.budget())) {
      Object value = ConfigReading.value(relationship, rule);
      double weight = reading.weight(value, rule);
      String property = String.valueOf(rule.property());
      if (value == null) {
        if (!GraphBuilder.isWeight(weight)) {
          missing.computeIfAbsent(property, unused -> new ArrayList<>()).add(rule);
        }
      } else if (!GraphBuilder.isWeight(weight)) {
        faults.add(Fault.unusable(property, value));
      } else if (countsTrips && weight == 0 && rule.equals(type.objective())) {
        faults.add(Fault.noTrips(property, value));
      }
    }
    missing.values().forEach(rules -> faults.add(Fault.missing(relationship, rules)));
    return faults;
  }
}
