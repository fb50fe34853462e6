package kor.snapshot.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kor.input.Text;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordFormat;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.config.NodeRules;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** Reads nodes' keywords from where a config says, and knows which sources have given none. */
final class KeywordSources {
  private final NodeRules rules;
  private final KeywordFormat format;
  private final Set<String> barrenProperties = new TreeSet<>();
  private final IdentityHashMap<KeywordLink, Set<String>> barrenOfLink = new IdentityHashMap<>();
  private boolean metLabel;

  KeywordSources(GraphConfig config) {
    this.rules = config.nodes();
    this.format = config.options().keywordFormat();
    if (config.namesKeywordProperties()) {
      barrenProperties.addAll(rules.keywordProperties());
    }
  }

  List<String> of(Node node) {
    List<String> keywords = new ArrayList<>();
    addProperties(node, rules.keywordProperties(), barrenProperties, keywords);
    if (rules.keywordLabels()) {
      for (Label label : node.getLabels()) {
        keywords.add(label.name());
        metLabel = true;
      }
    }
    for (KeywordLink link : rules.links()) {
      try (ResourceIterable<Relationship> links =
          node.getRelationships(link.direction(), RelationshipType.withName(link.type()))) {
        links.forEach(each -> addLinked(each.getOtherNode(node), link, keywords));
      }
    }
    return keywords;
  }

  private void addLinked(Node linked, KeywordLink link, List<String> keywords) {
    try {
      addProperties(linked, link.properties(), barrenProperties(link), keywords);
    } catch (NotFoundException deletedMeanwhile) {
      // The node that it was linked to stays, without these keywords.
    }
  }

  private void addProperties(
      Node node, List<String> keys, Set<String> barren, List<String> keywords) {
    for (String key : keys) {
      int before = keywords.size();
      format.split(node.getProperty(key, null), keywords);
      for (int added = before; added < keywords.size() && barren.contains(key); added++) {
        if (!keywords.get(added).isBlank()) {
          barren.remove(key);
        }
      }
    }
  }

  /** The link's properties that have given no keyword yet. */
  Set<String> barrenProperties(KeywordLink link) {
    return barrenOfLink.computeIfAbsent(link, unread -> new TreeSet<>(unread.properties()));
  }

  /** Warns of the sources on the nodes themselves; {@link LinkSurvey} does so for links. */
  void warn(List<String> warnings) {
    for (String property : barrenProperties) {
      warnings.add(
          ("keywordProperties names %s, which gives no selected node a keyword. Check the name and"
                  + " nodeLabels; a property of linked nodes belongs in keywordRelationships.")
              .formatted(Text.of(property)));
    }
    if (rules.keywordLabels() && !metLabel) {
      warnings.add("keywordLabels gives no keyword, since no selected node has a label.");
    }
  }
}
