package kor.graph;

/**
 * What is known of a graph that was cut out for one trip: each node's least budget from the source
 * and to the target. The two add up to at most {@code budget}, and so does any way over an edge.
 */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
public record TripBudgets(int source, int target, double budget, double[] before, double[] after) {}
