package kor.tools.soak;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.neo4j.driver.Query;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Keeps a real server with a 1 GB heap under mixed load, and checks all that comes back. */
@Command(name = "soak", showDefaultValues = true)
public final class Soak implements Callable<Integer> {
  private static final int ROUTE_CLIENTS = 13;
  private static final int ITINERARY_CLIENTS = 3;
  private static final Duration WRITE_PAUSE = ofMillis(100);
  private static final Duration VENUE_PAUSE = ofMillis(400);

  /** A run without one of these has not tested what it should. */
  private static final List<String> MUST_HAPPEN =
      List.of(RouteClient.PROVEN, ItineraryClient.PROVEN, HurriedClient.ANSWERS_AFTER_WRITES);

  @Option(names = "--seconds", description = "How long the load lasts, after a tenth as warm-up.")
  private int seconds = 300;

  @Option(names = "--seed", description = "Decides the graphs and the questions.")
  private long seed = 1;

  @Option(names = "--release", description = "One of ${COMPLETION-CANDIDATES}.")
  private Release release = Release.V5;

  /** The soak has passed if there are no faults. */
  record Report(String figures, List<String> faults) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Soak()).execute(args));
  }

  @Override
  public Integer call() {
    Report report = run(new ServerOptions(release), Duration.ofSeconds(seconds), seed);
    System.out.println(report.figures());
    report.faults().forEach(fault -> System.out.println("FAULT " + fault));
    System.out.println(report.faults().isEmpty() ? "Passed." : "Failed.");
    return report.faults().isEmpty() ? 0 : 1;
  }

  static Report run(ServerOptions options, Duration duration, long seed) {
    // With this flag, not even an OutOfMemoryError that somebody catches goes unnoticed.
    try (Neo4jServer server = options.heap("1g").jvmFlags("-XX:+ExitOnOutOfMemoryError").start()) {
      Random random = new Random(seed);
      World world = new World(server, random);
      Tally tally = new Tally();
      String heap = "";
      try {
        Tally warmUp = new Tally();
        Health before = load(server, world, warmUp, duration.dividedBy(10), List.of(), random);
        warmUp.faults().forEach(tally::fault);
        Health after = load(server, world, tally, duration, MUST_HAPPEN, random);
        after.faultsSince(before).forEach(tally::fault);
        heap =
            String.format(
                Locale.ROOT,
                "%nHeap after a full collection: %.1f MB before, %.1f MB after.",
                before.heap().bytes() / 1e6,
                after.heap().bytes() / 1e6);
        MUST_HAPPEN.forEach(
            event -> Fault.unless(tally.countOf(event) > 0, "Never seen: " + event));
      } catch (RuntimeException e) {
        tally.fault(e.toString());
      }
      Health.alarmsInLogs(server).forEach(tally::fault);
      return new Report(tally.toMarkdown() + heap, tally.faults());
    }
  }

  /** Begins and ends with no snapshots. */
  private static Health load(
      Neo4jServer server,
      World world,
      Tally tally,
      Duration duration,
      List<String> awaited,
      Random random) {
    Caller caller = new Caller(server.driver(), world, tally, new History());
    FullReadingAudit readings = new FullReadingAudit(server, world);
    SnapshotAdmin admin = new SnapshotAdmin(server, caller, world, new Random(random.nextLong()));
    admin.readAll();
    admin.queryUntilIndexed();

    world.overfillFrom(Instant.now().plus(duration.dividedBy(2)));
    Workers workers =
        new Workers(
            tally, duration, () -> awaited.stream().allMatch(event -> tally.countOf(event) > 0));
    for (int i = 0; i < ROUTE_CLIENTS; i++) {
      RouteClient client = new RouteClient(caller, world, new Random(random.nextLong()));
      workers.add("client " + i, Duration.ZERO, () -> askAnything(client));
    }
    for (int i = 0; i < ITINERARY_CLIENTS; i++) {
      ItineraryClient client = new ItineraryClient(caller, world, new Random(random.nextLong()));
      workers.add("itinerary client " + i, Duration.ZERO, client::ask);
    }
    HurriedClient hurried = new HurriedClient(caller, world.region, new Random(random.nextLong()));
    workers.add("hurried client", WRITE_PAUSE, hurried::askUntilAnswered);
    // Alone in being given the time to run out of memory.
    RouteClient patient = new RouteClient(caller, world, new Random(random.nextLong()));
    Cancellation late =
        new Cancellation(
            Cancellation.Means.TIMEOUT_MILLIS,
            Math.min(Cancellation.USUAL.millis(), duration.toMillis() / 2));
    workers.add("patient client", Duration.ZERO, () -> patient.askHopeless(late));
    workers.add("admin", ofMillis(300), admin::dropOrReadOne);
    addWriter(workers, new Writer(caller, world.town, new Random(random.nextLong())), 3);
    addWriter(workers, new Writer(caller, world.region, new Random(random.nextLong())), 10);
    for (Site site : List.of(world.town, world.region)) {
      Writer writer = new Writer(caller, site, new Random(random.nextLong()));
      workers.add(site.district.name + " venue writer", VENUE_PAUSE, writer::editVenue);
    }
    workers.await(
        ofMillis(50),
        () -> {
          Query terminate = Cancellation.terminateDue();
          server.run(terminate.text(), terminate.parameters().asMap());
        });

    readings.check(caller.history(), tally);
    admin.dropAll();
    return Health.of(server, world.region);
  }

  private static void askAnything(RouteClient client) {
    if (client.random().nextInt(25) == 0) {
      client.askHopeless(Cancellation.within(2000, client.random()));
    } else {
      client.askKnown();
    }
  }

  /** A site has one writer, so that its tolls are committed in order. */
  private static void addWriter(Workers workers, Writer writer, int writesPerRelevantOne) {
    AtomicInteger writes = new AtomicInteger();
    workers.add(
        writer.site().district.name + " writer",
        WRITE_PAUSE,
        () -> {
          if (writes.incrementAndGet() % writesPerRelevantOne == 0) {
            writer.writeRelevant();
          } else {
            writer.writeIrrelevant();
          }
        });
  }
}
