package kor.plan;

import kor.search.Plan;

/**
 * The methods, in the order in which the {@link Chooser} considers them. One that splits its query,
 * moves it to another graph or gives way hands the work to those below it.
 */
public enum Strategy implements Plan.Step {
  NEIGHBOURHOOD("neighbourhood of the ends, as wide as the score needs"),
  INDEX_BANDS("bands of near-best routes from the speed-up index"),
  INDEX_OVERLAY("overlay of the speed-up index"),
  WIDE_NEIGHBOURHOOD("neighbourhood of the ends, in place of the index"),
  REACHABLE_GRAPH("copy of the reachable graph, with the options applied"),
  SCALING("the paper's scaled label search"),
  GREEDY("the paper's greedy search"),
  CURVE("trade-off curve"),
  ALTERNATIVES("alternatives with limited overlap"),
  EARLIEST_FINISH("earliest finish, then least objective"),
  BUDGET_AS_OBJECTIVE("the budget as objective"),
  PLACE_SETS("one search for each set of places"),
  USABLE_PLACES("only the places that can be reached in time"),
  STREETS_FIRST("a brief search of the streets first"),
  TOP_K_BY_PLACES("the top k, set of places by set of places"),
  ORIENTEERING("choice of places, on the graph of places"),
  CLOCK_RELAXATION("first without the clock"),
  TOUR_THEN_TOP_K("the best tour first, then the top k"),
  OPTIONAL_STOPS_ON_TOURS("choice of optional stops, on the graph of places"),
  OPTIONAL_STOPS("choice of optional stops"),
  PLACE_CHOICES("one search for each choice of different places"),
  TOUR("dynamic programming on the graph of places"),
  TIMED_LABELS("label search with a timetable"),
  LABELS("label search");

  private final String text;

  Strategy(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
