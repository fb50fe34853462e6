package kor.search;

/** A bound or a part of a search that a method takes up as it goes. */
public enum Technique implements Plan.Step {
  COVER_TABLES("bounds from cover tables"),
  DIAGRAM("bounds from a decision diagram of tours"),
  SPANNING_TREES("diagram pruned by spanning trees"),
  LOCAL_SEARCH("local search for a good route"),
  REWARD_PROOF("labels on the graph of places, for the highest reward"),
  SCORE_PROOF("labels on the graph of places, for the least score"),
  CLOCK_LAYERS("bounds that follow the clock"),
  CURVE_WALK("one label search along the curve"),
  CURVE_PROBES("single searches for points of the curve"),
  PENALTIES("search with penalties on the streets already used");

  private final String text;

  Technique(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
