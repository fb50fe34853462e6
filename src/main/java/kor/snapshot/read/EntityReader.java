package kor.snapshot.read;

import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kor.graph.GraphBuilder;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.Orientation;
import kor.snapshot.config.RelationshipRules.Transform;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.PropertyPair;
import kor.snapshot.read.BadWeights.Fault;
import kor.snapshot.read.RelationshipTraits.Ways;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * Reads single nodes and relationships under a graph config into a sink, for a full reading and for
 * the following of a change alike. Whatever else a snapshot is to take from them is read here, and
 * named in {@link kor.snapshot.config.ConfigInterest}.
 */
final class EntityReader implements AutoCloseable {
  /** A relationship of the snapshot, with the numbers of its ends. */
  private record Selected(
      Relationship relationship, String type, TypeRule rule, int start, int end) {}

  private final GraphConfig config;
  private final Caller caller;
  private final Transaction transaction;
  private final ChangeFeed feed;
  private final Sink sink;
  private final ConfigReading reading;
  private final boolean countsTrips;
  private final BadWeights badWeights = BadWeights.ofRelationships();
  private final PlaceReader places;
  private final IdentityHashMap<TypeRule, PropertyPair> weightReaders = new IdentityHashMap<>();
  private double totalTrips;

  EntityReader(GraphConfig config, Caller caller, ChangeFeed feed, Sink sink) {
    this.config = config;
    this.caller = caller;
    this.transaction = caller.transaction();
    this.feed = feed;
    this.sink = sink;
    this.reading = new ConfigReading(config);
    this.places = new PlaceReader(config.options(), sink);
    this.countsTrips = config.relationships().transform() == Transform.POPULARITY;
  }

  /** The node must be one that the config selects. Returns its number. */
  int addNode(Node node) {
    Set<KeywordSources.Source> sources = new HashSet<>();
    List<String> keywords = reading.keywords.of(node, sources);
    PlaceValues place = places.valuesOf(node);
    int fingerprint = ConfigReading.fingerprint(keywords, place);
    List<String> labels = config.nodes().labels();
    boolean mayTravel =
        !place.isAttachable() || labels.isEmpty() || PlaceValues.hasAny(node, labels);
    return sink.addNode(places.facts(node, fingerprint, keywords, sources, place, mayTravel));
  }

  /** Once all nodes are added. */
  void refuseBadNodes() {
    places.refuseBadStays();
  }

  /** Whether objectives depend on all relationships together. */
  boolean countsTrips() {
    return countsTrips;
  }

  void addToTrips(Relationship relationship) {
    ifSelected(relationship, this::countTrips);
  }

  /** Passes over one that the config, or the nodes of the sink, leave out. */
  void addRelationship(Relationship relationship) {
    ifSelected(relationship, this::addOrRefuse);
  }

  void refuseBadRelationships() {
    badWeights.throwIfAny();
  }

  @Override
  public void close() {
    closeWeightReaders();
  }

  private void ifSelected(Relationship relationship, Consumer<Selected> action) {
    String type = relationship.getType().name();
    TypeRule rule = config.relationships().ruleFor(type);
    if (rule != null) {
      int start = sink.numberOf(Ids.ofStart(relationship));
      int end = sink.numberOf(Ids.ofEnd(relationship));
      if (start != Contents.ABSENT
          && end != Contents.ABSENT
          && sink.mayTravel(start)
          && sink.mayTravel(end)) {
        action.accept(new Selected(relationship, type, rule, start, end));
      }
    }
  }

  private void countTrips(Selected selected) {
    Object value = ConfigReading.value(selected.relationship(), selected.rule().objective());
    double trips = config.options().budgetUnit().toNumber(value);
    if (GraphBuilder.isWeight(trips)) {
      totalTrips += trips;
    }
  }

  private void addOrRefuse(Selected selected) {
    if (tryAdd(selected)) {
      return;
    }
    if (badWeights.isEmpty()) {
      // A commit that is being applied shows relationships without their properties.
      feed.awaitApplied(caller.limits());
      // It may also be the first to use a property key.
      closeWeightReaders();
      if (tryAdd(selected)
          || Ids.findRelationship(transaction, Ids.of(selected.relationship())) == null) {
        return;
      }
    }
    badWeights.add(selected.relationship(), () -> faults(selected));
  }

  private boolean tryAdd(Selected selected) {
    Relationship relationship = selected.relationship();
    TypeRule rule = selected.rule();
    PropertyPair.Found values =
        weightReaders.computeIfAbsent(rule, this::weightReader).of(relationship);
    Object objectiveValue = values.first();
    double objective = reading.weight(objectiveValue, rule.objective());
    double budget = reading.weight(values.second(), rule.budget());
    boolean isTripCount = countsTrips && objectiveValue != null;
    if (!GraphBuilder.isWeight(objective)
        || !GraphBuilder.isWeight(budget)
        || (isTripCount && objective == 0)) {
      return false;
    }
    boolean isLoop = selected.start() == selected.end();
    List<String> keywords = KeywordSources.ofRelationship(relationship, config.options());
    WeighedRelationship weighed =
        new WeighedRelationship(
            Ids.of(relationship),
            ConfigReading.fingerprint(relationship, selected.type(), objective, budget, keywords),
            isTripCount ? unpopularity(objective) : objective,
            budget,
            keywords,
            traits(selected, values, budget));
    if (rule.orientation().allowsForward()) {
      sink.addEdge(selected.start(), selected.end(), weighed);
    }
    if (rule.orientation().allowsBackward(isLoop)) {
      sink.addEdge(selected.end(), selected.start(), weighed);
    }
    return true;
  }

  private static RelationshipTraits traits(
      Selected selected, PropertyPair.Found values, double budget) {
    boolean isDuration =
        values.second() == null
            ? selected.rule().budget().fallbackIsDuration()
            : values.second() instanceof TemporalAmount;
    Ways ways = selected.rule().orientation() == Orientation.UNDIRECTED ? Ways.BOTH : Ways.ONE;
    return new RelationshipTraits(
        selected.type(),
        values.first() != null,
        values.second() != null,
        Measure.ofBudget(budget, isDuration),
        selected.start() == selected.end() ? Ways.LOOP : ways);
  }

  private PropertyPair weightReader(TypeRule rule) {
    return caller.state().propertyPair(rule.objective().property(), rule.budget().property());
  }

  private void closeWeightReaders() {
    weightReaders.values().forEach(PropertyPair::close);
    weightReaders.clear();
  }

  /** Clamped, since a concurrent commit can raise a count above the total of the first pass. */
  private double unpopularity(double trips) {
    return Math.log(Math.max(1, Math.min(totalTrips / trips, Double.MAX_VALUE)));
  }

  private List<Fault> faults(Selected selected) {
    Relationship relationship = selected.relationship();
    List<Fault> faults = new ArrayList<>();
    Map<String, List<WeightRule>> missing = new LinkedHashMap<>();
    for (WeightRule rule : List.of(selected.rule().objective(), selected.rule().budget())) {
      Object value = ConfigReading.value(relationship, rule);
      double weight = reading.weight(value, rule);
      String property = String.valueOf(rule.property());
      if (value == null) {
        if (!GraphBuilder.isWeight(weight)) {
          missing.computeIfAbsent(property, unused -> new ArrayList<>()).add(rule);
        }
      } else if (!GraphBuilder.isWeight(weight)) {
        faults.add(Fault.unusable(property, value));
      } else if (countsTrips && weight == 0 && rule.equals(selected.rule().objective())) {
        faults.add(Fault.noTrips(property, value));
      }
    }
    missing.values().forEach(rules -> faults.add(Fault.missing(relationship, rules)));
    return faults;
  }
}
