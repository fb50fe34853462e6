package kor.procedure.query;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.KeywordMatch;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** The argument {@code keywords} as a whole: its limit, its repeats, and the order that it asks. */
final class Items {
  private static final double WIDEST_REWARD_RATIO = 1e9;

  private Items() {}

  /** Without order, equal plain items are one. */
  static List<Item> parse(
      Transaction transaction, @Nullable List<?> keywords, boolean ordered, @Nullable Start start) {
    if (keywords == null) {
      throw UserError.expected("keywords", "a list ([] for none)", null);
    }
    Values.requireShallow("keywords", keywords);
    Set<@Nullable Object> seen = new HashSet<>();
    int[] indexes =
        IntStream.range(0, keywords.size())
            .filter(
                i -> ordered || !ItemReader.isPlain(keywords.get(i)) || seen.add(keywords.get(i)))
            .toArray();
    requireWithinLimit(indexes.length, "has %s items");
    ItemReader reader = new ItemReader(transaction, start);
    List<Item> items =
        Arrays.stream(indexes).mapToObj(i -> reader.read(i, keywords.get(i))).toList();
    requireWithinLimit(
        items.stream().mapToInt(Item::count).sum(), "asks for %s stops with its counts");
    requireNoCycle(items, ordered);
    requireComparableRewards(items);
    return items;
  }

  private static void requireWithinLimit(int stops, String what) {
    if (stops > Query.MAX_KEYWORDS) {
      throw UserError.argument(
          ("keywords " + what + ", and the limit is %s. Ask for fewer.")
              .formatted(stops, Query.MAX_KEYWORDS));
    }
  }

  /** The items that one names in {@code after}, as a bit mask of their positions in the list. */
  static int before(Item item, List<Item> items) {
    int before = 0;
    for (String name : item.after()) {
      int named = named(items, other -> name.equals(other));
      if (named == 0) {
        named =
            named(
                items,
                other -> KeywordMatch.FOLDED.key(name).equals(KeywordMatch.FOLDED.key(other)));
      }
      if (named == 0) {
        throw unknownName(item, name, items);
      }
      // A second pub may come after 'pub'.
      int others = named & ~(1 << positionOf(item, items));
      before |= others == 0 ? named : others;
    }
    return before;
  }

  /** Spares comparing whole lists of choices. */
  private static int positionOf(Item item, List<Item> items) {
    return items.stream().map(Item::index).toList().indexOf(item.index());
  }

  private static int named(List<Item> items, Predicate<String> matches) {
    int named = 0;
    for (int i = 0; i < items.size(); i++) {
      String name = items.get(i).name();
      named |= name != null && matches.test(name) ? 1 << i : 0;
    }
    return named;
  }

  private static UserError unknownName(Item item, String name, List<Item> items) {
    List<String> names =
        items.stream().flatMap(each -> Stream.ofNullable(each.name())).distinct().toList();
    return UserError.argument(
        "after of keywords[%d] names %s, but no item has that name.%s %s"
            .formatted(
                item.index(),
                Text.of(name),
                Spelling.didYouMean(name, names),
                names.isEmpty() ? "Give one a name." : "The names are " + Text.list(names) + "."));
  }

  private static void requireComparableRewards(List<Item> items) {
    StopKeys least = null;
    StopKeys most = null;
    for (Item item : items) {
      for (Item.Choice choice : item.choices()) {
        StopKeys keys = choice.keys();
        if (keys.reward() > 0) {
          least = least == null || keys.reward() < least.reward() ? keys : least;
          most = most == null || keys.reward() > most.reward() ? keys : most;
        }
      }
    }
    if (least != null && most != null && most.reward() > WIDEST_REWARD_RATIO * least.reward()) {
      throw UserError.argument(
          "The reward of %s is over a billion times the smallest, that of %s, which a sum would lose. Bring them closer."
              .formatted(most.subject(), least.subject()));
    }
  }

  private static void requireNoCycle(List<Item> items, boolean ordered) {
    int[] before = new int[items.size()];
    Arrays.setAll(
        before, i -> before(items.get(i), items) | (ordered ? Order.IN_TURN.before(i) : 0));
    Order.close(before);
    List<String> inCycle =
        IntStream.range(0, before.length)
            .filter(i -> Masks.has(before[i], i))
            .mapToObj(i -> items.get(i).describe())
            .toList();
    if (!inCycle.isEmpty()) {
      throw UserError.argument(
          "after%s makes a cycle: %s would have to come after %s. Remove one of those demands."
              .formatted(
                  ordered ? ", with ordered: true," : "",
                  String.join(", ", inCycle),
                  inCycle.size() == 1 ? "itself" : "each other"));
    }
  }
}
