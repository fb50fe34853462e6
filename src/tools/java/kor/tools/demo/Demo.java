package kor.tools.demo;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import kor.tools.csv.CsvGraph;
import kor.tools.csv.CsvReading;
import kor.tools.server.Neo4jServer;
import kor.tools.server.PortTakenException;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import kor.tools.server.UserPath;
import org.neo4j.driver.exceptions.Neo4jException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The demo: a local Neo4j with the jar, a graph, a first route and a trip planner. */
@Command(
    name = "demo",
    customSynopsis = "mvn -q -Pdemo [-Dargs='OPTIONS']",
    sortOptions = false,
    showDefaultValues = true)
public final class Demo implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--exit", description = "Stop after printing, and serve nothing.")
  private boolean exit;

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      converter = UserPath.class,
      description =
          "Import this OpenStreetMap extract (.osm.pbf, .osm, Overpass's .json) in place of the sample town.")
  private Optional<Path> osm = Optional.empty();

  @Option(names = "--connect", paramLabel = "URI", description = OwnServerRun.CONNECT_HELP)
  private Optional<String> connect = Optional.empty();

  @Mixin private MapOptions map;

  @Option(
      names = "--csv",
      paramLabel = "FOLDER",
      converter = UserPath.class,
      description = "Load nodes.csv and edges.csv from this folder in place of the sample town.")
  private Optional<Path> csv = Optional.empty();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of CSV files that are not Unicode, such as windows-1251.")
  private Optional<Charset> encoding = Optional.empty();

  @Option(names = "--bolt-port", paramLabel = "PORT", description = "0 takes any free port.")
  private int boltPort = 7687;

  @Option(names = "--http-port", paramLabel = "PORT", description = "0 takes any free port.")
  private int httpPort = 7474;

  @Option(names = "--heap", paramLabel = "SIZE", description = "The server's largest heap.")
  private String heap = "2g";

  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  @Option(names = "--help", usageHelp = true, description = "Show these options.")
  private boolean help;

  private final Map<String, String> environment;

  public Demo(Map<String, String> environment) {
    this.environment = environment;
  }

  public static void main(String[] args) {
    System.exit(Console.run(new Demo(System.getenv()), args));
  }

  @Override
  public Integer call() {
    try {
      if (csv.isPresent() && (osm.isPresent() || connect.isPresent())) {
        return fail("--csv cannot be combined with --osm or --connect.");
      }
      map.check();
      PrintWriter out = spec.commandLine().getOut();
      connect.ifPresentOrElse(
          address -> new OwnServerRun(address, osm, map, exit).run(spec.commandLine(), environment),
          () -> serve(showcase(out), out));
      return 0;
    } catch (PortTakenException e) {
      return fail(
          e.getMessage()
              + " Stop what is using it, or choose other ports:\n"
              + "  mvn -q -Pdemo -Dargs='--bolt-port 0 --http-port 0 --map-port 0'");
    } catch (IllegalArgumentException | IllegalStateException | Neo4jException e) {
      return fail(e.getMessage());
    }
  }

  /** Reads the user's files, so that a bad one is named before a server starts. */
  private Showcase showcase(PrintWriter out) {
    if (osm.isPresent()) {
      return new CityShowcase(CityImport.read(osm.get(), out));
    }
    CsvReading reading = new CsvReading(encoding, spec.commandLine().getErr()::println);
    return csv.map(folder -> CsvGraph.read(folder, reading))
        .<Showcase>map(CsvShowcase::new)
        .orElseGet(TownShowcase::new);
  }

  private void serve(Showcase showcase, PrintWriter out) {
    out.printf("Starting Neo4j %s with the kor plugin...%n", Release.V5.version());
    ServerOptions options =
        new ServerOptions(Release.V5).ports(boltPort, httpPort).heap(heap).frugal();
    try (Neo4jServer server = (exit ? options : options.withBrowser()).start()) {
      String query = showcase.show(server, out);
      if (!exit) {
        out.printf(
            "%nOpen %s/browser/ and press Connect; there is no password. Paste this:%n%n%s%n%n",
            server.httpUri(), query.indent(2).stripTrailing());
        out.printf(
            "Drivers connect to %s. Ctrl-C stops the server and deletes its data.%n",
            server.boltUri());
        if (showcase.town().isPresent()) {
          map.serve(server.database(), showcase.town().get(), out, server::awaitClose);
        } else {
          out.println("There is no map, since not every node has a latitude and a longitude.");
          server.awaitClose();
        }
      }
    }
  }

  private int fail(String message) {
    spec.commandLine().getErr().println(message);
    return 1;
  }
}
