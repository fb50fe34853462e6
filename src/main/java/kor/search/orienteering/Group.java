package kor.search.orienteering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Query;

/**
 * Stops of one item that choose among the same places. Sets of stops are bit masks.
 *
 * @param earlier the stops of other items that must come before these, as far as they are made
 * @param later and those that must come after
 */
record Group(int stops, int required, int earlier, int later) {
  static List<Group> of(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    List<Group> groups = new ArrayList<>();
    for (int stops : itinerary.groupsOf(query.allKeywords())) {
      int first = Integer.numberOfTrailingZeros(stops);
      int others = query.allKeywords() & ~stops & ~itinerary.siblings(first);
      int later = 0;
      for (int other : Masks.members(others)) {
        later |= Masks.has(query.order().before(other), first) ? 1 << other : 0;
      }
      groups.add(
          new Group(stops, stops & query.required(), query.order().before(first) & others, later));
    }
    return groups;
  }

  int first() {
    return Integer.numberOfTrailingZeros(stops);
  }

  /** How many more stops it must make, at least. */
  int lacking(int made) {
    return Integer.bitCount(required & ~made);
  }

  /** And at most. */
  int room(int made) {
    return (made & later) == 0 ? Integer.bitCount(stops & ~made) : 0;
  }

  /** The keyword of its next stop: the required ones come first. */
  int next(int made) {
    return Integer.numberOfTrailingZeros(((required & ~made) == 0 ? stops : required) & ~made);
  }
}
