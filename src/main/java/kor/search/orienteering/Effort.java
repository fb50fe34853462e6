package kor.search.orienteering;

/**
 * How {@link Orienteering} begins. All of it grows from round to round.
 *
 * @param firstPlaces for each item, beside those that its count needs
 * @param firstWidth the labels kept for each number of stops
 * @param localShare the work of the local search, against the usual; with 0 there is no first tour
 *     either, and the labels do it all
 */
public record Effort(int firstPlaces, int firstWidth, double localShare) {}
