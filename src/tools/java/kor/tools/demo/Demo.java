package kor.tools.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import kor.tools.csv.CsvGraph;
import kor.tools.csv.CsvReading;
import kor.tools.server.Neo4jServer;
import kor.tools.server.PortTakenException;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.neo4j.driver.exceptions.Neo4jException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The Run command: a local Neo4j with the jar, a graph and a first route. */
@Command(
    name = "demo",
    customSynopsis = "mvn -q -Pdemo [-Dargs='OPTIONS']",
    sortOptions = false,
    showDefaultValues = true)
public final class Demo implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--exit", description = "Stop the server after printing.")
  private boolean exit;

  @Option(
      names = "--csv",
      paramLabel = "FOLDER",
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

  public static void main(String[] args) {
    // A query printed with "caf?" in it could not be pasted.
    Charset terminal = Charset.forName(System.getProperty("native.encoding"));
    Charset charset = terminal.equals(US_ASCII) ? UTF_8 : terminal;
    System.exit(
        new CommandLine(new Demo())
            .setOut(new PrintWriter(System.out, true, charset))
            .setErr(new PrintWriter(System.err, true, charset))
            .execute(args));
  }

  @Override
  public Integer call() {
    try {
      CsvReading reading = new CsvReading(encoding, spec.commandLine().getErr()::println);
      Tour tour =
          csv.map(folder -> CsvGraph.read(folder, reading))
              .<Tour>map(CsvTour::new)
              .orElseGet(TownTour::new);
      serve(tour, spec.commandLine().getOut());
      return 0;
    } catch (PortTakenException e) {
      return fail(
          e.getMessage()
              + " Stop what is using it, or choose other ports:\n"
              + "  mvn -q -Pdemo -Dargs='--bolt-port 0 --http-port 0'");
    } catch (IllegalArgumentException | IllegalStateException | Neo4jException e) {
      return fail(e.getMessage());
    }
  }

  private void serve(Tour tour, PrintWriter out) {
    out.printf("Starting Neo4j %s with the kor plugin...%n", Release.V5.version());
    ServerOptions options = new ServerOptions(Release.V5).ports(boltPort, httpPort).heap(heap);
    try (Neo4jServer server = (exit ? options : options.withBrowser()).start()) {
      String query = tour.show(server, out);
      if (!exit) {
        out.printf(
            "%nOpen %s/browser/ and press Connect; there is no password. Paste this:%n%n%s%n%n",
            server.httpUri(), query.indent(2).stripTrailing());
        out.printf(
            "Drivers connect to %s. Ctrl-C stops the server and deletes its data.%n",
            server.boltUri());
        server.awaitClose();
      }
    }
  }

  private int fail(String message) {
    spec.commandLine().getErr().println(message);
    return 1;
  }
}
