package kor.procedure.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.SortedNodes;
import kor.input.BudgetUnit;
import kor.input.Coordinates;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.search.Query;
import kor.search.StopConstraints;
import kor.snapshot.Lease;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/**
 * An item of {@code keywords}.
 *
 * @param index its position there
 * @param typed as the user wrote it
 * @param stay a number or a duration, or the string of either; null for the usual stay of the place
 * @param after the names of the items that come first
 * @param reward 0 if it is required
 */
public record Item(
    int index,
    Object typed,
    Choices at,
    @Nullable String name,
    @Nullable Object stay,
    Window window,
    List<String> after,
    int count,
    double reward) {
  public static final List<String> KEYS =
      List.of("at", "name", "stay", "earliest", "latest", "after", "count", "reward");

  static final String ARGUMENT = "An item of keywords";

  static Item parse(
      Transaction transaction, int index, @Nullable Object typed, @Nullable Start start) {
    if (typed instanceof Map<?, ?> map && !isPlain(map)) {
      return parseMap(transaction, index, map, start);
    }
    String expectation =
        "a string, a node, a point, a list of those, or a map such as {at: 'museum', stay: 60}";
    if (typed == null) {
      throw UserError.expected(ARGUMENT, expectation, null);
    }
    Choices at = Choices.parse(transaction, typed, ARGUMENT, expectation);
    String name =
        typed instanceof Map<?, ?> point && point.get("name") instanceof String given
            ? given
            : onlyWord(at);
    return new Item(index, typed, at, name, null, Window.ANY_TIME, List.of(), 1, 0);
  }

  private static Item parseMap(
      Transaction transaction, int index, Map<?, ?> map, @Nullable Start start) {
    String item = "keywords[" + index + "]";
    Options options = new Options("item " + item, map, KEYS);
    Object places = options.get("at");
    String expectation = "a string, a node, a point, or a list of those";
    if (places == null) {
      throw UserError.expected("at of " + item, expectation, null);
    }
    Choices at = Choices.parse(transaction, places, "at of " + item, expectation);
    Object name = options.get("name");
    if (name != null && !(name instanceof String)) {
      throw UserError.expected("name of " + item, "a string", name);
    }
    Object stay = options.get("stay");
    if (stay != null && !GraphBuilder.isWeight(BudgetUnit.NOT_STATED.toNumber(stay))) {
      throw UserError.expected(
          "stay of " + item,
          "a number from 0 to 1e100, or a duration that is not negative and has no months",
          stay);
    }
    return new Item(
        index,
        map,
        at,
        name == null ? onlyWord(at) : (String) name,
        stay,
        Window.parse(options, start, item),
        options.names("after", List.of()),
        (int)
            options.number(
                "count",
                1,
                n -> n >= 1 && n <= Query.MAX_KEYWORDS && n == Math.rint(n),
                "a whole number from 1 to " + Query.MAX_KEYWORDS),
        options.number(
            "reward",
            0,
            n -> n > 0 && GraphBuilder.isWeight(n),
            "a number above 0, at most 1e100"));
  }

  private static @Nullable String onlyWord(Choices at) {
    return at.words().size() == 1 && at.places().isEmpty() && at.points().isEmpty()
        ? at.words().get(0)
        : null;
  }

  boolean isPlain() {
    return isPlain(typed);
  }

  /** Whether it only says where to go. */
  static boolean isPlain(@Nullable Object typed) {
    return !(typed instanceof Map<?, ?>) || Coordinates.read(typed) != null;
  }

  /** As messages name it. */
  public String describe() {
    return name != null ? Text.of(name) : at.describe();
  }

  /** Its places in a snapshot, ascending. Only a member of a list may lie outside it. */
  int[] places(Lease lease, Points snapping) {
    if (Values.asList(at.typed()) == null) {
      at.places().forEach(place -> lease.require(place, ARGUMENT));
    }
    List<int[]> sets = new ArrayList<>(at.nodeSets(lease));
    if (!at.points().isEmpty()) {
      String subject = "A point of keywords[" + index + "]";
      sets.add(SortedNodes.of(snapping.nodes(subject, at.points()).toArray()));
    }
    return SortedNodes.union(sets);
  }

  StopConstraints constraints(BudgetUnit unit) {
    window.requireInOrder(unit, "keywords[" + index + "]");
    Double length = stay == null ? null : Math.min(unit.toNumber(stay), Graph.MAX_WEIGHT);
    return new StopConstraints(index, length, window.from(unit), window.to(unit), reward, true);
  }
}
