package kor.procedure.query;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.input.BudgetUnit;
import kor.input.Options;
import kor.input.UserError;
import kor.search.PlaceTimes;
import kor.search.StopConstraints;
import org.jspecify.annotations.Nullable;

/**
 * The keys that an item and each of its choices may have.
 *
 * @param subject names their owner in messages
 * @param stay a number or a duration, or the string of either; null for the usual stay of the place
 * @param earliest as it was typed, since a choice may set one end of its item's window
 * @param latest the same
 * @param reward 0 if the stop is required
 * @param unknownHours null for the query's
 */
record StopKeys(
    Origin subject,
    @Nullable Object stay,
    @Nullable Object earliest,
    @Nullable Object latest,
    Window window,
    double cost,
    double reward,
    @Nullable UnknownHours unknownHours) {

  static final List<String> KEYS =
      List.of("stay", "earliest", "latest", "cost", "reward", UnknownHours.KEY);

  static StopKeys none(Origin subject) {
    return new StopKeys(subject, null, null, null, Window.ANY_TIME, 0, 0, null);
  }

  /**
   * These keys, with those that a map sets in their place.
   *
   * @param readHours the values of unknownHours that have been read before
   */
  StopKeys with(
      Options options, Origin owner, @Nullable Start start, Map<Object, UnknownHours> readHours) {
    Object ownStay = options.get("stay");
    if (ownStay != null && !GraphBuilder.isWeight(BudgetUnit.NOT_STATED.toNumber(ownStay))) {
      throw UserError.expected(
          "stay of " + owner,
          "a number from 0 to 1e100, or a duration that is not negative and has no months",
          ownStay);
    }
    Object from = options.get("earliest");
    Object to = options.get("latest");
    boolean hasWindow = from != null || to != null;
    from = from == null ? earliest : from;
    to = to == null ? latest : to;
    Object hours = options.get(UnknownHours.KEY);
    return new StopKeys(
        owner,
        ownStay == null ? stay : ownStay,
        from,
        to,
        hasWindow ? Window.parse(from, to, start, owner) : window,
        amount(options, "cost", owner, cost, /* mayBeZero= */ true),
        amount(options, "reward", owner, reward, /* mayBeZero= */ false),
        hours == null
            ? unknownHours
            : readHours.computeIfAbsent(
                hours, given -> UnknownHours.parse(UnknownHours.KEY + " of " + owner, given)));
  }

  private static double amount(
      Options options, String key, Origin owner, double fallback, boolean mayBeZero) {
    Object given = options.get(key);
    if (given == null) {
      return fallback;
    }
    if (given instanceof Number number
        && GraphBuilder.isWeight(number.doubleValue())
        && (mayBeZero || number.doubleValue() > 0)) {
      return number.doubleValue();
    }
    throw UserError.expected(
        key + " of " + owner,
        mayBeZero ? "a number from 0 to 1e100" : "a number above 0, at most 1e100",
        given);
  }

  /** What a place without readable hours counts as under these keys. */
  UnknownHours unknownHoursOr(Start start) {
    return unknownHours == null ? start.unknownHours() : unknownHours;
  }

  StopConstraints constraints(
      int item, BudgetUnit unit, Function<UnknownHours, PlaceTimes> placeTimes) {
    window.requireInOrder(unit, subject);
    Double length = stay == null ? null : Math.min(unit.toNumber(stay), Graph.MAX_WEIGHT);
    return new StopConstraints(
        item,
        length,
        window.from(unit),
        window.to(unit),
        cost,
        reward,
        true,
        unknownHours == null ? null : placeTimes.apply(unknownHours));
  }
}
