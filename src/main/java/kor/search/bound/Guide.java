package kor.search.bound;

/** Lower bounds for a label search, which can be made better at a cost. */
public interface Guide {
  /** Valid for the routes below {@link #reach()}, until the guide next changes. */
  LowerBounds lowerBounds();

  /** A search may miss routes whose objective is this or more. */
  double reach();

  /** A lower bound on every feasible route that is below the incumbent's ceiling. */
  double lowerBound();

  /** If not, a search need only tell labels apart by their objective, and its route may not fit. */
  boolean mindsBudget();

  /** The keywords that the lower bounds ignore. */
  int untracked();

  /** How many labels a search may make before better bounds are the cheaper way on. */
  long labelLimit();

  /** For a search that ran out of labels. */
  void tighten();

  /** For a search that ended, but beyond the reach or the budget. */
  void broaden();
}
