package kor.procedure.query;

import java.time.Duration;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kor.graph.SortedNodes;
import kor.input.Text;
import kor.input.Values;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.snapshot.Closures;
import kor.snapshot.Lease;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** What is legal in a question but probably a mistake. */
public final class Warnings {
  /** Each suggestion compares a word with every keyword. */
  private static final int MOST_SUGGESTED = 5;

  private static final Duration LONG_AGO = Duration.ofHours(-12);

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
    found.addAll(question.closureWarnings());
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
      nodesOutside("keywords[" + item.index() + "]", item.at().places());
      pastWindow(item);
    }
    for (Item item : question.items()) {
      // A snapshot with keywords on cut-off nodes has a warning, so one without needs no count.
      if (!lease.warnings().isEmpty() || !item.at().places().isEmpty()) {
        placesCutOff(item, item.places(lease));
      }
    }
    Itinerary itinerary = question.query().itinerary();
    if (itinerary != null) {
      tooFewPlaces(itinerary);
    }
    noHours();
    durationsWithoutUnit();
    for (String key : request.ignoredKeys()) {
      found.add(key + " has no effect without startAt, since opening hours are then ignored.");
    }
  }

  private void unknownAvoidWords() {
    List<String> unmatched = request.avoid().unknownWords(lease.keywords());
    if (unmatched.isEmpty()) {
      return;
    }
    Closures closures = new Closures(lease);
    List<String> unknown = new ArrayList<>();
    for (String word : unmatched) {
      question.limits().step(Question.STEPS_PER_COMPARISON);
      if (closures.close(word)) {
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

  private void nodesOutside(String argument, List<Node> nodes) {
    List<Node> outside =
        nodes.stream().filter(node -> lease.find(node) == Contents.ABSENT).distinct().toList();
    if (!outside.isEmpty()) {
      found.add(
          "%s skips what lies outside the snapshot: %s.".formatted(argument, Text.list(outside)));
    }
  }

  private void pastWindow(Item item) {
    if (item.window().latest() instanceof Duration left && left.isNegative()) {
      found.add(
          "latest of %s is before startAt, so that stop cannot be made."
              .formatted(item.describe()));
    } else if (item.window().latest() == null
        && item.window().earliest() instanceof Duration left
        && left.compareTo(LONG_AGO) < 0) {
      found.add(
          "earliest of %s is long before startAt, and so binds nothing. For the next day, give a date with the time."
              .formatted(item.describe()));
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

  private void noHours() {
    Start start = request.start();
    if (start != null
        && (start.unknownIsClosed() || !start.holidays().isEmpty())
        && !request.items().isEmpty()
        && request.items().stream()
            .flatMapToInt(item -> Arrays.stream(item.places(lease)))
            .allMatch(place -> lease.places().hours(place) == null)) {
      found.add(
          "%s is given, but none of the places asked for has readable opening hours. Check the graph's openingHoursProperty."
              .formatted(start.unknownIsClosed() ? "unknownHours: 'closed'" : "holidays"));
    }
  }

  private void durationsWithoutUnit() {
    if (!lease.hasPlainBudgets()) {
      return;
    }
    durationWithoutUnit("budget", request.budget());
    for (Item item : request.items()) {
      durationWithoutUnit("stay", item.stay());
      durationWithoutUnit("earliest", item.window().earliest());
      durationWithoutUnit("latest", item.window().latest());
    }
  }

  private void durationWithoutUnit(String name, @Nullable Object value) {
    if (value instanceof TemporalAmount) {
      found.add(
          ("%s is a duration and counts as %s seconds, but the graph's weights are plain numbers of no stated unit."
                  + " Set budgetUnit in the graph config, or give a number.")
              .formatted(name, Text.number(Values.toNumber(value))));
    }
  }
}
