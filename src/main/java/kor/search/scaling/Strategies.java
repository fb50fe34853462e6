package kor.search.scaling;

/**
 * The two optimisation strategies of the paper's section 3.2. Neither changes the guarantee.
 *
 * @param jumps strategy 1: also extend each label straight to the nearest uncovered keyword
 * @param rareShare strategy 2: prune by the rarest keyword if a smaller share of the nodes has it
 */
public record Strategies(boolean jumps, double rareShare) {
  public static final Strategies BOTH = new Strategies(true, 0.01);
  public static final Strategies NONE = new Strategies(false, 0);
}
