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
    return (isLinked(tags) ? 0.15 : 0)
        + (link(tags, "wikipedia").isEmpty() ? 0 : 0.15)
        + (isBranch ? 0 : 0.35 * translated)
        + (tags.values("tourism").contains("attraction") ? 0.2 : 0)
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
