package kor.procedure.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.input.Coordinates;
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

  private static final String AN_ITEM =
      "a string, a node, a point, a list of those, or a map such as {at: 'museum', stay: 60}";
  private static final String PLACES =
      "a string, a node, a point, or a list of those or of maps such as {at: 'pub', cost: 5}";
  private static final String A_MEMBER =
      "a string, a node, a point, or a map such as {at: 'pub', cost: 5}";

  private final NodeFinder nodes;
  private final @Nullable Start start;
  private final Map<Object, UnknownHours> readHours = new HashMap<>();

  ItemReader(Transaction transaction, @Nullable Start start) {
    this.nodes = new NodeFinder(transaction);
    this.start = start;
  }

  /** Whether it is a word, a node, a point, or a list of those: nothing with keys of its own. */
  static boolean isPlain(@Nullable Object typed) {
    return Values.items(typed).stream().noneMatch(ItemReader::hasKeys);
  }

  /** Whether it is a map other than a point. */
  private static boolean hasKeys(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        && (map.containsKey("at") || Coordinates.read(map) == null);
  }

  /** The depth of {@code typed} must have been checked. */
  Item read(int index, @Nullable Object typed) {
    String item = "keywords[" + index + "]";
    if (typed instanceof Map<?, ?> map && Coordinates.read(map) == null) {
      return readMap(index, item, map);
    }
    if (typed == null) {
      throw UserError.expected(item, AN_ITEM, null);
    }
    StopKeys keys = StopKeys.none(Origin.of(item));
    List<?> members = Values.asList(typed);
    Where where =
        members == null
            ? Where.of(readOne(typed, () -> item, AN_ITEM), keys)
            : readList(typed, members, item, keys);
    String name =
        typed instanceof Map<?, ?> point && point.get("name") instanceof String given
            ? given
            : where.defaultName();
    return new Item(index, typed, where.all, where.choices, name, List.of(), 1, where.nullKeys);
  }

  private Item readMap(int index, String item, Map<?, ?> map) {
    Options options = Options.ofPart(() -> "item " + item, map, Item.KEYS);
    Object places = options.get("at");
    if (places == null) {
      throw UserError.expected("at of " + item, PLACES, null);
    }
    Origin origin = Origin.of(item);
    StopKeys keys = StopKeys.none(origin).with(options, origin, start, readHours);
    List<?> members = Values.asList(places);
    Where where =
        members == null
            ? Where.of(readOne(places, () -> "at of " + item, PLACES), keys)
            : readList(places, members, item + ".at", keys);
    Object name = options.get("name");
    if (name != null && !(name instanceof String)) {
      throw UserError.expected("name of " + item, "a string", name);
    }
    return new Item(
        index,
        map,
        where.all,
        where.choices,
        name == null ? where.defaultName() : (String) name,
        Options.namesIn("after of " + item, options.get("after")),
        count(item, options.get("count")),
        where.nullKeys);
  }

  private static int count(String item, @Nullable Object given) {
    if (given == null) {
      return 1;
    }
    double count = given instanceof Number number ? number.doubleValue() : Double.NaN;
    if (count >= 1 && count <= Query.MAX_KEYWORDS && count == Math.rint(count)) {
      return (int) count;
    }
    throw UserError.expected(
        "count of " + item, "a whole number from 1 to " + Query.MAX_KEYWORDS, given);
  }

  private record Where(
      Whereabouts all, List<Item.Choice> choices, boolean hasMaps, Map<String, Integer> nullKeys) {
    static Where of(Whereabouts all, StopKeys keys) {
      return new Where(all, List.of(new Item.Choice(all, keys)), false, Map.of());
    }

    /** Maps may repeat the word, to give it several windows. */
    @Nullable String defaultName() {
      return hasMaps || all.words().size() == 1 ? all.onlyWord() : null;
    }
  }

  private Whereabouts readOne(
      @Nullable Object typed, Supplier<String> subject, String expectation) {
    Whereabouts one = Whereabouts.one(nodes, typed, subject);
    if (one == null) {
      throw UserError.expected(subject.get(), expectation, typed);
    }
    return one;
  }

  /** The members that are no maps make one choice together, which has the item's keys. */
  private Where readList(Object typed, List<?> members, String path, StopKeys ofItem) {
    if (members.size() > MOST_CHOICES && !isPlain(members)) {
      throw UserError.argument(
          "%s has %s choices, and the limit is %s. Ask for fewer."
              .formatted(path, members.size(), MOST_CHOICES));
    }
    Whereabouts all = Whereabouts.empty(typed);
    Whereabouts plain = Whereabouts.empty(typed);
    List<Item.Choice> choices = new ArrayList<>();
    Map<String, Integer> nullKeys = new TreeMap<>();
    boolean hasPlain = false;
    Origin withReward = null;
    Origin withoutReward = null;
    for (int i = 0; i < members.size(); i++) {
      Object member = members.get(i);
      Origin origin = new Origin(path, i);
      double reward = ofItem.reward();
      if (member instanceof Map<?, ?> map && hasKeys(map)) {
        Item.Choice choice = readChoice(origin, map, ofItem, nullKeys);
        choices.add(choice);
        all.add(choice.at());
        reward = choice.keys().reward();
      } else {
        Whereabouts one = readOne(member, origin::toString, A_MEMBER);
        plain.add(one);
        all.add(one);
        hasPlain = true;
      }
      if (reward > 0 && withReward == null) {
        withReward = origin;
      } else if (reward == 0 && withoutReward == null) {
        withoutReward = origin;
      }
    }
    if (withReward != null && withoutReward != null) {
      throw UserError.argument(
          "%s has no reward, but %s has one. Either all choices of an item have a reward or none: give the item one, as their default."
              .formatted(withoutReward, withReward));
    }
    if (choices.isEmpty()) {
      return Where.of(all, ofItem);
    }
    if (hasPlain) {
      choices.add(0, new Item.Choice(plain, ofItem));
    }
    return new Where(all, choices, true, nullKeys);
  }

  private Item.Choice readChoice(
      Origin choice, Map<?, ?> map, StopKeys ofItem, Map<String, Integer> nullKeys) {
    Options options = Options.ofPart(() -> "choice " + choice, map, CHOICE_KEYS);
    Whereabouts at =
        readOne(options.get("at"), () -> "at of " + choice, "one string, node or point");
    StopKeys keys = ofItem.with(options, choice, start, readHours);
    if (keys.cost() == 0 && isNull(options, "cost")) {
      nullKeys.merge("cost", 1, Integer::sum);
    }
    if (keys.reward() == 0 && isNull(options, "reward")) {
      nullKeys.merge("reward", 1, Integer::sum);
    }
    return new Item.Choice(at, keys);
  }

  private static boolean isNull(Options options, String key) {
    return options.has(key) && options.get(key) == null;
  }
}
