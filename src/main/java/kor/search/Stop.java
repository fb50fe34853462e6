package kor.search;

/**
 * Where and when a route meets one of the query's keywords. Times are budget scores.
 *
 * @param position among the route's nodes
 */
public record Stop(int keyword, int position, double arrival) {
  Stop at(int otherPosition) {
    return new Stop(keyword, otherPosition, arrival);
  }
}
