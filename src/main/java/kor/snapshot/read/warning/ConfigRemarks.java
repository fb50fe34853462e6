package kor.snapshot.read.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kor.input.Text;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.read.Caller;
import kor.snapshot.read.KeywordSources.Source;
import kor.snapshot.read.PlaceReader;
import kor.snapshot.read.warning.RelationshipTraits.Ways;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Remarks} of a graph config's snapshot, whether it was read in full or
 * followed writes.
 */
public record ConfigRemarks(GraphConfig config, ContentsView contents, StrandedNodes stranded) {

  public long relationships() {
    Kinds<RelationshipTraits> edges = contents.edgeKinds();
    return edges.count(kind -> true) - edges.count(kind -> kind.ways() == Ways.BOTH) / 2;
  }

  public Remarks remarks(Caller caller) {
    UnitCheck units = new UnitCheck(config.options().budgetUnit(), contents);
    return new Remarks(
        warnings(units, caller),
        PlaceReader.hoursWarning(config.options().places(), contents.nodeKinds()),
        units.hasPlainBudgets(),
        !contents.edgeKinds().any(kind -> kind.ways() == Ways.ONE));
  }

  /** Leaves out what merely follows from an empty selection. */
  private List<String> warnings(UnitCheck units, Caller caller) {
    if (contents.nodeKinds().present().isEmpty()) {
      return List.of(
          "No node is selected, and so no relationship. Check nodeLabels and the database.");
    }
    List<String> warnings = new ArrayList<>();
    warnOfKeywords(caller, warnings);
    WeightWarnings.warn(config.relationships(), contents.edgeKinds(), warnings);
    PlaceReader.warn(config.options().places(), contents.nodeKinds(), warnings);
    units.warn(warnings);
    if (contents.edgeKinds().present().isEmpty()) {
      warnings.add(
          "No relationship is selected, so no route can leave its source. Check relationshipTypes,"
              + " and that nodeLabels takes in both ends.");
    } else {
      String within = config.nodes().labels().isEmpty() ? "" : " within nodeLabels";
      String lacking = config.relationships().describeTypes() + " relationship" + within;
      stranded.warn(lacking, contents.keywords(), caller.transaction(), warnings);
    }
    return List.copyOf(warnings);
  }

  private void warnOfKeywords(Caller caller, List<String> warnings) {
    if (config.namesKeywordProperties()) {
      for (String property : withoutKeywords(null, config.nodes().keywordProperties())) {
        warnings.add(
            ("keywordProperties names %s, which gives no selected node a keyword. Check the name and"
                    + " nodeLabels; a property of linked nodes belongs in keywordRelationships.")
                .formatted(Text.of(property)));
      }
    }
    if (config.nodes().keywordLabels() && !isMet(Source.LABELS)) {
      warnings.add("keywordLabels gives no keyword, since no selected node has a label.");
    }
    for (KeywordLink link : config.nodes().links()) {
      Set<String> withoutKeywords = withoutKeywords(link, link.properties());
      if (!withoutKeywords.isEmpty()) {
        LinkSurvey.of(link, isMet(new Source(link, null)), caller, contents)
            .warn(withoutKeywords, warnings);
      }
    }
  }

  private Set<String> withoutKeywords(@Nullable KeywordLink link, List<String> properties) {
    Set<String> withoutKeywords = new TreeSet<>(properties);
    withoutKeywords.removeIf(property -> isMet(new Source(link, property)));
    return withoutKeywords;
  }

  private boolean isMet(Source source) {
    return contents.nodeKinds().any(kind -> kind.sources().contains(source));
  }
}
