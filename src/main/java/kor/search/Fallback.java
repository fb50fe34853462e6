package kor.search;

/** A method gave way to another, and why. */
public enum Fallback implements Plan.Step {
  NEIGHBOURHOOD_TOO_SMALL("the neighbourhood grew: the best route may lie beyond it"),
  NEIGHBOURHOOD_TOO_LARGE(
      "the neighbourhood gave way: the index or the budget narrows the search as well"),
  INDEX_NOT_READY("the index gave way: it is not built yet, is behind the data, or is busy"),
  INDEX_MOVED_ON("the index gave way: it moved to another version of the graph"),
  INDEX_ROUNDING("the index gave way: its route exceeds the budget by rounding"),
  BAND_TOO_WIDE("the index gave way: the k best routes lie too far apart"),
  INDEX_ROUTES_KEPT("the search without the index was cut short: kept the index's routes"),
  CURVE_WALK_OUT_OF_MEMORY("the label search along the curve gave way: out of memory"),
  TIES_UNSETTLED("the choice among routes that finish together was cut short"),
  STREETS_TOO_COSTLY("the search of the streets gave way: it found no proof in its time"),
  NO_TIME_FOR_THE_MOST("the most rewarding places gave way: too few routes take them all in"),
  RELAXATION_MISSES_THE_HOURS("the route without the clock gave way: it misses a time, or waits"),
  RELAXATION_CUT_SHORT("the search without the clock gave way: it was cut short"),
  TOUR_KEPT("the top-k search was cut short: kept the best tour"),
  TABLES_TOO_COSTLY("the cover tables gave way: more keywords would cost too much"),
  DIAGRAM_TOO_NARROW("the diagram gave way to a wider one: it left out good tours"),
  MARGIN_TOO_NARROW("the bounds were built again: fewer than k routes lie close to the best");

  private final String text;

  Fallback(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
