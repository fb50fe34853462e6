package kor.tools.soak;

import java.util.List;
import java.util.Map;
import org.neo4j.driver.Query;

/**
 * One way in which clients name a site's graph.
 *
 * @param graph a snapshot's name or a graph config map
 * @param reading the statement that makes the snapshot; null for a config map
 */
record View(Site site, Kind kind, Object graph, Query reading) {

  /** What a view promises. */
  enum Kind {
    /** Sees every commit. */
    FRESH,
    /** The same, but may have been dropped. */
    DROPPED_AT_TIMES,
    /** May lag for a while, and says so. */
    LAGGING,
    /** Lags until it is read again, and refuses a route over a deleted ferry. */
    MANUAL,
    /** The same, and after thousands of deletions also one through a node with any edit. */
    PROJECTED,
    /** Sees every commit, and has no piers. Only exact searches use it. */
    ROADS_ONLY;

    boolean mayLag() {
      return this == LAGGING || this == MANUAL || this == PROJECTED;
    }
  }

  static View roadsOnly(Site site) {
    return named(site, Kind.ROADS_ONLY, site.roadsOnly());
  }

  static View fresh(Site site) {
    return named(site, Kind.FRESH, site.withFerries(Map.of()));
  }

  static List<View> named(Site site) {
    return List.of(
        fresh(site),
        named(site, Kind.DROPPED_AT_TIMES, site.withFerries(Map.of("matrices", "lazy"))),
        named(site, Kind.LAGGING, site.withFerries(Map.of("maxStaleMillis", 3000))),
        named(site, Kind.MANUAL, site.withFerries(Map.of("refresh", "manual"))));
  }

  private static View named(Site site, Kind kind, Map<String, Object> config) {
    String name = site.district.name + " " + kind;
    Map<String, Object> parameters = Map.of("name", name, "config", config);
    return new View(site, kind, name, new Query("CALL kor.preprocess($name, $config)", parameters));
  }

  static View projected(Site site) {
    String name = site.district.name + " projected";
    String statement =
        """
        MATCH (source)-[r:<D>_ROAD|<D>_FERRY]->(target)
        WITH source, target, {relationship: r, objective: r.objective, budget: r.budget,
          sourceKeywords: source.keywords, targetKeywords: target.keywords,
          undirected: r:<D>_ROAD} AS data
        WHERE data.objective IS NOT NULL AND data.budget IS NOT NULL
        RETURN kor.project($name, source, target, data, $config)
        """;
    return new View(
        site,
        Kind.PROJECTED,
        name,
        new Query(site.district.cypher(statement), Map.of("name", name, "config", Site.TIMES)));
  }

  /** Each variant is cached by itself, though its default is never needed. */
  static View configMap(Site site, int variant) {
    return new View(site, Kind.FRESH, site.withFerries(Map.of("defaultBudget", variant)), null);
  }
}
