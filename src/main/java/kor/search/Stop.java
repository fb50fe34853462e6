package kor.search;

/**
 * Where and when a route meets one of the query's keywords. Times are budget scores.
 *
 * @param place in the whole graph: the node at the position, or one that is attached to it
 * @param position among the route's nodes
 * @param begin when the stay begins, after any wait
 */
public record Stop(
    int keyword, int place, int position, double arrival, double begin, double stay) {
  /** A stop that takes no time. */
  public Stop(int keyword, int place, int position, double arrival) {
    this(keyword, place, position, arrival, arrival, 0);
  }

  public double waited() {
    return begin - arrival;
  }

  public double departure() {
    return begin + stay;
  }

  public Stop at(int otherPosition) {
    return new Stop(keyword, place, otherPosition, arrival, begin, stay);
  }

  Stop as(int otherKeyword) {
    return new Stop(otherKeyword, place, position, arrival, begin, stay);
  }
}
