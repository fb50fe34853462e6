package kor.search;

/** Sets of keywords as bit masks. */
public final class Masks {
  private Masks() {}

  public static boolean has(int set, int keyword) {
    return (set & (1 << keyword)) != 0;
  }

  /** Ascending. */
  public static int[] members(int set) {
    int[] members = new int[Integer.bitCount(set)];
    for (int i = 0; set != 0; set &= set - 1) {
      members[i++] = Integer.numberOfTrailingZeros(set);
    }
    return members;
  }

  public static double sum(double[] byKeyword, int set) {
    double sum = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      sum += byKeyword[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** {@link Query#keywordsAt} for every node. */
  public static int[] byNode(Query query, int nodeCount) {
    int[] masks = new int[nodeCount];
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      for (int node : query.keywords().get(keyword)) {
        masks[node] |= 1 << keyword;
      }
    }
    return masks;
  }
}
