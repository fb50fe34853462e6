package kor.snapshot.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kor.input.Text;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.read.KeywordSources.Source;
import kor.snapshot.read.RelationshipTraits.Ways;
import org.jspecify.annotations.Nullable;

/** What is to be said of a graph config's snapshot as a whole, however it came about. */
record ConfigRemarks(GraphConfig config, Holdings holdings, Stranded stranded) {

  long relationships() {
    Kinds<RelationshipTraits> edges = holdings.edgeKinds();
    return edges.count(kind -> true) - edges.count(kind -> kind.ways() == Ways.BOTH) / 2;
  }

  Remarks remarks(Caller caller) {
    UnitTally units = new UnitTally(config.options().budgetUnit(), holdings);
    return new Remarks(
        warnings(units, caller),
        units.hasPlainBudgets(),
        !holdings.edgeKinds().any(kind -> kind.ways() == Ways.ONE));
  }

  /** Leaves out what merely follows from an empty selection. */
  private List<String> warnings(UnitTally units, Caller caller) {
    if (holdings.nodeKinds().present().isEmpty()) {
      return List.of(
          "No node is selected, and so no relationship. Check nodeLabels and the database.");
    }
    List<String> warnings = new ArrayList<>();
    warnOfKeywords(caller, warnings);
    WeightSources.warn(config.relationships(), holdings.edgeKinds(), warnings);
    PlaceReader.warn(config.options().places(), holdings.nodeKinds(), warnings);
    units.warn(warnings);
    if (holdings.edgeKinds().present().isEmpty()) {
      warnings.add(
          "No relationship is selected, so no route can leave its source. Check relationshipTypes,"
              + " and that nodeLabels takes in both ends.");
    } else {
      String within = config.nodes().labels().isEmpty() ? "" : " within nodeLabels";
      String lacking = config.relationships().describeTypes() + " relationship" + within;
      stranded.warn(lacking, holdings.keywords(), caller.transaction(), warnings);
    }
    return List.copyOf(warnings);
  }

  private void warnOfKeywords(Caller caller, List<String> warnings) {
    if (config.namesKeywordProperties()) {
      for (String property : barren(null, config.nodes().keywordProperties())) {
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
      Set<String> barren = barren(link, link.properties());
      if (!barren.isEmpty()) {
        LinkSurvey.of(link, isMet(new Source(link, null)), caller, holdings).warn(barren, warnings);
      }
    }
  }

  private Set<String> barren(@Nullable KeywordLink link, List<String> properties) {
    Set<String> barren = new TreeSet<>(properties);
    barren.removeIf(property -> isMet(new Source(link, property)));
    return barren;
  }

  private boolean isMet(Source source) {
    return holdings.nodeKinds().any(kind -> kind.sources().contains(source));
  }
}
