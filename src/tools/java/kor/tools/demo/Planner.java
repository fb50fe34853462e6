package kor.tools.demo;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import kor.tools.osm.BadExtractException;
import kor.tools.server.PortTakenException;
import kor.tools.server.UserPath;
import org.neo4j.driver.exceptions.Neo4jException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The main class of the planner's jar. That jar holds this class and all that it refers to, so
 * nothing here may lead to code that starts a server, or to a benchmark.
 */
@Command(
    name = "kor-planner",
    customSynopsis = "java -jar kor-planner-VERSION.jar --connect URI [--osm FILE] [OPTIONS]",
    description = "Imports a city into a Neo4j that has the kor plugin, and plans trips in it.",
    sortOptions = false)
public final class Planner implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--connect", paramLabel = "URI", description = OwnServerRun.CONNECT_HELP)
  private Optional<String> connect = Optional.empty();

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      converter = UserPath.class,
      description = "First import this OpenStreetMap extract (.osm.pbf, .osm, Overpass's .json).")
  private Optional<Path> osm = Optional.empty();

  @Option(names = "--exit", description = "Stop after printing, and serve nothing.")
  private boolean exit;

  @Mixin private MapOptions map;

  @Option(names = "--csv", hidden = true)
  private Optional<String> csv = Optional.empty();

  @SuppressWarnings("UnusedVariable") // The demo's other flags, which are only remarked on.
  @Option(names = "--encoding", hidden = true)
  private String encoding;

  @SuppressWarnings("UnusedVariable")
  @Option(names = "--bolt-port", hidden = true)
  private int boltPort;

  @SuppressWarnings("UnusedVariable")
  @Option(names = "--http-port", hidden = true)
  private int httpPort;

  @SuppressWarnings("UnusedVariable")
  @Option(names = "--heap", hidden = true)
  private String heap;

  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  @Option(names = "--help", usageHelp = true, description = "Show these options.")
  private boolean help;

  private final Map<String, String> environment;

  public Planner(Map<String, String> environment) {
    this.environment = environment;
  }

  public static void main(String[] args) {
    // Otherwise Java 24 and later warn of Netty's use of sun.misc.Unsafe.
    System.setProperty("io.netty.noUnsafe", "true");
    System.exit(Console.run(new Planner(System.getenv()), args));
  }

  @Override
  public Integer call() {
    if (csv.isPresent()) {
      return fail(
          "Only the demo loads CSV files, so run this in kor's folder:\n"
              + "  mvn -q -Pdemo -Dargs='--csv FOLDER'");
    }
    if (connect.isEmpty()) {
      return fail(
          "This jar holds no Neo4j, so name a server that has the kor plugin, as in"
              + " --connect bolt://localhost:7687. --help lists the options.");
    }
    try {
      map.check();
      new OwnServerRun(connect.get(), osm, map, exit).run(spec.commandLine(), environment);
      return 0;
    } catch (PortTakenException e) {
      return fail(e.getMessage() + " Stop what is using it, or choose another with --map-port.");
    } catch (BadExtractException e) {
      // The importer's advice on memory is for the demo, which runs inside Maven.
      return fail(e.getMessage().replace("set MAVEN_OPTS=-Xmx", "start java with -Xmx"));
    } catch (IllegalArgumentException | IllegalStateException | Neo4jException e) {
      return fail(e.getMessage());
    }
  }

  private int fail(String message) {
    spec.commandLine().getErr().println(message);
    return 1;
  }
}
