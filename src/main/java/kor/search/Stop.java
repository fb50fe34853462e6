package kor.search;

/**
 * Where and when a route meets one of the query's keywords. Times are budget scores.
 *
 * @param place in the whole graph: the node at the position, or one that is attached to it
 * @param choice of its keyword's {@link StopChoices}; 0 in a query that is no itinerary
 * @param position among the route's nodes
 * @param begin when the stay begins, after any wait
 */
public record Stop(
    int keyword,
    int place,
    int choice,
    int position,
    double arrival,
    double begin,
    double stay,
    double cost,
    double reward) {

  /** A stop that is made on passing. */
  public Stop(int keyword, int place, int position, double arrival) {
    this(keyword, place, 0, position, arrival, arrival, 0, 0, 0);
  }

  /** A stop that begins as soon as it can. */
  public static Stop of(int keyword, Visit visit, int position, double arrival) {
    return new Stop(
        keyword,
        visit.place(),
        visit.choice(),
        position,
        arrival,
        visit.begin(arrival),
        visit.stay(),
        visit.cost(),
        visit.reward());
  }

  public double waited() {
    return begin - arrival;
  }

  public double departure() {
    return begin + stay;
  }

  public Stop at(int otherPosition) {
    return new Stop(keyword, place, choice, otherPosition, arrival, begin, stay, cost, reward);
  }

  Stop as(int otherKeyword) {
    return new Stop(otherKeyword, place, choice, position, arrival, begin, stay, cost, reward);
  }
}
