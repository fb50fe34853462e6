package kor.tools.osm;

/** How widely a place is known, as far as its tags tell. */
final class Fame {
  /** With so many translations of its name, a place is known the world over. */
  private static final int MOST_TRANSLATIONS = 12;

  private Fame() {}

  /** From 0 to 1. */
  static double of(Tags tags) {
    double translated =
        Math.min(1, Math.log1p(Names.translations(tags)) / Math.log1p(MOST_TRANSLATIONS));
    // A chain's name is translated for every branch.
    boolean isBranch = isBranch(tags) && !isLinked(tags);
    // A section, as of a town's list of monuments, is no article.
    boolean hasArticle = !link(tags, "wikipedia").isEmpty() && !tags.get("wikipedia").contains("#");
    boolean isAttraction = tags.values("tourism").contains("attraction");
    return (isLinked(tags) ? 0.15 : 0)
        + (hasArticle ? 0.15 : 0)
        + (isBranch ? 0 : 0.35 * translated)
        + (isAttraction ? 0.1 : 0)
        + (isAttraction && isLinked(tags) ? 0.1 : 0)
        + heritage(tags)
        + (tags.has("image") || tags.has("wikimedia_commons") ? 0.03 : 0);
  }

  static boolean isLinked(Tags tags) {
    return !link(tags, "wikidata").isEmpty() || !link(tags, "wikipedia").isEmpty();
  }

  static boolean isBranch(Tags tags) {
    return tags.has("brand") || tags.has("brand:wikidata");
  }

  /** Empty if there is none, or if it is about the place's chain, operator or subject. */
  static String link(Tags tags, String key) {
    for (String other : new String[] {"brand:", "operator:", "network:", "subject:"}) {
      for (String site : new String[] {"wikidata", "wikipedia"}) {
        if (tags.has(site) && tags.get(site).equals(tags.get(other + site))) {
          return "";
        }
      }
    }
    return tags.has(key) ? tags.get(key) : "";
  }

  /** Level 1 is a World Heritage Site. */
  private static double heritage(Tags tags) {
    if (tags.is("heritage", "1") || tags.is("listed_status", "Grade I")) {
      return 0.12;
    }
    return tags.has("heritage") || tags.has("listed_status") ? 0.07 : 0;
  }
}
