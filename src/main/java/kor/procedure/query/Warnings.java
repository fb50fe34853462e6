package kor.procedure.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.graph.SortedNodes;
import kor.input.Text;
import kor.input.Values;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Route;
import kor.snapshot.Lease;
import kor.snapshot.NamedEdges;
import kor.snapshot.read.Contents;
import org.neo4j.graphdb.Node;

/** What is legal in a question but probably a mistake. */
public final class Warnings {
  /** Each suggestion compares a word with every keyword. */
  private static final int MOST_SUGGESTED = 5;

  private final Question question;
  private final Request request;
  private final Lease lease;
  private final Set<String> found = new LinkedHashSet<>();

  private Warnings(Question question) {
    this.question = question;
    this.request = question.request();
    this.lease = question.lease();
  }

  public static List<String> of(Question question) {
    Warnings warnings = new Warnings(question);
    warnings.collect();
    return List.copyOf(warnings.found);
  }

  private void collect() {
    if (lease.isFromConfigMap()) {
      found.addAll(request.start() == null ? lease.warningsIgnoringHours() : lease.warnings());
    }
    unknownAvoidWords();
    found.addAll(question.edgeWarnings());
    unknownWords(
        "keywords",
        request.items().stream()
            .flatMap(item -> item.at().unknownWords(lease.keywords()).stream())
            .distinct()
            .toList());
    for (End end : List.of(request.source(), request.target())) {
      nodesOutside(end.argument(), end.nodes());
    }
    for (Item item : request.items()) {
      if (!hasAllItsNodes(item)) {
        nodesOutside("keywords[" + item.index() + "]", item.at().places());
      }
      item.nullKeys().forEach((key, count) -> nullKey(item, key, count));
    }
    for (int keyword = 0;
        keyword < question.items().size();
        keyword += question.items().get(keyword).count()) {
      Item item = question.items().get(keyword);
      // A snapshot with keywords on cut-off nodes has a warning, so one without needs no count.
      if (!lease.warnings().isEmpty() || !item.at().places().isEmpty()) {
        placesCutOff(item, question.places().get(keyword));
      }
    }
    Itinerary itinerary = question.query().itinerary();
    if (itinerary != null) {
      tooFewPlaces(itinerary);
    }
    found.addAll(TimeWarnings.of(question));
  }

  /** A missing rating makes a null of any sum, and would so make its place the best liked. */
  private void nullKey(Item item, String key, int count) {
    found.add(
        "%s is null in %d of the choices of keywords[%d], %s. Use coalesce() to give them one."
            .formatted(
                key,
                count,
                item.index(),
                key.equals("cost")
                    ? "so they cost nothing"
                    : "so the item is required and earns nothing"));
  }

  private void unknownAvoidWords() {
    List<String> unmatched = request.avoid().unknownWords(lease.keywords());
    if (unmatched.isEmpty()) {
      return;
    }
    NamedEdges named = new NamedEdges(lease);
    List<String> unknown = new ArrayList<>();
    for (String word : unmatched) {
      question.limits().step(Question.STEPS_PER_COMPARISON);
      if (named.add(word)) {
        found.add(
            "avoid has the word %s, which only relationships have. Move it to %s."
                .formatted(Text.of(word), AvoidedRelationships.KEY));
      } else {
        unknown.add(word);
      }
    }
    unknownWords("avoid", unknown);
  }

  private void unknownWords(String argument, List<String> words) {
    found.addAll(ofUnknownWords(argument, words, "node", question::nearestKnown));
  }

  /** Those of the question, and that of one of its routes. */
  public static List<String> withThoseOf(Route route, Question question, List<String> ofQuestion) {
    return Stream.concat(
            ofQuestion.stream(), Stream.ofNullable(TimeWarnings.ofWaiting(route, question)))
        .toList();
  }

  /** {@code owner} completes "which no ... has". */
  static List<String> ofUnknownWords(
      String argument,
      List<String> words,
      String owner,
      Function<String, List<String>> nearestKnown) {
    List<String> warnings = new ArrayList<>();
    for (String word : words.subList(0, Math.min(words.size(), MOST_SUGGESTED))) {
      String hint =
          nearestKnown.apply(word).stream()
              .findFirst()
              .map(known -> " Did you mean " + Text.of(known) + "?")
              .orElse("");
      warnings.add(
          "%s has the word %s, which no %s has.%s".formatted(argument, Text.of(word), owner, hint));
    }
    if (words.size() > MOST_SUGGESTED) {
      warnings.add(
          "%s has more words that no %s has: %s."
              .formatted(argument, owner, Text.list(words.subList(MOST_SUGGESTED, words.size()))));
    }
    return warnings;
  }

  /** Where counting shows it, which spares looking each of them up again. */
  private boolean hasAllItsNodes(Item item) {
    Whereabouts at = item.at();
    return at.words().isEmpty()
        && at.points().isEmpty()
        && at.places().size() == question.placesOf(item).length;
  }

  private void nodesOutside(String argument, List<Node> nodes) {
    List<Node> outside =
        nodes.stream().filter(node -> lease.find(node) == Contents.ABSENT).distinct().toList();
    if (!outside.isEmpty()) {
      found.add(
          "%s skips what lies outside the snapshot: %s.".formatted(argument, Text.list(outside)));
    }
  }

  private void placesCutOff(Item item, int[] nodes) {
    int[] sources = question.query().sources();
    long cutOff =
        Arrays.stream(nodes)
            .filter(node -> !SortedNodes.contains(sources, node) && question.isCutOff(node))
            .count();
    if (cutOff > 0) {
      found.add(
          "%d of the %d places for %s cannot be reached, having no %s relationship."
              .formatted(cutOff, nodes.length, item.describe(), lease.describeRelationships()));
    }
  }

  /** An optional item is skipped in silence otherwise. Unknown words have their own warning. */
  private void tooFewPlaces(Itinerary itinerary) {
    for (int keyword : Masks.members(question.query().withTooFewPlaces() & itinerary.optional())) {
      Item item = question.items().get(keyword);
      int places = itinerary.places(keyword).length;
      if (places > 0 || Values.items(item.at().typed()).isEmpty()) {
        found.add(
            "keywords[%d] asks for %d of only %d places."
                .formatted(item.index(), item.count(), places));
      }
    }
  }
}
