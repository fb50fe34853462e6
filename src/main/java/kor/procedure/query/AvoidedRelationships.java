package kor.procedure.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.limit.Limits;
import kor.snapshot.Lease;
import kor.snapshot.NamedEdges;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * The query config's {@code avoidRelationships}.
 *
 * @param words types and keywords
 * @param unknown element ids that no relationship of this database has
 */
record AvoidedRelationships(
    List<String> words, List<Relationship> relationships, List<String> unknown) {
  static final String KEY = "avoidRelationships";
  private static final String ELEMENT_ID_PREFIX = "5:";

  /** What it comes to in one snapshot. */
  record Applied(@Nullable IntPredicate closedEdges, List<String> warnings) {}

  static AvoidedRelationships parse(Transaction transaction, @Nullable Object given) {
    AvoidedRelationships avoided =
        new AvoidedRelationships(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Object item : Values.items(given)) {
      if (item instanceof Relationship relationship) {
        avoided.lookUp(transaction, relationship.getElementId());
      } else if (item instanceof String word && !NodeArgument.isElementId(word)) {
        avoided.words.add(word);
      } else if (item instanceof String id && id.startsWith(ELEMENT_ID_PREFIX)) {
        avoided.lookUp(transaction, id);
      } else {
        throw UserError.expected(
            "Each of " + KEY,
            "a relationship, its elementId(), a type or a keyword (nodes belong in avoid)",
            item);
      }
    }
    return avoided;
  }

  /**
   * Looks even a relationship up again, since one from another database has an id that may exist
   * here.
   */
  private void lookUp(Transaction transaction, String elementId) {
    try {
      // Neo4j would take a virtual one's negative number to the store, and fail there.
      if (NodeArgument.isElementId(elementId)) {
        relationships.add(transaction.getRelationshipByElementId(elementId));
        return;
      }
    } catch (NotFoundException | IllegalArgumentException gone) {
      // No route can take it, so a warning is enough.
    }
    unknown.add(elementId);
  }

  Applied in(Lease lease, Limits limits) {
    if (words.isEmpty() && relationships.isEmpty() && unknown.isEmpty()) {
      return new Applied(null, List.of());
    }
    NamedEdges named = new NamedEdges(lease);
    List<String> unmatched = new ArrayList<>();
    for (String word : new LinkedHashSet<>(words)) {
      limits.step(Question.STEPS_PER_COMPARISON);
      if (!named.add(word)) {
        unmatched.add(word);
      }
    }
    Set<String> outside = new LinkedHashSet<>(unknown);
    for (Relationship relationship : relationships) {
      if (!add(named, relationship)) {
        outside.add(relationship.getElementId());
      }
    }
    List<String> warnings =
        Warnings.ofUnknownWords(
            KEY, unmatched, "relationship of the graph", word -> nearest(word, named, limits));
    if (!outside.isEmpty()) {
      warnings.add(
          "%s skips what is deleted or lies outside the snapshot: %s."
              .formatted(KEY, Text.list(outside)));
    }
    return new Applied(named.edges(), warnings);
  }

  private static boolean add(NamedEdges named, Relationship relationship) {
    try {
      return named.add(relationship);
    } catch (NotFoundException deletedMeanwhile) {
      return false;
    }
  }

  static List<String> nearest(String word, NamedEdges named, Limits limits) {
    Spelling spelling = new Spelling(word);
    named
        .words()
        .forEach(
            known -> {
              limits.step(Question.STEPS_PER_COMPARISON);
              spelling.consider(known, 0);
            });
    return spelling.nearest();
  }
}
