package kor.procedure.answer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.procedure.answer.Finding.Reason;
import kor.procedure.answer.Pockets.Party;
import kor.procedure.answer.Pockets.Pocket;
import kor.procedure.query.Item;
import kor.procedure.query.Question;
import kor.search.Query;
import kor.search.Restrictions;

/** Finds out why no route exists at any time and with any budget. */
final class ReachFindings {
  private final RelaxedSearches searches;
  private final Question question;
  private final Query query;

  ReachFindings(RelaxedSearches searches) {
    this.searches = searches;
    this.question = searches.question;
    this.query = searches.timeless();
  }

  Finding find() {
    for (Party end : ends()) {
      if (end.nodes().length == 0) {
        return unreachable(
            "The %s is a list without a node of the snapshot.".formatted(end.name()));
      }
      if (Arrays.stream(end.nodes()).allMatch(query.restrictions()::avoids)) {
        boolean hasPlaces =
            Arrays.stream(end.nodes())
                .anyMatch(node -> question.lease().attachments().placesAt(node).length > 1);
        return unreachable(
            "The %s%s is itself to be avoided."
                .formatted(end.name(), hasPlaces ? ", or a place attached at its node," : ""));
      }
    }
    String noRoute =
        "No route from the source%s%s"
            .formatted(
                query.endAnywhere() ? "" : " to the target",
                avoidsSomething() ? " that keeps clear of " + avoidKeys() : "");
    if (!searches.hasRoute(query.only(0))) {
      return unreachable(noRoute + " exists, whatever the budget. " + adviceOnEnds());
    }
    for (int stops : searches.items()) {
      int keyword = Integer.numberOfTrailingZeros(stops);
      Item item = searches.item(keyword);
      if (!searches.hasRoute(query.only(1 << keyword))) {
        return unreachable(
            "%s passes %s, whatever the budget.%s"
                .formatted(noRoute, item.describePlaces(), adviceOnPlaces(keyword)));
      }
      if (item.count() > 1 && !searches.hasRoute(query.only(stops))) {
        return new Finding(
            Reason.TOO_FEW_PLACES,
            "%s passes %d different places for %s, whatever the budget."
                .formatted(noRoute, item.count(), item.describe()));
      }
    }
    boolean hasOrder =
        question.request().ordered()
            || question.items().stream().anyMatch(item -> !item.after().isEmpty());
    return unreachable(
        "%s covers all keywords%s, whatever the budget, though each can be reached."
            .formatted(noRoute, hasOrder ? " in this order" : ""));
  }

  private List<Party> ends() {
    Party source = new Party("source", query.sources(), true, false);
    return query.endAnywhere()
        ? List.of(source)
        : List.of(source, new Party("target", query.targets(), false, true));
  }

  private boolean avoidsSomething() {
    return !query.restrictions().avoid().isEmpty() || query.restrictions().closedEdges() != null;
  }

  private String avoidKeys() {
    if (query.restrictions().closedEdges() == null) {
      return "avoid";
    }
    return query.restrictions().avoid().isEmpty()
        ? "avoidRelationships"
        : "avoid and avoidRelationships";
  }

  private String adviceOnEnds() {
    for (Party end : ends()) {
      if (isCutOff(end.nodes())) {
        return cutOff("The " + end.name() + " is", end.nodes());
      }
    }
    if (isBarred(query.only(0))) {
      return pockets(ends());
    }
    return question.lease().isUndirected()
        ? "They lie in parts of the graph that nothing joins."
        : "Check the graph's orientation.";
  }

  private String adviceOnPlaces(int keyword) {
    int[] nodes = query.keywords().get(keyword);
    if (isCutOff(query.sources())) {
      return " " + cutOff("The source is", query.sources());
    }
    if (isCutOff(nodes)) {
      return " " + cutOff(nodes.length == 1 ? "Its place is" : "Its places are", nodes);
    }
    if (!isBarred(query.only(1 << keyword))) {
      return "";
    }
    boolean isRoundTrip = Arrays.equals(query.sources(), query.targets()) && !query.endAnywhere();
    List<Party> parties =
        new ArrayList<>(
            isRoundTrip ? List.of(new Party("source", query.sources(), true, true)) : ends());
    parties.add(new Party("stop", nodes, !query.endAnywhere(), true));
    return " " + pockets(parties);
  }

  /** Whether a query without a route would have one if it avoided nothing. */
  private boolean isBarred(Query failed) {
    Restrictions open =
        new Restrictions(
            List.of(), null, query.restrictions().sources(), query.restrictions().targets());
    return avoidsSomething() && searches.hasRoute(failed.withOptions(open, query.endAnywhere()));
  }

  private String pockets(List<Party> parties) {
    return Pockets.among(parties, question).stream().map(this::describe).collect(joining(" "))
        + " Try avoiding less.";
  }

  private String describe(Pocket pocket) {
    String name = pocket.party().name();
    return pocket.size() == 0
        ? "The %s is itself to be avoided.".formatted(name)
        : "The %s is cut off by %s, in a part of the graph with %d node%s."
            .formatted(name, avoidKeys(), pocket.size(), pocket.size() == 1 ? "" : "s");
  }

  private boolean isCutOff(int[] nodes) {
    return Arrays.stream(nodes).allMatch(question::isCutOff);
  }

  private String cutOff(String subject, int[] nodes) {
    return "%s cut off: %s no %s relationship within the snapshot.%s"
        .formatted(
            subject,
            nodes.length == 1 ? "this node has" : "these " + nodes.length + " nodes have",
            question.lease().describeRelationships(),
            question.lease().attachesPlaces()
                ? " attach links such a place, if it lies within maxDistance of the network."
                : "");
  }

  private static Finding unreachable(String message) {
    return new Finding(Reason.UNREACHABLE, message);
  }
}
