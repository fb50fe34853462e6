package kor.tools.planner;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import kor.tools.server.Literal;
import org.jspecify.annotations.Nullable;

/** A query and its parameters. */
record Statement(String cypher, Map<String, Object> parameters) {
  Statement with(String name, @Nullable Object value) {
    Map<String, Object> more = new HashMap<>(parameters);
    more.put(name, value);
    return new Statement(cypher, more);
  }

  /**
   * The same as one statement to paste, with each parameter as a variable. After {@code :param}
   * lines, Neo4j Browser would show only that the query ran, and none of its rows.
   */
  String script() {
    String values =
        parameters.keySet().stream()
            .sorted(Comparator.comparingInt(name -> cypher.indexOf("$" + name)))
            .map(name -> "  " + literal(parameters.get(name)) + " AS " + name)
            .collect(joining(",\n"));
    return "// The page sends these values as parameters.\nWITH\n%s\n%s;\n"
        .formatted(values, cypher.strip().replace("$", ""));
  }

  private static String literal(@Nullable Object value) {
    return value == null ? "null" : Literal.of(value);
  }
}
