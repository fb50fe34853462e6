package kor.tools.demo;

import java.io.PrintWriter;
import java.util.Optional;
import kor.tools.planner.Town;
import kor.tools.server.Neo4jServer;

/** An imported city in the demo's own server. */
record CityShowcase(CityImport city) implements Showcase {
  @Override
  public String show(Neo4jServer server, PrintWriter out) {
    return city.into(server.database(), out);
  }

  @Override
  public Optional<Town> town() {
    return Optional.of(city.town());
  }
}
