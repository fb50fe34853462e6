package kor.search.tour;

/** One way from a place to the next. Its objective is without the price of its budget. */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
public record Leg(int[] edges, double objective, double budget) {}
