package kor.search.tour;

import kor.search.Visit;

/**
 * A place at which a stop can be made.
 *
 * @param place its number among the {@link Legs}
 */
public record Candidate(int keyword, int place, Visit visit) {}
