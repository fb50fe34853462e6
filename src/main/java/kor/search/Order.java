package kor.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which keyword may come next. Sets of keywords are bit masks, as in {@link Query}. */
public final class Order {
  public static final Order ANY = new Order(new int[Query.MAX_KEYWORDS]);

  /** Each keyword after all those with lower numbers. */
  public static final Order IN_TURN =
      new Order(IntStream.range(0, Query.MAX_KEYWORDS).map(i -> (1 << i) - 1).toArray());

  private final int[] before;
  private final int[] after = new int[Query.MAX_KEYWORDS];
  private final int bound;

  private Order(int[] before) {
    this.before = before;
    int involved = 0;
    for (int keyword = 0; keyword < before.length; keyword++) {
      for (int rest = before[keyword]; rest != 0; rest &= rest - 1) {
        after[Integer.numberOfTrailingZeros(rest)] |= 1 << keyword;
        involved |= (1 << keyword) | Integer.lowestOneBit(rest);
      }
    }
    bound = involved;
  }

  /**
   * {@code before[i]} is the set that must come before keyword {@code i}, as far as a route stops
   * for them. There must be no cycle.
   */
  public static Order of(int[] before) {
    return Arrays.stream(before).allMatch(set -> set == 0)
        ? ANY
        : new Order(Arrays.copyOf(before, Query.MAX_KEYWORDS));
  }

  public int before(int keyword) {
    return before[keyword];
  }

  boolean bindsAlike(int one, int other) {
    return before[one] == before[other] && after[one] == after[other];
  }

  /** The same, with one keyword free to come before or after each of a set. */
  Order freeing(int keyword, int set) {
    int[] fewer = before.clone();
    fewer[keyword] &= ~set;
    for (int other : Masks.members(set)) {
      fewer[other] &= ~(1 << keyword);
    }
    return of(fewer);
  }

  /** The order of these keywords alone, renumbered, with all that follows from it spelt out. */
  Order among(int[] keywords) {
    int[] earlier = new int[keywords.length];
    for (int one = 0; one < keywords.length; one++) {
      for (int other = 0; other < keywords.length; other++) {
        earlier[one] |= ((before[keywords[one]] >>> keywords[other]) & 1) << other;
      }
    }
    close(earlier);
    return of(earlier);
  }

  /** Adds to each set all that must come before its members. One in a cycle ends up in its own. */
  public static void close(int[] before) {
    for (int via = 0; via < before.length; via++) {
      for (int one = 0; one < before.length; one++) {
        before[one] |= Masks.has(before[one], via) ? before[via] : 0;
      }
    }
  }

  /** The members of a set that wait for no other member. */
  public int firstOf(int set) {
    return without(before, set);
  }

  /** The members of a set that no other member waits for. */
  public int lastOf(int set) {
    return without(after, set);
  }

  private int without(int[] neighbours, int set) {
    int free = set;
    for (int rest = set & bound; rest != 0; rest &= rest - 1) {
      if ((neighbours[Integer.numberOfTrailingZeros(rest)] & set) != 0) {
        free &= ~Integer.lowestOneBit(rest);
      }
    }
    return free;
  }

  /** What a route has covered once it passes a node that has {@code atNode}. */
  public int cover(int covered, int atNode) {
    if ((atNode & bound) == 0) {
      return covered | atNode;
    }
    for (int fresh = -1; fresh != 0 && (atNode & ~covered) != 0; covered |= fresh) {
      fresh = atNode & firstOf(~covered);
    }
    return covered;
  }

  /** Whether the members of a set can come in only one order. */
  public boolean isFixed(int set) {
    while (Integer.bitCount(firstOf(set)) == 1) {
      set &= ~firstOf(set);
    }
    return set == 0;
  }
}
