package kor.tools.bolt;

/**
 * The procedures compared. Each returns its cost and the ids of the nodes on its path; the two
 * Dijkstras minimise the objective and know nothing of keywords or the budget.
 */
enum Router {
  KOR(
      """
      CALL kor.optimalRoute('roads', source, target, $keywords, $budget)
      YIELD objectiveScore, path, stats
      RETURN objectiveScore AS cost, [node IN nodes(path) | id(node)] AS nodeIds,
        stats.computeMillis AS computeMillis
      """),
  GDS(
      """
      CALL gds.shortestPath.dijkstra.stream('roads',
        {sourceNode: source, targetNode: target, relationshipWeightProperty: 'objective'})
      YIELD totalCost, nodeIds
      RETURN totalCost AS cost, nodeIds
      """),
  APOC(
      """
      CALL apoc.algo.dijkstra(source, target, 'ROAD>', 'objective') YIELD weight, path
      RETURN weight AS cost, [node IN nodes(path) | id(node)] AS nodeIds
      """);

  final String statement;

  Router(String call) {
    this.statement =
        """
        MATCH (source) WHERE elementId(source) = $source
        MATCH (target) WHERE elementId(target) = $target
        """
            + call;
  }
}
