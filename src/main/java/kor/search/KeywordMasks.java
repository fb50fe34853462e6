package kor.search;

/** A query's keywords by node. */
public final class KeywordMasks {
  private KeywordMasks() {}

  /** {@link Query#keywordsAt} for every node. */
  public static int[] of(Query query, int nodeCount) {
    int[] masks = new int[nodeCount];
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      for (int node : query.keywords().get(keyword)) {
        masks[node] |= 1 << keyword;
      }
    }
    return masks;
  }
}
