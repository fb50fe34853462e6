package kor.snapshot.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import kor.graph.GraphBuilder;
import kor.input.Values;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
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
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Scans the nodes and then the relationships that a graph config selects. It takes no locks, so it
 * may meet half of a concurrent commit; the snapshot's watch then knows it to be out of date.
 */
public final class GraphReader {
  private static final int ENTITIES_BETWEEN_CHECKS = 256;
  private static final int ENTITIES_BETWEEN_REPORTS = 1 << 14;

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
  private final BadWeights badWeights = new BadWeights();
  private final IdentityHashMap<TypeRule, PropertyPair> weightReaders = new IdentityHashMap<>();
  private double totalTrips;

  GraphReader(GraphConfig config, Caller caller, ChangeFeed feed, Census census) {
    this.config = config;
    this.caller = caller;
    this.transaction = caller.transaction();
    this.feed = feed;
    this.census = census;
    this.reading = new ConfigReading(config);
    this.countsTrips = config.relationships().transform() == Transform.POPULARITY;
  }

  public static Contents read(
      GraphConfig config, Caller caller, ChangeFeed feed, Reservation reservation) {
    ContentsBuilder builder =
        new ContentsBuilder(config.options().keywordFormat().match(), reservation::resize);
    new GraphReader(config, caller, feed, builder).read();
    return builder.build(caller.limits());
  }

  void read() {
    NameCheck.check(config, transaction);
    if (config.nodes().labels().isEmpty()) {
      scan("nodes", transaction.getAllNodes().iterator(), this::addNode);
    }
    for (String label : config.nodes().labels()) {
      scan("nodes", transaction.findNodes(Label.label(label)), this::addNode);
    }
    if (countsTrips) {
      scanRelationships(this::countTrips);
    }
    scanRelationships(this::addOrRefuse);
    badWeights.throwIfAny();
  }

  private void scanRelationships(Consumer<Selected> action) {
    Consumer<Relationship> ifSelected = relationship -> ifSelected(relationship, action);
    if (config.relationships().byType().isEmpty()) {
      scan("relationships", transaction.getAllRelationships().iterator(), ifSelected);
    }
    for (String type : config.relationships().byType().keySet()) {
      scan(
          "relationships",
          transaction.findRelationships(RelationshipType.withName(type)),
          ifSelected);
    }
  }

  private <T> void scan(String kind, ResourceIterator<T> entities, Consumer<T> action) {
    try (entities) {
      for (long done = 0; entities.hasNext(); done++) {
        if (done % ENTITIES_BETWEEN_CHECKS == 0) {
          caller.limits().check();
        }
        if (done % ENTITIES_BETWEEN_REPORTS == 0) {
          caller.progress().report(String.format(Locale.ROOT, "reading %s, %,d done", kind, done));
        }
        try {
          action.accept(entities.next());
        } catch (NotFoundException deletedMeanwhile) {
          // It is left out, as if the scan had come a moment later.
        }
      }
    }
  }

  private void addNode(Node node) {
    long id = Ids.of(node);
    if (census.numberOf(id) == Contents.ABSENT) {
      List<String> keywords = reading.keywords(node);
      census.addKeywords(census.addNode(id, ConfigReading.fingerprint(keywords)), keywords);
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
    double trips =
        Values.toNumber(ConfigReading.value(selected.relationship(), selected.rule().objective()));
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
      weightReaders.clear();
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
    double objective = ConfigReading.weight(objectiveValue, rule.objective());
    double budget = ConfigReading.weight(values.second(), rule.budget());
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
    return true;
  }

  private PropertyPair weightReader(TypeRule rule) {
    return caller.state().propertyPair(rule.objective().property(), rule.budget().property());
  }

  /** Clamped, since a concurrent commit can raise a count above the total of the first pass. */
  private double unpopularity(double trips) {
    return Math.log(Math.max(1, Math.min(totalTrips / trips, Double.MAX_VALUE)));
  }

  private List<Fault> faults(Selected selected) {
    List<Fault> faults = new ArrayList<>();
    addFault(selected.relationship(), selected.rule().objective(), countsTrips, faults);
    addFault(selected.relationship(), selected.rule().budget(), false, faults);
    return faults;
  }

  private static void addFault(
      Relationship relationship, WeightRule rule, boolean countsTrips, List<Fault> faults) {
    Object value = ConfigReading.value(relationship, rule);
    double weight = ConfigReading.weight(value, rule);
    String property = String.valueOf(rule.property());
    if (!GraphBuilder.isWeight(weight)) {
      faults.add(
          value == null ? Fault.missing(relationship, rule) : Fault.unusable(property, value));
    } else if (countsTrips && value != null && weight == 0) {
      faults.add(Fault.noTrips(property, value));
    }
  }
}
