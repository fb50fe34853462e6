package kor.tools.demo;

import java.io.PrintWriter;
import java.util.Optional;
import kor.tools.planner.Town;
import kor.tools.server.Neo4jServer;

/** A graph to load and a first trip to show on it. */
interface Showcase {
  /** Loads the graph, prints routes, and returns a query for the user to paste. */
  String show(Neo4jServer server, PrintWriter out);

  /** What the planner is to draw; empty for a graph without coordinates. */
  Optional<Town> town();
}
