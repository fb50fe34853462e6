package kor.search.exact;

/**
 * When a search gives up cover tables for a {@link TourGuide}, and how that begins.
 *
 * @param fewestKeywords with fewer, the tables stay small, and bound by several weights at once
 * @param sweepsPerKeyword about what the guide costs, in sweeps of the corridor
 * @param firstWidth the moves that the first diagram has room for
 * @param fewestToSpan from this many rare keywords on, a spanning tree bound is worth its tuning
 * @param fewestLabels a search may always make this many before the guide is improved
 */
record TourPolicy(
    int fewestKeywords,
    double sweepsPerKeyword,
    int firstWidth,
    int fewestToSpan,
    int fewestLabels) {
  static final TourPolicy USUAL = new TourPolicy(11, 12, 400, 16, 5000);

  /** Tables double with a hard keyword, and about one in this many of those left is hard. */
  private static final double KEYWORDS_PER_DOUBLING = 2.5;

  /** Diagrams know nothing of the clock, nor of stops that need different places. */
  boolean prefersTours(Corridor corridor, TableGuide tables) {
    Agenda agenda = corridor.agenda;
    int left = Integer.bitCount(tables.untracked());
    double tableWork = tables.levelWork() * Math.pow(2, left / KEYWORDS_PER_DOUBLING);
    double tourWork =
        sweepsPerKeyword * corridor.query.keywords().size() * corridor.graph.edgeCount();
    return left > 1
        && corridor.query.keywords().size() >= fewestKeywords
        && tableWork >= tourWork
        && (agenda == null || (agenda.timed() == 0 && !agenda.itinerary.hasRivals()));
  }
}
