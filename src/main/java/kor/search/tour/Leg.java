package kor.search.tour;

/** One way from a place to the next. */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
record Leg(int[] edges, double objective, double budget) {}
