package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import kor.tools.server.PortTakenException;
import kor.tools.server.Ports;
import org.neo4j.driver.Driver;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * Serves the trip planner, on loopback unless given an address. The driver stays the caller's to
 * close.
 */
public final class PlannerServer implements AutoCloseable {
  private static final String API = "/api/";
  private static final String PREFIX = "prefix=";
  private static final int THREADS = 8;
  private static final int LARGEST_TRIP_BYTES = 32 * 1024;

  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final OwnPageOnly guard;
  private final PlannerApi api;

  private PlannerServer(HttpServer http, OwnPageOnly guard, PlannerApi api) {
    this.http = http;
    this.guard = guard;
    this.api = api;
  }

  /** Shows the user's home database. Port 0 takes any free one. */
  public static PlannerServer start(Driver driver, Town town, int port, Optional<Tiles> tiles) {
    return start(driver, Optional.empty(), town, port, tiles);
  }

  public static PlannerServer start(
      Driver driver, Optional<String> database, Town town, int port, Optional<Tiles> tiles) {
    return start(driver, database, town, Ports.address("map", port), tiles);
  }

  public static PlannerServer start(
      Driver driver,
      Optional<String> database,
      Town town,
      InetSocketAddress address,
      Optional<Tiles> tiles) {
    PlannerApi api = new PlannerApi(new ReadOnlyDatabase(driver, database), town, tiles);
    PlannerServer server = new PlannerServer(bind(address), new OwnPageOnly(tiles), api);
    server.http.createContext("/", server::handle);
    server.http.setExecutor(server.threads);
    server.http.start();
    return server;
  }

  /** The page's address, which ends with a slash. */
  public URI uri() {
    return URI.create("http://" + Ports.HOST + ":" + http.getAddress().getPort() + "/");
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }

  private static HttpServer bind(InetSocketAddress address) {
    try {
      return HttpServer.create(address, 0);
    } catch (BindException e) {
      throw new PortTakenException("map", address.getPort(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = replyOrError(exchange);
      guard.protect(exchange.getResponseHeaders());
      exchange.getResponseHeaders().set("Content-Type", reply.contentType());
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(reply.status(), -1);
      } else {
        exchange.sendResponseHeaders(reply.status(), reply.body().length);
        exchange.getResponseBody().write(reply.body());
      }
    }
  }

  private Reply replyOrError(HttpExchange exchange) throws IOException {
    try {
      return reply(exchange);
    } catch (RefusedRequest e) {
      return Reply.error(e.status(), e.getMessage());
    } catch (ClientException e) {
      return Reply.error(400, e.getMessage());
    } catch (Neo4jException e) {
      return Reply.error(502, "Neo4j did not answer: " + e.getMessage());
    } catch (RuntimeException e) {
      return Reply.error(500, "The planner failed: " + e);
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    String method = exchange.getRequestMethod();
    boolean forData = path.startsWith(API);
    guard.check(exchange.getRequestHeaders(), forData);
    if (method.equals("GET") || method.equals("HEAD")) {
      return forData ? api.get(path.substring(API.length()), prefix(exchange)) : PageFiles.at(path);
    }
    if (method.equals("POST") && forData) {
      return api.post(path.substring(API.length()), trip(exchange));
    }
    exchange.getResponseHeaders().set("Allow", forData ? "GET, HEAD, POST" : "GET, HEAD");
    throw new RefusedRequest(405, "This method is not served here.");
  }

  private static String prefix(HttpExchange exchange) {
    String query = exchange.getRequestURI().getRawQuery();
    return query != null && query.startsWith(PREFIX)
        ? URLDecoder.decode(query.substring(PREFIX.length()), UTF_8)
        : "";
  }

  private static Trip trip(HttpExchange exchange) throws IOException {
    // A form on another site cannot send this type.
    String type = exchange.getRequestHeaders().getFirst("Content-Type");
    if (type == null || !type.startsWith(Reply.JSON)) {
      throw new RefusedRequest(415, "Send the trip as " + Reply.JSON + ".");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_TRIP_BYTES + 1);
    if (body.length > LARGEST_TRIP_BYTES) {
      throw new RefusedRequest(413, "A trip may take " + LARGEST_TRIP_BYTES + " bytes at most.");
    }
    return Trip.parse(new String(body, UTF_8));
  }
}
