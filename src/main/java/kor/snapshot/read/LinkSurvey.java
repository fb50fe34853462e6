package kor.snapshot.read;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kor.input.Spelling;
import kor.input.Text;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** A second look at a keyword link: which nodes are its categories, and why it gave nothing. */
final class LinkSurvey {
  private static final int NODES_SAMPLED = 100;

  private final KeywordLink link;
  private final Census census;
  private final Stranded stranded;
  private final Set<String> linkedProperties = new TreeSet<>();
  private long followed;
  private boolean metOtherWay;

  private LinkSurvey(KeywordLink link, Census census, Stranded stranded) {
    this.link = link;
    this.census = census;
    this.stranded = stranded;
  }

  /** Also excuses the link's category nodes, which nobody means to travel to. */
  static LinkSurvey of(KeywordLink link, Caller caller, Census census, Stranded stranded) {
    LinkSurvey survey = new LinkSurvey(link, census, stranded);
    Scan.each(
        caller,
        "keyword relationships",
        caller.transaction().findRelationships(RelationshipType.withName(link.type())),
        survey::add);
    return survey;
  }

  private void add(Relationship relationship) {
    Node start = relationship.getStartNode();
    Node end = relationship.getEndNode();
    add(start, end, link.direction() != Direction.INCOMING);
    add(end, start, link.direction() != Direction.OUTGOING);
  }

  private void add(Node from, Node to, boolean isFollowed) {
    int place = census.numberOf(Ids.of(from));
    if (!isFollowed) {
      metOtherWay |= place != Contents.ABSENT;
      return;
    }
    int category = census.numberOf(Ids.of(to));
    // Without a direction, only travel tells the place from its category.
    if (category != Contents.ABSENT
        && (link.direction() != Direction.BOTH
            || (place != Contents.ABSENT && census.isTravelled(place)))) {
      stranded.excuse(category);
    }
    if (place != Contents.ABSENT && followed++ < NODES_SAMPLED) {
      to.getPropertyKeys().forEach(linkedProperties::add);
    }
  }

  void warn(Set<String> barrenProperties, List<String> warnings) {
    if (followed == 0 && !barrenProperties.isEmpty()) {
      warnings.add(
          "keywordRelationships follows %s in the direction %s, but no selected node has such a relationship.%s"
              .formatted(
                  Text.of(link.type()),
                  Text.of(link.direction().name()),
                  metOtherWay
                      ? " Did you mean " + Text.of(link.direction().reverse().name()) + "?"
                      : ""));
      return;
    }
    List<String> others =
        linkedProperties.stream().filter(key -> !link.properties().contains(key)).toList();
    for (String property : barrenProperties) {
      warnings.add(
          "keywordRelationships reads %s from the nodes linked by %s, which gives no keyword.%s"
              .formatted(Text.of(property), Text.of(link.type()), alternatives(property, others)));
    }
  }

  private String alternatives(String property, List<String> others) {
    String near = Spelling.didYouMean(property, others);
    String offer = others.isEmpty() ? "" : " Those nodes have " + Text.list(others) + ".";
    return near.isEmpty() ? offer : near;
  }
}
