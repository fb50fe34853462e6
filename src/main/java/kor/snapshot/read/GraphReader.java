package kor.snapshot.read;

import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kor.graph.GraphBuilder;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.config.NameCheck;
import kor.snapshot.config.RelationshipRules.Transform;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;
import kor.snapshot.memory.Reservation;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.PropertyPair;
import kor.snapshot.read.BadWeights.Fault;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Scans the nodes and then the relationships that a graph config selects. It takes no locks, so it
 * may meet half of a concurrent commit; the snapshot's watch then knows it to be out of date.
 */
public final class GraphReader {
  /** A relationship of the snapshot, with the numbers of its ends. */
  private record Selected(
      Relationship relationship, String type, TypeRule rule, int start, int end) {}

  private final GraphConfig config;
  private final Caller caller;
  private final Transaction transaction;
  private final ChangeFeed feed;
  private final Census census;
  private final ConfigReading reading;
  private final boolean countsTrips;
  private final BadWeights badWeights = BadWeights.ofRelationships();
  private final WeightSources weightSources = new WeightSources();
  private final UnitTally units;
  private final PlaceReader places;
  private final IdentityHashMap<TypeRule, PropertyPair> weightReaders = new IdentityHashMap<>();
  private double totalTrips;

  GraphReader(GraphConfig config, Caller caller, ChangeFeed feed, Census census) {
    this.config = config;
    this.caller = caller;
    this.transaction = caller.transaction();
    this.feed = feed;
    this.census = census;
    this.reading = new ConfigReading(config);
    this.units = new UnitTally(config.options().budgetUnit());
    this.places = new PlaceReader(config.options(), census, units);
    this.countsTrips = config.relationships().transform() == Transform.POPULARITY;
  }

  public static Contents read(
      GraphConfig config, Caller caller, ChangeFeed feed, Reservation reservation) {
    ContentsBuilder builder =
        new ContentsBuilder(config.options().keywordFormat().match(), reservation::resize);
    Remarks remarks = new GraphReader(config, caller, feed, builder).read();
    return builder.build(remarks, caller.limits());
  }

  Remarks read() {
    NameCheck.check(config, transaction);
    if (config.nodes().labels().isEmpty()) {
      Scan.each(caller, "nodes", transaction.getAllNodes().iterator(), this::addNode);
    }
    for (String label : config.nodes().labels()) {
      Scan.each(caller, "nodes", transaction.findNodes(Label.label(label)), this::addNode);
    }
    places.refuseBadStays();
    if (countsTrips) {
      scanRelationships(this::countTrips);
    }
    try {
      scanRelationships(this::addOrRefuse);
    } finally {
      closeWeightReaders();
    }
    badWeights.throwIfAny();
    return new Remarks(warnings(), units.hasPlainBudgets(), census.isUndirected());
  }

  /** Leaves out what merely follows from an empty selection. */
  private List<String> warnings() {
    if (census.size().nodes() == 0) {
      return List.of(
          "No node is selected, and so no relationship. Check nodeLabels and the database.");
    }
    List<String> warnings = new ArrayList<>();
    Stranded stranded = new Stranded(census);
    reading.keywords.warn(warnings);
    for (KeywordLink link : config.nodes().links()) {
      Set<String> barren = reading.keywords.barrenProperties(link);
      if (!barren.isEmpty() || !stranded.isEmpty()) {
        LinkSurvey.of(link, caller, census, stranded).warn(barren, warnings);
      }
    }
    weightSources.warn(warnings);
    places.warn(warnings);
    units.warn(warnings);
    if (census.size().relationships() == 0) {
      warnings.add(
          "No relationship is selected, so no route can leave its source. Check relationshipTypes,"
              + " and that nodeLabels takes in both ends.");
    } else {
      String within = config.nodes().labels().isEmpty() ? "" : " within nodeLabels";
      stranded.warn(
          config.relationships().describeTypes() + " relationship" + within, transaction, warnings);
    }
    return List.copyOf(warnings);
  }

  private void scanRelationships(Consumer<Selected> action) {
    Consumer<Relationship> ifSelected = relationship -> ifSelected(relationship, action);
    if (config.relationships().byType().isEmpty()) {
      Scan.each(caller, "relationships", transaction.getAllRelationships().iterator(), ifSelected);
    }
    for (String type : config.relationships().byType().keySet()) {
      Scan.each(
          caller,
          "relationships",
          transaction.findRelationships(RelationshipType.withName(type)),
          ifSelected);
    }
  }

  private void addNode(Node node) {
    long id = Ids.of(node);
    if (census.numberOf(id) == Contents.ABSENT) {
      List<String> keywords = reading.keywords.of(node);
      PlaceValues place = places.valuesOf(node);
      int number = census.addNode(id, ConfigReading.fingerprint(keywords, place));
      census.addKeywords(number, keywords);
      places.add(node, number, place);
    }
  }

  private void ifSelected(Relationship relationship, Consumer<Selected> action) {
    String type = relationship.getType().name();
    TypeRule rule = config.relationships().ruleFor(type);
    if (rule != null) {
      int start = census.numberOf(Ids.ofStart(relationship));
      int end = census.numberOf(Ids.ofEnd(relationship));
      if (start != Contents.ABSENT && end != Contents.ABSENT) {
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
    WeighedRelationship weighed =
        new WeighedRelationship(
            Ids.of(relationship),
            ConfigReading.fingerprint(relationship, selected.type(), objective, budget),
            isTripCount ? unpopularity(objective) : objective,
            budget);
    if (rule.orientation().allowsForward()) {
      census.addEdge(selected.start(), selected.end(), weighed);
    }
    if (rule.orientation().allowsBackward(selected.start() == selected.end())) {
      census.addEdge(selected.end(), selected.start(), weighed);
    }
    census.countRelationship();
    weightSources.add(rule, values);
    units.addBudget(
        budget,
        values.second() == null
            ? rule.budget().fallbackIsDuration()
            : values.second() instanceof TemporalAmount);
    return true;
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
