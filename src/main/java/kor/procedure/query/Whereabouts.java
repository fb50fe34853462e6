package kor.procedure.query;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.graph.KeywordIndex;
import kor.graph.SortedNodes;
import kor.input.Coordinates;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.Lease;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * Words, nodes and points, of which any one will do.
 *
 * @param typed as the user wrote them
 */
public record Whereabouts(
    Object typed, List<String> words, List<Node> places, List<Coordinates> points) {
  /** To be filled by {@link #add}. */
  static Whereabouts empty(Object typed) {
    return new Whereabouts(typed, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** One word, node or point; null for any other value. {@code subject} names it in errors. */
  static @Nullable Whereabouts one(
      NodeFinder nodes, @Nullable Object typed, Supplier<String> subject) {
    if (typed == null) {
      return null;
    }
    Node place = nodes.find(typed, subject);
    if (place != null) {
      return new Whereabouts(typed, List.of(), List.of(place), List.of());
    }
    if (typed instanceof String word) {
      return new Whereabouts(typed, List.of(word), List.of(), List.of());
    }
    Coordinates point = Points.parse(subject.get(), typed);
    if (point == null) {
      return null;
    }
    requireNoConstraints(typed, subject.get());
    return new Whereabouts(typed, List.of(), List.of(), List.of(point));
  }

  /** Takes in what {@link #one} has read. */
  void add(Whereabouts one) {
    if (!one.places.isEmpty()) {
      places.add(one.places.get(0));
    } else if (!one.words.isEmpty()) {
      words.add(one.words.get(0));
    } else {
      points.add(one.points.get(0));
    }
  }

  /** A point's other keys are ignored, which must not lose a stay or a window. */
  private static void requireNoConstraints(@Nullable Object point, String argument) {
    if (point instanceof Map<?, ?> map) {
      for (Object key : map.keySet()) {
        String typed = String.valueOf(key);
        if (Item.KEYS.stream().anyMatch(typed::equalsIgnoreCase)
            && !typed.equalsIgnoreCase("name")) {
          throw UserError.argument(
              "%s has %s beside its coordinates. Write {at: {latitude: ..., longitude: ...}, stay: ...}."
                  .formatted(argument, Text.of(key)));
        }
      }
    }
  }

  @Nullable String onlyWord() {
    return !words.isEmpty()
            && places.isEmpty()
            && points.isEmpty()
            && words.stream().allMatch(words.get(0)::equals)
        ? words.get(0)
        : null;
  }

  /** As messages name them. */
  public String describe() {
    return points.size() == 1 && Values.items(typed).size() == 1
        ? "the point at " + points.get(0).describe()
        : Text.of(typed);
  }

  /** Equal for choices that mean the same, whatever their spelling and order. */
  String[] meaning(KeywordIndex index) {
    return Stream.of(
            words.stream().map(word -> "word " + index.match().key(word)),
            places.stream().map(place -> "node " + Ids.of(place)),
            points.stream().map(point -> "point " + point))
        .flatMap(Function.identity())
        .sorted()
        .distinct()
        .toArray(String[]::new);
  }

  /** Much quicker than their {@link #meaning}, and seldom equal for other places. */
  long fingerprint(KeywordIndex index) {
    return places.stream().mapToLong(place -> HashCommon.mix(Ids.of(place))).sum()
        + words.stream().mapToLong(word -> index.match().key(word).hashCode()).sum()
        + points.stream().mapToLong(point -> point.toString().hashCode()).sum();
  }

  /**
   * One ascending set for each distinct word, and one for the places that the snapshot has. No
   * points.
   */
  List<int[]> nodeSets(Lease lease) {
    int[] found =
        places.stream().mapToInt(lease::find).filter(node -> node != Contents.ABSENT).toArray();
    return Stream.concat(
            words.stream().map(lease.keywords()::nodesWith).distinct(),
            Stream.of(SortedNodes.of(found)))
        .filter(set -> set.length > 0)
        .toList();
  }

  /** All of them that the snapshot has, ascending. {@code owner} is for the error of a point. */
  int[] nodes(Lease lease, Points snapping, Origin owner) {
    if (places.size() == 1 && words.isEmpty() && points.isEmpty()) {
      // An item may have a great many choices of one node each.
      int node = lease.find(places.get(0));
      return node == Contents.ABSENT ? new int[0] : new int[] {node};
    }
    List<int[]> sets = new ArrayList<>(nodeSets(lease));
    if (!points.isEmpty()) {
      sets.add(SortedNodes.of(snapping.nodes("A point of " + owner, points).toArray()));
    }
    return SortedNodes.union(sets);
  }

  public List<String> unknownWords(KeywordIndex index) {
    return words.stream().filter(word -> index.nodesWith(word).length == 0).distinct().toList();
  }

  /** The first of the words, as typed, that the node has; null if it is here as a place. */
  @Nullable String wordAt(int node, KeywordIndex index) {
    return words.stream()
        .filter(word -> SortedNodes.contains(index.nodesWith(word), node))
        .findFirst()
        .orElse(null);
  }
}
