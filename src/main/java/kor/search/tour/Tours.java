package kor.search.tour;

import java.util.Objects;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import kor.search.Route;
import kor.search.SetSolver;
import kor.snapshot.read.Estimate;

/**
 * The best route of an itinerary that has many stops and few places. Cover tables double with each
 * such stop. Here the streets are searched once for the legs between the places, and the rest is a
 * travelling salesman problem with time windows, precedence and a choice of sites.
 */
public final class Tours implements SetSolver {
  private static final int FEWEST_STOPS = 8;
  private static final int MOST_SITES = 64;

  /** With this many stops of one place each, tables are hopeless, and more sites are worth it. */
  private static final int MANY_FIXED_STOPS = 14;

  private static final int MOST_SITES_AMONG_FIXED = 256;

  private static final int TUNING_ROUNDS = 60;

  private final Sites sites;
  private final Itinerary itinerary;
  private final Limits limits;
  private final double[][] times;
  private final TreeBound time;
  private final TreeBound score;
  private final double rewardUnit;
  private final double[] rewards;

  public Tours(Graph graph, Query query, Limits limits) {
    this.sites = new Sites(graph, query, limits);
    this.itinerary = Objects.requireNonNull(query.itinerary());
    this.limits = limits;
    times = sites.costs(true);
    time = new TreeBound(times);
    score = new TreeBound(sites.costs(query.minimizesBudget()));
    rewardUnit =
        itinerary.reward(query.allKeywords()) / Math.max(1, Integer.bitCount(itinerary.optional()));
    rewards =
        itinerary.terms().stream()
            .mapToDouble(terms -> terms.reward() == 0 ? 0 : terms.reward() / rewardUnit)
            .toArray();
  }

  /**
   * Whether a query has so many stops, in no fixed order, that it is worth counting its places.
   * Stops that have only a stay are better left to the exact search's diagrams, and so is an order
   * under a budget, which only they weigh against the objective.
   */
  public static boolean maySuit(Query query) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    boolean hasOneWeight = query.minimizesBudget() || Double.isInfinite(query.budget());
    return query.keywords().size() >= FEWEST_STOPS
        && !query.order().isFixed(query.allKeywords())
        && !itinerary.hasRivals()
        && (itinerary.mindsClock()
            || itinerary.optional() != 0
            || (query.order() != Order.ANY && hasOneWeight));
  }

  public static boolean suits(Query query) {
    long fixed = query.keywords().stream().filter(nodes -> nodes.length == 1).count();
    long sites = query.keywords().stream().mapToLong(nodes -> nodes.length).sum();
    return maySuit(query)
        && sites <= (fixed < MANY_FIXED_STOPS ? MOST_SITES : MOST_SITES_AMONG_FIXED);
  }

  @Override
  public Answer best(int set, double cap) {
    return new TourSearch(sites, set, cap, limits).run(false);
  }

  @Override
  public Answer any(int set) {
    return new TourSearch(sites, set, Double.POSITIVE_INFINITY, limits).run(true);
  }

  @Override
  public boolean needsChecks() {
    return sites.hasWindows || sites.query.order() != Order.ANY;
  }

  @Override
  public Estimate estimate() {
    return new Penalties(time.penalties(), score.penalties());
  }

  private final class Penalties implements Estimate {
    private double[] onTime;
    private double[] onScore;

    Penalties(double[] onTime, double[] onScore) {
      this.onTime = onTime;
      this.onScore = onScore;
    }

    @Override
    public boolean mayEarn(int chosen, int open, double reward) {
      if (sites.budgetCeiling() == Double.MAX_VALUE) {
        return true;
      }
      time.startFrom(onTime);
      boolean may = mayStayWithin(time, chosen, open, reward, sites.budgetCeiling());
      onTime = time.penalties();
      return may;
    }

    @Override
    public boolean mayBeat(int chosen, int open, double reward, double cap) {
      score.startFrom(onScore);
      boolean may = mayStayWithin(score, chosen, open, reward, cap);
      onScore = score.penalties();
      return may;
    }

    private boolean mayStayWithin(
        TreeBound bound, int chosen, int open, double reward, double most) {
      limits.check();
      double total = itinerary.reward(chosen | open);
      double mostLost = (total * (1 + 100 * Route.ROUNDING) - reward) / rewardUnit;
      int needed = chosen;
      for (int keyword : Masks.members(open)) {
        needed |= rewards[keyword] > mostLost ? 1 << keyword : 0;
      }
      return needed == 0
          || bound.tune(needed, open & ~needed, rewards, mostLost, most, TUNING_ROUNDS) <= most;
    }

    /** The one furthest from all that is chosen, for its reward: either choice then costs much. */
    @Override
    public int hardest(int chosen, int open) {
      int ends = rewards.length;
      int hardest = Integer.numberOfTrailingZeros(open);
      double most = 0;
      for (int keyword : Masks.members(open)) {
        double detour = times[ends][keyword] + times[keyword][ends];
        for (int other : Masks.members(chosen)) {
          detour = Math.min(detour, times[other][keyword] + times[keyword][other]);
        }
        if (detour * rewards[keyword] > most) {
          most = detour * rewards[keyword];
          hardest = keyword;
        }
      }
      return hardest;
    }

    @Override
    public Estimate copy() {
      return new Penalties(onTime, onScore);
    }
  }
}
