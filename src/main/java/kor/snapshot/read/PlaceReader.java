package kor.snapshot.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kor.graph.GraphBuilder;
import kor.input.BudgetUnit;
import kor.input.Text;
import kor.snapshot.config.PlaceRules;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.read.BadWeights.Fault;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Checks the stays and opening hours of nodes, and enters them in a census. */
final class PlaceReader {
  private static final int MOST_SHOWN = 5;

  private final PlaceRules rules;
  private final BudgetUnit unit;
  private final Census census;
  private final UnitTally units;
  private final BadWeights badStays = BadWeights.ofStays();
  private final Set<String> unreadableShown = new LinkedHashSet<>();
  private long unreadable;
  private boolean metStay;
  private boolean metHours;

  PlaceReader(SnapshotOptions options, Census census, UnitTally units) {
    this.rules = options.places();
    this.unit = options.budgetUnit();
    this.census = census;
    this.units = units;
  }

  PlaceValues valuesOf(Node node) {
    return PlaceValues.of(node, rules);
  }

  void add(Node node, int number, PlaceValues values) {
    if (values.stay() != null) {
      addStay(node, number, values.stay());
    }
    // An empty cell of a table says nothing, rather than something unreadable.
    if (values.hours() != null && !(values.hours() instanceof String text && text.isBlank())) {
      addHours(number, values.hours());
    }
  }

  private void addStay(Node node, int number, Object stored) {
    metStay = true;
    double stay = unit.toNumber(stored);
    if (GraphBuilder.isWeight(stay)) {
      census.addStay(number, stay);
      units.addStay(stay, stored);
    } else {
      badStays.add(
          node, () -> List.of(Fault.unusableStay(String.valueOf(rules.stayProperty()), stored)));
    }
  }

  private void addHours(int number, Object stored) {
    metHours = true;
    if (!(stored instanceof String text && census.addHours(number, text))) {
      unreadable++;
      if (unreadableShown.size() < MOST_SHOWN) {
        unreadableShown.add(Text.of(stored));
      }
    }
  }

  void refuseBadStays() {
    badStays.throwIfAny();
  }

  void warn(List<String> warnings) {
    if (!metStay) {
      warnOfAbsent(
          PlaceRules.STAY_KEY, rules.stayProperty(), "no place has a usual stay", warnings);
    }
    if (!metHours) {
      warnOfAbsent(PlaceRules.HOURS_KEY, rules.hoursProperty(), "all hours are unknown", warnings);
    }
    if (unreadable > 0) {
      warnings.add(
          ("%s opening hours in %s that cannot be read or judged, such as %s. They count as unknown:"
                  + " see unknownHours in the query config.")
              .formatted(
                  unreadable == 1 ? "1 node has" : unreadable + " nodes have",
                  Text.of(rules.hoursProperty()),
                  String.join(", ", unreadableShown)));
    }
  }

  private static void warnOfAbsent(
      String key, @Nullable String property, String effect, List<String> warnings) {
    if (property != null) {
      warnings.add(
          "%s names %s, which no selected node has, so %s."
              .formatted(key, Text.of(property), effect));
    }
  }
}
