package kor.procedure.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.search.Query;
import kor.snapshot.Lease;
import kor.snapshot.read.Contents;

/**
 * A query put in the terms of one snapshot.
 *
 * @param demands what each of the query's keywords stands for
 */
public record Question(
    Lease lease, Query query, List<Demand> demands, Request request, Limits limits) {

  public static Question of(Request request, Lease lease, Limits limits) {

    List<Demand> demands =
        request.ordered() ? request.demands() : canonical(request.demands(), lease);
    Query query =
        new Query(
            lease.require(request.source(), "source"),
            lease.require(request.target(), "target"),
            demands.stream().map(demand -> demand.nodes(lease)).toList(),
            request.budget(),
            request.ordered());

    return new Question(
        lease,
        query.withOptions(avoided(request.avoid(), lease), request.endAnywhere()),
        demands,
        request,
        limits);
  }

  /** Without repeats and in a fixed order, so that even ties fall the same way. */
  private static List<Demand> canonical(List<Demand> demands, Lease lease) {
    Map<String[], Demand> byMeaning = new TreeMap<>(Arrays::compare);
    demands.forEach(demand -> byMeaning.putIfAbsent(demand.meaning(lease.keywords()), demand));
    return List.copyOf(byMeaning.values());
  }

  /** A node outside the snapshot is avoided already. */
  private static List<int[]> avoided(Demand avoid, Lease lease) {
    List<int[]> sets = new ArrayList<>(avoid.nodesWithWords(lease));
    sets.add(
        SortedNodes.of(
            avoid.places().stream()
                .mapToInt(lease::find)
                .filter(node -> node != Contents.ABSENT)
                .toArray()));
    sets.removeIf(set -> set.length == 0);
    return sets;
  }
}
