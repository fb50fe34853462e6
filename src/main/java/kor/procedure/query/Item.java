package kor.procedure.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.input.Text;
import kor.input.Values;
import kor.limit.Limits;
import kor.search.PlaceTimes;
import kor.search.StopChoices;
import kor.search.StopConstraints;
import kor.snapshot.Lease;
import org.jspecify.annotations.Nullable;

/**
 * An item of {@code keywords}.
 *
 * @param index its position there
 * @param typed as the user wrote it
 * @param at all its words, nodes and points
 * @param choices one for those that it lists as they are, and one for each that is in a map
 * @param after the names of the items that come first
 * @param nullKeys for cost and reward, how many of its maps have the key with a null value
 */
public record Item(
    int index,
    Object typed,
    Whereabouts at,
    List<Choice> choices,
    @Nullable String name,
    List<String> after,
    int count,
    Map<String, Integer> nullKeys) {

  public static final List<String> KEYS =
      Stream.concat(Stream.of("at", "name", "after", "count"), StopKeys.KEYS.stream()).toList();

  /** Some places, and the keys that hold there. */
  record Choice(Whereabouts at, StopKeys keys) {}

  /** Whether equal ones make one stop, and their order does not matter. */
  boolean isPlain() {
    return !hasMaps() && ItemReader.isPlain(typed);
  }

  @SuppressWarnings("ReferenceEquality") // Without maps, its only choice is the whole.
  boolean hasMaps() {
    return choices.get(0).at != at;
  }

  /** As messages name it. */
  public String describe() {
    if (name != null) {
      return Text.of(name);
    }
    return hasMaps() ? "keywords[" + index + "]" : at.describe();
  }

  /** Its places, as messages name them. */
  public String describePlaces() {
    return hasMaps() ? "a choice of keywords[" + index + "]" : at.describe();
  }

  /** In a snapshot. Only a member of a list may lie outside it. */
  StopChoices in(
      Lease lease, Points snapping, Function<UnknownHours, PlaceTimes> placeTimes, Limits limits) {
    if (Values.asList(at.typed()) == null) {
      at.places().forEach(place -> lease.require(place, "keywords[" + index + "]"));
    }
    List<int[]> places = new ArrayList<>(choices.size());
    List<StopConstraints> constraints = new ArrayList<>(choices.size());
    for (Choice choice : choices) {
      places.add(choice.at.nodes(lease, snapping, choice.keys.subject()));
      constraints.add(choice.keys.constraints(index, lease.budgetUnit(), placeTimes));
    }
    return StopChoices.of(places, constraints, limits);
  }
}
