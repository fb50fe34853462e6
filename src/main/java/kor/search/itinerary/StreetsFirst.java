package kor.search.itinerary;

import java.util.Objects;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Itinerary;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Rewards;
import kor.search.Selection;

/**
 * A choice among many places costs sweeps for each of them, yet is often easy: a few common places
 * lie on the way, or there is time for the most rewarding ones. So the streets get a brief search
 * first. Where the itinerary also has stops that are no such choice, either way may be far the
 * quicker, and the two take turns with ever more work.
 */
public final class StreetsFirst {
  private static final int GROWTH = 8;

  /** The places get this many times the work of the streets: they mostly win, and start afresh. */
  private static final int PLACES_PER_STREETS = 24;

  /** A way to solve the itinerary, which is cut short after about so many steps. */
  public interface Attempt {
    Answer solve(Query query, long steps);
  }

  private final Query query;
  private final Selection selection;
  private final Plan plan;
  private final Limits limits;
  private Answer known = Answer.empty(null);

  public StreetsFirst(Query query, Selection selection, Plan plan, Limits limits) {
    this.query = query;
    this.selection = selection;
    this.plan = plan;
    this.limits = limits;
  }

  /** {@code onStreets} cannot tell the rewards of one item's places apart. */
  public Answer run(Attempt onStreets, Attempt byPlaces, long firstSteps) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    boolean isMixed =
        (itinerary.withSiblings() | itinerary.withVariedRewards()) != query.allKeywords();
    boolean isNarrowed = itinerary.withVariedRewards() != 0;
    Query richest = Rewards.atMostRewarding(query);
    for (long steps = firstSteps + 1; ; steps *= GROWTH) {
      Answer first = onStreets.solve(richest, steps);
      if (first.stoppedBy() == null && (!isNarrowed || earnsTheMost(first))) {
        return first;
      }
      plan.add(
          first.stoppedBy() == null ? Fallback.NO_TIME_FOR_THE_MOST : Fallback.STREETS_TOO_COSTLY);
      // What it has proven holds only among the places that it was given.
      keep(
          isNarrowed
              ? new Answer(
                  first.routes().stream()
                      .map(row -> new RankedRoute(row.route(), false, 0))
                      .toList(),
                  null,
                  first.counters())
              : first);
      boolean takesTurns = isMixed && first.stoppedBy() == Limit.TIME;
      Answer second =
          byPlaces.solve(query, takesTurns ? PLACES_PER_STREETS * steps : Long.MAX_VALUE);
      if (second.stoppedBy() == null) {
        return second;
      }
      keep(second);
      if (!takesTurns || second.stoppedBy() != Limit.TIME || isOver()) {
        return new Answer(known.routes(), second.stoppedBy(), second.counters())
            .withRewardBound(known.rewardBound());
      }
    }
  }

  private boolean isOver() {
    try {
      limits.check();
      return false;
    } catch (LimitReached reached) {
      return true;
    }
  }

  private boolean earnsTheMost(Answer answer) {
    return answer.routes().size() == selection.k()
        && Query.compareRewards(
                answer.routes().get(selection.k() - 1).route().reward(), Rewards.most(query))
            == 0;
  }

  private void keep(Answer other) {
    known =
        (known.showsMoreThan(other, query) ? known : other)
            .withRewardBound(Math.min(known.rewardBound(), other.rewardBound()));
  }
}
