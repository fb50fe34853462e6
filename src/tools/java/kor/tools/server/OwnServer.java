package kor.tools.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.SecurityException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;

/** A connection to a server that the user runs. No message holds the password. */
public final class OwnServer implements AutoCloseable {
  private static final Pattern SCHEME = Pattern.compile("(?i)(bolt|neo4j)(\\+s|\\+ssc)?");
  private static final int PATIENCE_SECONDS = 15;

  /** The first fails without the plugin, and the second with one too old for the planner. */
  private static final List<String> PROBES =
      List.of(
          "RETURN kor.geoJson(null, [], {geometryProperty: []})",
          "EXPLAIN CALL kor.strolls(null, null, null, [], 0) YIELD score RETURN score");

  private record Login(String user, Optional<String> password) {
    /** NEO4J_AUTH is Docker's "user/password" or "none", and gives way to the other variables. */
    static Login of(Map<String, String> environment) {
      Optional<String> password = variable(environment, "NEO4J_PASSWORD");
      Optional<String> auth = variable(environment, "NEO4J_AUTH").filter(v -> !v.equals("none"));
      if (password.isEmpty() && auth.isPresent() && !auth.get().contains("/")) {
        throw new IllegalArgumentException("NEO4J_AUTH must be user/password, or none.");
      }
      Optional<String[]> pair = auth.map(v -> v.split("/", 2)).filter(parts -> parts.length == 2);
      return new Login(
          variable(environment, "NEO4J_USERNAME")
              .or(() -> variable(environment, "NEO4J_USER"))
              .or(() -> pair.map(parts -> parts[0]))
              .orElse("neo4j"),
          password.or(() -> pair.map(parts -> parts[1])));
    }

    AuthToken token() {
      return password.map(secret -> AuthTokens.basic(user, secret)).orElseGet(AuthTokens::none);
    }

    @Override
    public String toString() {
      return user;
    }
  }

  private final URI uri;
  private final Login login;
  private final Database database;

  private OwnServer(URI uri, Map<String, String> environment) {
    this.uri = uri;
    login = Login.of(environment);
    Config config =
        Config.builder()
            .withLogging(Logging.none())
            .withTelemetryDisabled(true)
            .withConnectionTimeout(PATIENCE_SECONDS, SECONDS)
            .build();
    database =
        new Database(
            GraphDatabase.driver(uri, login.token(), config),
            variable(environment, "NEO4J_DATABASE"));
  }

  /** Returns once the server has let the user in and has shown that it runs kor. */
  public static OwnServer connect(String address, Map<String, String> environment) {
    return connect(address, environment, PROBES);
  }

  static OwnServer connect(String address, Map<String, String> environment, List<String> probes) {
    OwnServer server = new OwnServer(parse(address), environment);
    try {
      probes.forEach(server.database::run);
      return server;
    } catch (Neo4jException e) {
      server.close();
      throw new IllegalStateException(server.explain(e), e);
    }
  }

  public URI uri() {
    return uri;
  }

  public Database database() {
    return database;
  }

  @Override
  public void close() {
    database.driver().close();
  }

  private static URI parse(String address) {
    if (address.contains("@")) {
      throw new IllegalArgumentException(
          "Give the user and password in NEO4J_USERNAME and NEO4J_PASSWORD, not in the address.");
    }
    try {
      URI uri = new URI(address.contains("://") ? address : "bolt://" + address);
      // Messages show the address, so it must have no query, where a password could stand.
      if (uri.getHost() != null
          && uri.getRawQuery() == null
          && SCHEME.matcher(String.valueOf(uri.getScheme())).matches()) {
        return uri;
      }
      throw notBolt();
    } catch (URISyntaxException e) {
      throw notBolt();
    }
  }

  private static IllegalArgumentException notBolt() {
    return new IllegalArgumentException(
        "--connect takes a Bolt address, such as bolt://localhost:7687 or neo4j+s://example.org.");
  }

  private String explain(Neo4jException e) {
    String code = e.code().substring(e.code().lastIndexOf('.') + 1);
    if (e instanceof ServiceUnavailableException || e.getMessage().contains("responded HTTP")) {
      return "No Neo4j answers at %s; check that it runs, and that this is its Bolt port and scheme."
          .formatted(uri);
    }
    if (e instanceof SecurityException && code.equals("Unauthorized")) {
      return login.password().isEmpty()
          ? "Neo4j at %s needs a password, so set NEO4J_PASSWORD.".formatted(uri)
          : "Neo4j at %s refused the password of user '%s'; check NEO4J_USERNAME and NEO4J_PASSWORD."
              .formatted(uri, login.user());
    }
    return switch (code) {
      case "CredentialsExpired" ->
          "The password of user '%s' must be changed first, in Browser or cypher-shell."
              .formatted(login.user());
      case "DatabaseNotFound" ->
          "Neo4j at %s has no database '%s'; check NEO4J_DATABASE."
              .formatted(uri, database.name().orElse("neo4j"));
      case "SyntaxError" ->
          "Neo4j at %s has no kor plugin, so copy %s to its plugins folder and restart it."
              .formatted(uri, pluginJar());
      case "ProcedureCallFailed", "ProcedureNotFound" ->
          "Neo4j at %s has an older kor plugin than the planner needs, so replace it with %s and restart it."
              .formatted(uri, pluginJar());
      default ->
          "Neo4j at %s cannot be used: %s"
              .formatted(uri, e.getMessage().lines().findFirst().orElse(code));
    };
  }

  /** Not kor-*.jar, which a shell would take to mean the planner's jar too. */
  private static String pluginJar() {
    String version = OwnServer.class.getPackage().getImplementationVersion();
    String jar =
        System.getProperty("kor.jar", "kor-" + (version == null ? "VERSION" : version) + ".jar");
    return "this build's target/" + Path.of(jar).getFileName();
  }

  private static Optional<String> variable(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }
}
