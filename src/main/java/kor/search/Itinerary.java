package kor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import kor.graph.Subgraph;

/**
 * What makes a query's keywords stops that a route chooses to make: their stays, times and rewards.
 * A route may pass any place without stopping, and may wait before a stay.
 *
 * <p>The stops of one item have equal terms and places, and the query's order puts them in turn.
 */
public final class Itinerary {
  private final List<Terms> terms;
  private final Venues venues;
  private final double[] leastStay;
  private final int onPassing;
  private final int[] siblings;

  private Itinerary(List<Terms> terms, Venues venues, double[] leastStay, int onPassing) {
    this.terms = List.copyOf(terms);
    this.venues = venues;
    this.leastStay = leastStay;
    this.onPassing = onPassing;
    this.siblings = siblingsOf(terms);
  }

  /** One {@link Terms} for each keyword, whose nodes are in {@code keywords}. */
  public static Itinerary of(List<Terms> terms, Venues venues, List<int[]> keywords) {
    double[] leastStay = new double[terms.size()];
    int[] siblings = siblingsOf(terms);
    int onPassing = 0;
    for (int keyword = 0; keyword < terms.size(); keyword++) {
      Terms asked = terms.get(keyword);
      int[] nodes = keywords.get(keyword);
      DoubleSummaryStatistics stays =
          (asked.stay() == null
                  ? Arrays.stream(nodes).mapToDouble(venues::stay)
                  : DoubleStream.of(asked.stay()))
              .summaryStatistics();
      leastStay[keyword] = stays.getCount() == 0 ? 0 : stays.getMin();
      boolean isTimed =
          stays.getMax() > 0
              || asked.hasWindow()
              || (asked.heedsHours() && Arrays.stream(nodes).anyMatch(venues::keepsHours));
      onPassing |= isTimed || siblings[keyword] != 0 ? 0 : 1 << keyword;
    }
    return new Itinerary(terms, venues, leastStay, onPassing);
  }

  private static int[] siblingsOf(List<Terms> terms) {
    int[] siblings = new int[terms.size()];
    for (int one = 0; one < siblings.length; one++) {
      for (int other = 0; other < siblings.length; other++) {
        if (one != other && terms.get(one).item() == terms.get(other).item()) {
          siblings[one] |= 1 << other;
        }
      }
    }
    return siblings;
  }

  public List<Terms> terms() {
    return terms;
  }

  public Venues venues() {
    return venues;
  }

  /** The stops that take no time and mind no clock. They are made as soon as they can be. */
  public int onPassing() {
    return onPassing;
  }

  /** The other stops of the same item, which need other places. */
  public int siblings(int keyword) {
    return siblings[keyword];
  }

  public boolean hasCounts() {
    return Arrays.stream(siblings).anyMatch(others -> others != 0);
  }

  public int optional() {
    int optional = 0;
    for (int keyword = 0; keyword < terms.size(); keyword++) {
      optional |= terms.get(keyword).reward() > 0 ? 1 << keyword : 0;
    }
    return optional;
  }

  public double reward(int set) {
    double reward = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      reward += terms.get(Integer.numberOfTrailingZeros(rest)).reward();
    }
    return reward;
  }

  /** A floor under the stays of these stops together. */
  public double leastStay(int set) {
    return Masks.sum(leastStay, set);
  }

  /** {@code until} is the latest time that matters. */
  public Visit visit(int keyword, int node, double until) {
    Terms asked = terms.get(keyword);
    return Visit.of(
        asked.stay() == null ? venues.stay(node) : asked.stay(),
        asked.earliest(),
        asked.latest(),
        asked.heedsHours() && venues.keepsHours(node) ? venues.hours(node, until) : null);
  }

  Itinerary on(Subgraph part) {
    return new Itinerary(terms, venues.on(part), leastStay, onPassing);
  }

  /** These stops alone, renumbered, and all required. */
  Itinerary only(int[] keywords) {
    List<Terms> kept = new ArrayList<>();
    int passing = 0;
    for (int keyword : keywords) {
      Terms asked = terms.get(keyword);
      passing |= ((onPassing >>> keyword) & 1) << kept.size();
      kept.add(
          new Terms(
              asked.item(), asked.stay(), asked.earliest(), asked.latest(), 0, asked.heedsHours()));
    }
    double[] least = Arrays.stream(keywords).mapToDouble(keyword -> leastStay[keyword]).toArray();
    return new Itinerary(kept, venues, least, passing);
  }
}
