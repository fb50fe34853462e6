package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Map;

/** An HTTP response. */
@SuppressWarnings("ArrayRecordComponent") // Replies are sent, never compared.
record Reply(int status, String contentType, byte[] body) {
  static final String JSON = "application/json";

  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  static Reply json(Object value) {
    return json(200, value);
  }

  static Reply error(int status, String message) {
    return json(status, Map.of("error", message));
  }

  private static Reply json(int status, Object value) {
    return new Reply(status, JSON, GSON.toJson(value).getBytes(UTF_8));
  }
}
