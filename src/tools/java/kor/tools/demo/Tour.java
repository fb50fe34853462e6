package kor.tools.demo;

import java.io.PrintWriter;
import kor.tools.server.Neo4jServer;

/** A graph to load and a first trip to show on it. */
interface Tour {
  /** Loads the graph, prints routes, and returns a query for the user to paste. */
  String show(Neo4jServer server, PrintWriter out);
}
