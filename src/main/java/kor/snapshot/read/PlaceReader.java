package kor.snapshot.read;

import java.util.List;
import java.util.Set;
import kor.graph.GraphBuilder;
import kor.graph.Location;
import kor.hours.OpeningHours;
import kor.input.BudgetUnit;
import kor.input.Coordinates;
import kor.input.Text;
import kor.snapshot.config.PlaceRules;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.read.BadValues.Fault;
import kor.snapshot.read.warning.AmountKind;
import kor.snapshot.read.warning.HoursFault;
import kor.snapshot.read.warning.Kinds;
import kor.snapshot.read.warning.LocationKind;
import kor.snapshot.read.warning.NodeTraits;
import org.jspecify.annotations.Nullable;

/** Checks the stays, opening hours and locations of nodes. */
public final class PlaceReader {
  private final PlaceRules rules;
  private final BudgetUnit unit;
  private final Sink sink;
  private final BadValues badStays = BadValues.ofStays();

  PlaceReader(SnapshotOptions options, Sink sink) {
    this.rules = options.places();
    this.unit = options.budgetUnit();
    this.sink = sink;
  }

  PlaceValues valuesOf(NodeView node) {
    return PlaceValues.of(node, rules);
  }

  /** Completes what is known of a node with its stay, hours and location. */
  NodeFacts facts(
      NodeView node,
      int fingerprint,
      List<String> keywords,
      Set<KeywordSources.Source> sources,
      PlaceValues values,
      boolean mayTravel) {
    double stay = stay(node, values.stay());
    Object stored = values.hours();
    List<String> texts = values.hoursTexts();
    OpeningHours hours = texts == null ? null : sink.readHours(texts);
    Coordinates at = values.coordinates();
    Location location = at != null && at.isUsable() ? at.toLocation() : null;
    NodeTraits traits =
        new NodeTraits(
            sources,
            values.stay() != null,
            AmountKind.ofStay(stay, values.stay()),
            stored != null,
            stored == null ? null : HoursFault.of(stored, hours),
            LocationKind.of(at),
            values.isAttachable(),
            mayTravel);
    return new NodeFacts(
        node.id(), fingerprint, keywords, stay, hours == null ? null : texts, location, traits);
  }

  private double stay(NodeView node, @Nullable Object stored) {
    double stay = stored == null ? 0 : unit.toNumber(stored);
    if (stored == null || GraphBuilder.isWeight(stay)) {
      return stay;
    }
    badStays.add(
        node.entity().get(),
        () -> List.of(Fault.unusableStay(String.valueOf(rules.stayProperty()), stored)));
    return 0;
  }

  void refuseBadStays() {
    badStays.throwIfAny();
  }

  public static void warn(PlaceRules rules, Kinds<NodeTraits> nodes, List<String> warnings) {
    if (rules.stayProperty() != null && !nodes.any(NodeTraits::hasStay)) {
      warnings.add(absent(PlaceRules.STAY_KEY, rules.stayProperty(), "no place has a usual stay"));
    }
    LocationKind.warn(rules.locations(), nodes, warnings);
    if (rules.attach().isGiven() && !nodes.any(NodeTraits::isAttachable)) {
      warnings.add(
          "attach names the labels %s, which no node that was read has."
              .formatted(Text.list(rules.attach().labels())));
    }
    String hours = hoursWarning(rules, nodes);
    if (hours != null) {
      warnings.add(hours);
    }
  }

  /** Null if no hours are read, or nothing is wrong with them. */
  public static @Nullable String hoursWarning(PlaceRules rules, Kinds<NodeTraits> nodes) {
    if (rules.hoursProperty() != null && !nodes.any(NodeTraits::hasHours)) {
      return absent(PlaceRules.HOURS_KEY, rules.hoursProperty(), "all hours are unknown");
    }
    return HoursFault.warning(rules.hoursProperty(), nodes);
  }

  private static String absent(String key, String property, String effect) {
    return "%s names %s, which no selected node has, so %s."
        .formatted(key, Text.of(property), effect);
  }
}
