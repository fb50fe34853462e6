package kor.search.exact;

/** Floors for a label search, which can be made better at a cost. */
interface Guide {
  /** Valid for the routes below {@link #reach()}, until the guide next changes. */
  Floors floors();

  /** A search may miss routes whose objective is this or more. */
  double reach();

  /** A floor under every feasible route that is below the incumbent's ceiling. */
  double floor();

  /** If not, a search need only tell labels apart by their objective, and its route may not fit. */
  boolean mindsBudget();

  /** The keywords that the floors know nothing of. */
  int untabled();

  /** How many labels a search may make before better floors are the cheaper way on. */
  long allowance();

  /** For a search that ran out of labels. */
  void tighten();

  /** For a search that ended, but beyond the reach or the budget. */
  void broaden();
}
