package kor.search;

/** Solves one itinerary for any set of its stops, as if just those were asked for. */
public interface SetSolver {
  /** What is known about the sets that hold all {@code chosen} stops and some {@code open} ones. */
  interface Estimate {
    /** False only if none of them that earns this much has a route. */
    boolean mayEarn(int chosen, int open, double reward);

    /** False only if none of them that earns this much has a route that scores below the cap. */
    boolean mayBeat(int chosen, int open, double reward, double cap);

    /** The open stop that is best decided next. */
    int hardest(int chosen, int open);

    /** One that starts from what this one has learnt, for a narrower choice. */
    Estimate copy();
  }

  /** The best routes that score below the cap. */
  Answer best(int set, double cap);

  /** Some route, if there is one. */
  Answer any(int set);

  /** Whether {@link #any} tells much about the chosen stops that an {@link Estimate} does not. */
  boolean needsChecks();

  Estimate estimate();
}
