package kor.snapshot.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordFormat;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.config.NodeRules;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.platform.Ids;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** Reads the keywords of nodes and relationships from where a config says. */
public final class KeywordSources {
  /**
   * Where a keyword came from: a property of the node or of those that a link leads to. Without a
   * property it stands for having the link at all, and without either for the labels.
   */
  public record Source(@Nullable KeywordLink link, @Nullable String property) {
    public static final Source LABELS = new Source(null, null);
  }

  private final NodeRules rules;
  private final KeywordFormat format;

  KeywordSources(GraphConfig config) {
    this.rules = config.nodes();
    this.format = config.options().keywordFormat();
  }

  /** Also adds the sources that gave something to {@code sources}. */
  List<String> of(NodeView node, Set<Source> sources) {
    List<String> keywords = new ArrayList<>();
    addProperties(node, null, keywords, sources);
    if (rules.keywordLabels()) {
      for (Label label : node.entity().get().getLabels()) {
        keywords.add(label.name());
        sources.add(Source.LABELS);
      }
    }
    for (KeywordLink link : rules.links()) {
      Node entity = node.entity().get();
      try (ResourceIterable<Relationship> links =
          entity.getRelationships(link.direction(), RelationshipType.withName(link.type()))) {
        links.forEach(each -> addLinked(each.getOtherNode(entity), link, keywords, sources));
      }
    }
    return keywords;
  }

  static List<String> ofRelationship(Relationship relationship, SnapshotOptions options) {
    return ofRelationship(key -> relationship.getProperty(key, null), options);
  }

  /** A true boolean gives the name of its property, and a false one nothing. */
  static List<String> ofRelationship(
      Function<String, @Nullable Object> properties, SnapshotOptions options) {
    if (options.relationshipKeywordProperties().isEmpty()) {
      return List.of();
    }
    List<String> keywords = new ArrayList<>();
    for (String key : options.relationshipKeywordProperties()) {
      Object value = properties.apply(key);
      if (!(value instanceof Boolean flag)) {
        options.keywordFormat().split(value, keywords);
      } else if (flag) {
        keywords.add(key);
      }
    }
    return keywords;
  }

  /** Whether a node that takes keywords from this one passes the test. */
  public static boolean anyLinkedTo(Node category, KeywordLink link, LongPredicate test) {
    try (ResourceIterable<Relationship> links =
        category.getRelationships(
            link.direction().reverse(), RelationshipType.withName(link.type()))) {
      for (Relationship each : links) {
        if (test.test(Ids.of(each.getOtherNode(category)))) {
          return true;
        }
      }
    } catch (NotFoundException deletedMeanwhile) {
      // Its links went with it.
    }
    return false;
  }

  private void addLinked(
      Node linked, KeywordLink link, List<String> keywords, Set<Source> sources) {
    sources.add(new Source(link, null));
    try {
      addProperties(NodeView.of(linked), link, keywords, sources);
    } catch (NotFoundException deletedMeanwhile) {
      // The node that it was linked to stays, without these keywords.
    }
  }

  private void addProperties(
      NodeView node, @Nullable KeywordLink link, List<String> keywords, Set<Source> sources) {
    for (String key : link == null ? rules.keywordProperties() : link.properties()) {
      int added = keywords.size();
      format.split(node.value(key), keywords);
      while (added < keywords.size() && keywords.get(added).isBlank()) {
        added++;
      }
      if (added < keywords.size()) {
        sources.add(new Source(link, key));
      }
    }
  }
}
