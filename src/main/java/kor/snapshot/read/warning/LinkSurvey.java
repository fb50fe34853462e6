package kor.snapshot.read.warning;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kor.input.Spelling;
import kor.input.Text;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;

/** A second look at a keyword link, to tell why it gave nothing. */
final class LinkSurvey {
  private static final int NODES_SAMPLED = 100;

  private final KeywordLink link;
  private final ContentsView contents;
  private final boolean isFollowed;
  private final Set<String> linkedProperties = new TreeSet<>();
  private int sampled;
  private boolean metOtherWay;

  private LinkSurvey(KeywordLink link, ContentsView contents, boolean isFollowed) {
    this.link = link;
    this.contents = contents;
    this.isFollowed = isFollowed;
  }

  /** {@code isFollowed} says whether any selected node has the link. */
  static LinkSurvey of(KeywordLink link, boolean isFollowed, Caller caller, ContentsView contents) {
    LinkSurvey survey = new LinkSurvey(link, contents, isFollowed);
    try (ResourceIterator<Relationship> links =
        caller.transaction().findRelationships(RelationshipType.withName(link.type()))) {
      while (!survey.knowsEnough() && links.hasNext()) {
        caller.limits().step(1);
        survey.add(links.next());
      }
    }
    return survey;
  }

  private boolean knowsEnough() {
    return isFollowed ? sampled >= NODES_SAMPLED : metOtherWay;
  }

  private void add(Relationship relationship) {
    try {
      Node start = relationship.getStartNode();
      Node end = relationship.getEndNode();
      add(start, end, link.direction() != Direction.INCOMING);
      add(end, start, link.direction() != Direction.OUTGOING);
    } catch (NotFoundException deletedMeanwhile) {
      // The next will do as well.
    }
  }

  private void add(Node from, Node to, boolean isItsWay) {
    if (contents.numberOf(Ids.of(from)) == Contents.ABSENT) {
      return;
    }
    metOtherWay |= !isItsWay;
    if (isItsWay && sampled++ < NODES_SAMPLED) {
      to.getPropertyKeys().forEach(linkedProperties::add);
    }
  }

  void warn(Set<String> emptyProperties, List<String> warnings) {
    if (!isFollowed) {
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
    for (String property : emptyProperties) {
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
