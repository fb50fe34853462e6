package kor.procedure.answer;

import java.util.Arrays;
import kor.graph.SortedNodes;
import kor.input.Text;
import kor.procedure.answer.Finding.Reason;
import kor.procedure.query.Item;
import kor.procedure.query.Question;
import kor.search.Query;

/** Finds out why no route exists at any time and with any budget. */
final class ReachFindings {
  private final Trials trials;
  private final Question question;
  private final Query query;

  ReachFindings(Trials trials) {
    this.trials = trials;
    this.question = trials.question;
    this.query = trials.timeless();
  }

  Finding find() {
    if (isAvoided(query.source()) || isAvoided(query.target())) {
      return unreachable(
          "The %s is itself to be avoided."
              .formatted(isAvoided(query.source()) ? "source" : "target"));
    }
    String noRoute =
        "No route from the source%s%s"
            .formatted(
                query.endAnywhere() ? "" : " to the target",
                query.avoid().isEmpty() ? "" : " that keeps clear of avoid");
    if (!trials.hasRoute(query.only(0))) {
      return unreachable(noRoute + " exists, whatever the budget. " + adviceOnEnds());
    }
    for (int stops : trials.items()) {
      int keyword = Integer.numberOfTrailingZeros(stops);
      Item item = trials.item(keyword);
      if (!trials.hasRoute(query.only(1 << keyword))) {
        return unreachable(
            "%s passes %s, whatever the budget.%s"
                .formatted(
                    noRoute,
                    Text.of(item.at().typed()),
                    adviceOnPlaces(query.keywords().get(keyword))));
      }
      if (item.count() > 1 && !trials.hasRoute(query.only(stops))) {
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

  private String adviceOnEnds() {
    if (question.isCutOff(query.source()) || question.isCutOff(query.target())) {
      return cutOff(
          question.isCutOff(query.source()) ? "The source is" : "The target is", "this node has");
    }
    if (!query.avoid().isEmpty()) {
      return "Try avoiding less.";
    }
    return question.lease().isUndirected()
        ? "They lie in parts of the graph that nothing joins."
        : "Check the graph's orientation.";
  }

  private String adviceOnPlaces(int[] nodes) {
    if (question.isCutOff(query.source())) {
      return " " + cutOff("The source is", "this node has");
    }
    if (!Arrays.stream(nodes).allMatch(question::isCutOff)) {
      return "";
    }
    return " "
        + (nodes.length == 1
            ? cutOff("Its place is", "this node has")
            : cutOff("Its places are", "these " + nodes.length + " nodes have"));
  }

  private String cutOff(String subject, String nodes) {
    return "%s cut off: %s no %s relationship within the snapshot."
        .formatted(subject, nodes, question.lease().describeRelationships());
  }

  private boolean isAvoided(int node) {
    return query.avoid().stream().anyMatch(set -> SortedNodes.contains(set, node));
  }

  private static Finding unreachable(String message) {
    return new Finding(Reason.UNREACHABLE, message);
  }
}
