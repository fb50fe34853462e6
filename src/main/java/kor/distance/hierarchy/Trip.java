package kor.distance.hierarchy;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import kor.graph.Subgraph;

/**
 * What an {@link Overlay} is made for.
 *
 * @param stops the nodes at which a leg may end, besides the targets
 * @param budget finite; no route spends more on its edges
 * @param closedEdges in any order
 * @param penalisedEdges those whose objective is higher for this trip
 * @param objectiveOf their objective
 * @param ends the origin that stands for the sources, and the sink for the targets, where wanted
 */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
public record Trip(
    int[] sources,
    int[] targets,
    List<int[]> stops,
    double budget,
    int[] closedEdges,
    int[] penalisedEdges,
    IntToDoubleFunction objectiveOf,
    Subgraph.Ends ends) {}
