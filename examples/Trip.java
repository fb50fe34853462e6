import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;

public class Trip {
  static final String SERVER = System.getenv().getOrDefault("NEO4J_URL", "http://127.0.0.1:7474");
  static final String USER = System.getenv().getOrDefault("NEO4J_USERNAME", "neo4j");
  static final String PASSWORD = System.getenv().getOrDefault("NEO4J_PASSWORD", "");
  static final HttpClient HTTP = HttpClient.newHttpClient();
  static final Gson GSON = new Gson();

  static final String ARGUMENTS = "($graph, $here, $here, $stops, $budget, $config)";
  static final String TRIP =
      """
      {"graph": {"relationshipTypes": "STREET", "orientation": "UNDIRECTED",
         "objectiveProperty": "noise", "budgetProperty": "minutes", "budgetUnit": "minutes",
         "keywordProperties": "tags", "stayProperty": "stay", "openingHoursProperty": "hours",
         "pointProperty": "location"},
       "here": {"lat": 54.0003, "lon": 3.0046},
       "stops": ["bakery", "museum", {"at": "pub", "stay": "PT30M", "after": "museum"}],
       "config": {"startAt": "2026-03-07T10:00"}}
      """;

  public static void main(String[] args) throws Exception {
    JsonObject trip = GSON.fromJson(TRIP, JsonObject.class);
    trip.addProperty("budget", args.length > 0 ? args[0] : "PT3H");

    JsonArray routes =
        query("CALL kor.optimalRoute" + ARGUMENTS + " YIELD stops, optimal, warnings", trip);
    if (routes.isEmpty()) {
      JsonArray reasons = query("CALL kor.explain" + ARGUMENTS + " YIELD message", trip);
      System.out.println(reasons.get(0).getAsJsonArray().get(0).getAsString());
      return;
    }
    JsonArray route = routes.get(0).getAsJsonArray();
    for (JsonObject stop : GSON.fromJson(route.get(0), JsonObject[].class)) {
      System.out.printf(
          "%s-%s %s%n",
          stop.get("arrival").getAsString().substring(11, 16),
          stop.get("departure").getAsString().substring(11, 16),
          stop.getAsJsonObject("place").getAsJsonObject("properties").get("name").getAsString());
    }
    boolean optimal = route.get(1).getAsBoolean();
    System.out.println(optimal ? "This is the best route." : "A better route may exist.");
    for (JsonElement warning : route.get(2).getAsJsonArray()) {
      System.out.println("Warning: " + warning.getAsString());
    }
  }

  /** Returns the rows, each a list of its values. */
  static JsonArray query(String statement, JsonObject parameters) throws Exception {
    String body = GSON.toJson(Map.of("statement", statement, "parameters", parameters));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(SERVER + "/db/neo4j/query/v2"))
            .headers("Content-Type", "application/json", "Accept", "application/json")
            .timeout(Duration.ofSeconds(30))
            .POST(HttpRequest.BodyPublishers.ofString(body));
    if (!PASSWORD.isEmpty()) {
      byte[] login = (USER + ":" + PASSWORD).getBytes(UTF_8);
      request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
    }
    String text = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()).body();
    JsonObject answer = GSON.fromJson(text, JsonObject.class);
    if (answer.has("errors")) {
      JsonObject error = answer.getAsJsonArray("errors").get(0).getAsJsonObject();
      System.err.println(
          error.get("code").getAsString() + ": " + error.get("message").getAsString());
      System.exit(1);
    }
    return answer.getAsJsonObject("data").getAsJsonArray("values");
  }
}
