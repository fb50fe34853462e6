package kor.tools.soak;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import kor.tools.server.Neo4jServer;
import kor.tools.soak.KnownTrip.Option;

/**
 * A district in the database, with trips whose answers are known. Each trip also has a pier, from
 * which a one-way ferry leads to its source. Writers keep raising the ferries' objective, the toll,
 * so the score of a route from a pier shows which commit its snapshot was read from.
 */
final class Site {
  /** The keys of a graph config that itineraries need. */
  static final Map<String, Object> TIMES =
      Map.of("budgetUnit", "minutes", "stayProperty", "stay", "openingHoursProperty", "hours");

  static final String SET_VENUE = "MATCH (n) WHERE elementId(n) = $id SET n += $properties";

  private static final List<Option> OPTIONS =
      List.of(Option.ORDERED, Option.AVOID, Option.END_ANYWHERE, Option.LOOPS);

  final District district;
  final List<String> nodeIds;
  final VenueVersions venues;
  final FastestLegs legs;
  final List<KnownTrip> trips = new ArrayList<>();
  final List<String> pierIds = new ArrayList<>();

  /** The highest toll that a writer has begun to commit. */
  final AtomicLong tollOffered = new AtomicLong(1);

  /** The highest toll whose commit has returned. */
  final AtomicLong tollCommitted = new AtomicLong(1);

  Site(District district, int tripCount, Neo4jServer server, Random random) {
    this.district = district;
    this.nodeIds = district.store(server);
    this.venues = new VenueVersions(district.firstVenues);
    Stream<Integer> venueNodes = district.firstVenues.stream().map(Venue::node);
    this.legs =
        new FastestLegs(
            district.graph, Stream.concat(district.hotels.stream(), venueNodes).toList());
    district.firstVenues.forEach(venue -> server.run(SET_VENUE, parametersOf(venue)));
    server.run(district.cypher("CREATE (:<D>Island)"));
    String addPier =
        district.cypher(
            """
            MATCH (source) WHERE elementId(source) = $source
            CREATE (pier:<D>Pier)-[:<D>_FERRY {objective: 1, budget: 0}]->(source)
            RETURN elementId(pier)
            """);
    for (int i = 0; i < tripCount; i++) {
      // Half of the trips have no option, as the speed-up index serves few others.
      Option option = i % 2 == 0 ? Option.NONE : OPTIONS.get(i / 2 % OPTIONS.size());
      KnownTrip trip = KnownTrip.draw(district, option, random);
      trips.add(trip);
      Map<String, Object> source = Map.of("source", nodeIds.get(trip.source()));
      pierIds.add(server.run(addPier, source).get(0).get(0).asString());
    }
  }

  /** For {@link #SET_VENUE}. */
  Map<String, Object> parametersOf(Venue venue) {
    return Map.of("id", nodeIds.get(venue.node()), "properties", venue.properties());
  }

  /** A graph config in which only stays and hours ever change. */
  Map<String, Object> roadsOnly() {
    Map<String, Object> config = new HashMap<>(TIMES);
    config.put("nodeLabels", district.name);
    config.put("relationshipTypes", district.name + "_ROAD");
    config.put("orientation", "UNDIRECTED");
    return config;
  }

  /** A graph config that takes in all that the writers change. */
  Map<String, Object> withFerries(Map<String, Object> further) {
    String name = district.name;
    Map<String, Object> config = new HashMap<>(further);
    config.putAll(TIMES);
    config.put("nodeLabels", List.of(name, name + "Pier", name + "Island"));
    config.put(
        "relationshipTypes",
        Map.of(
            name + "_ROAD", Map.of("orientation", "UNDIRECTED"),
            name + "_FERRY", Map.of("orientation", "NATURAL")));
    return config;
  }
}
