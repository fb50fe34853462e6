package kor.procedure.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kor.input.Options;
import kor.input.UserError;
import kor.input.Values;
import kor.search.Query;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** Reads and checks the items of one call, each on its own. */
final class ItemReader {
  private static final int MOST_CHOICES = 100_000;
  private static final List<String> CHOICE_KEYS =
      Stream.concat(Stream.of("at"), StopKeys.KEYS.stream()).toList();

  private final Transaction transaction;
  private final @Nullable Start start;
  private final Map<Object, UnknownHours> readHours = new HashMap<>();

  ItemReader(Transaction transaction, @Nullable Start start) {
    this.transaction = transaction;
    this.start = start;
  }

  Item read(int index, @Nullable Object typed) {
    String item = "keywords[" + index + "]";
    if (typed instanceof Map<?, ?> map && !Item.isPlain(map)) {
      return readMap(index, item, map);
    }
    String expectation =
        "a string, a node, a point, a list of those, or a map such as {at: 'museum', stay: 60}";
    if (typed == null) {
      throw UserError.expected(Item.ARGUMENT, expectation, null);
    }
    Where where = readWhere(typed, item, Item.ARGUMENT, expectation, StopKeys.none(item));
    String name =
        typed instanceof Map<?, ?> point && point.get("name") instanceof String given
            ? given
            : where.all.onlyWord();
    return new Item(index, typed, where.all, where.choices, name, List.of(), 1, where.nullKeys);
  }

  private Item readMap(int index, String item, Map<?, ?> map) {
    Options options = new Options("item " + item, map, Item.KEYS);
    Object places = options.get("at");
    String expectation =
        "a string, a node, a point, or a list of those or of maps such as {at: 'pub', cost: 5}";
    if (places == null) {
      throw UserError.expected("at of " + item, expectation, null);
    }
    StopKeys keys = StopKeys.none(item).with(options, item, start, readHours);
    Where where = readWhere(places, item + ".at", "at of " + item, expectation, keys);
    Object name = options.get("name");
    if (name != null && !(name instanceof String)) {
      throw UserError.expected("name of " + item, "a string", name);
    }
    int count =
        (int)
            options.number(
                "count",
                1,
                n -> n >= 1 && n <= Query.MAX_KEYWORDS && n == Math.rint(n),
                "a whole number from 1 to " + Query.MAX_KEYWORDS);
    return new Item(
        index,
        map,
        where.all,
        where.choices,
        name == null ? where.all.onlyWord() : (String) name,
        options.names("after", List.of()),
        count,
        where.nullKeys);
  }

  private record Where(Whereabouts all, List<Item.Choice> choices, Map<String, Integer> nullKeys) {}

  /** {@code list} names the list in the errors of its maps, and {@code argument} in the others. */
  private Where readWhere(
      Object typed, String list, String argument, String expectation, StopKeys keys) {
    List<?> members = Values.items(typed);
    if (members.stream().noneMatch(ItemReader::isChoice)) {
      Whereabouts all = Whereabouts.parse(transaction, typed, argument, expectation);
      return new Where(all, List.of(new Item.Choice(all, keys)), Map.of());
    }
    if (members.size() > MOST_CHOICES) {
      throw UserError.argument(
          "%s has %d choices, and the limit is %d. Ask for fewer."
              .formatted(list, members.size(), MOST_CHOICES));
    }
    List<Item.Choice> choices = new ArrayList<>();
    List<@Nullable Object> plain = new ArrayList<>();
    Map<String, Integer> nullKeys = new TreeMap<>();
    int firstPlain = -1;
    for (int i = 0; i < members.size(); i++) {
      Object member = members.get(i);
      if (isChoice(member)) {
        choices.add(readChoice(list + "[" + i + "]", member, keys, nullKeys));
      } else {
        firstPlain = plain.isEmpty() ? i : firstPlain;
        plain.add(member);
      }
    }
    if (!plain.isEmpty()) {
      choices.add(
          0, new Item.Choice(Whereabouts.parse(transaction, plain, argument, expectation), keys));
    }
    requireAllRewardsOrNone(choices, list + "[" + firstPlain + "]", keys);
    return new Where(
        Whereabouts.union(typed, choices.stream().map(Item.Choice::at).toList()),
        choices,
        nullKeys);
  }

  /** A map with coordinates is a point, whatever else it has. */
  private static boolean isChoice(@Nullable Object member) {
    return member instanceof Map<?, ?> map && (map.containsKey("at") || !Item.isPlain(map));
  }

  private Item.Choice readChoice(
      String choice, @Nullable Object map, StopKeys ofItem, Map<String, Integer> nullKeys) {
    Options options = new Options("choice " + choice, map, CHOICE_KEYS);
    Object at = options.get("at");
    String expectation = "one string, node or point";
    if (at == null || Values.asList(at) != null) {
      throw UserError.expected("at of " + choice, expectation, at);
    }
    for (String key : List.of("cost", "reward")) {
      if (options.get(key) == null
          && options.has(key)
          && (key.equals("cost") ? ofItem.cost() : ofItem.reward()) == 0) {
        nullKeys.merge(key, 1, Integer::sum);
      }
    }
    return new Item.Choice(
        Whereabouts.parse(transaction, at, "at of " + choice, expectation),
        ofItem.with(options, choice, start, readHours));
  }

  @SuppressWarnings("ReferenceEquality") // Members that are no maps have their item's own keys.
  private static void requireAllRewardsOrNone(
      List<Item.Choice> choices, String firstPlain, StopKeys ofItem) {
    Map<Boolean, List<StopKeys>> byReward =
        choices.stream()
            .map(Item.Choice::keys)
            .collect(Collectors.partitioningBy(keys -> keys.reward() > 0));
    List<StopKeys> with = byReward.getOrDefault(true, List.of());
    List<StopKeys> without = byReward.getOrDefault(false, List.of());
    if (!with.isEmpty() && !without.isEmpty()) {
      throw UserError.argument(
          "%s has no reward, but %s has one. Either all choices of an item have a reward or none: give the item one, as their default."
              .formatted(
                  without.get(0) == ofItem ? firstPlain : without.get(0).subject(),
                  with.get(0).subject()));
    }
  }
}
