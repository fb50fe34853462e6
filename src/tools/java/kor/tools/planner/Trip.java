package kor.tools.planner;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Point;

/**
 * A trip as the page sends it. Only its shape is checked here: kor names any value that is wrong.
 *
 * @param end null for a round trip
 * @param budget null for no limit
 * @param startAt an ISO date and time, or null to ignore opening hours
 */
record Trip(
    Location start,
    @Nullable Location end,
    List<Stop> stops,
    @Nullable Double budget,
    @Nullable String startAt,
    boolean noStairs,
    boolean ordered) {
  private static final Gson JSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  record Location(@Nullable Double lat, @Nullable Double lng) {
    private static final int WGS_84 = 4326;

    Point point() {
      if (lat == null || lng == null || Math.abs(lat) > 90 || Math.abs(lng) > 180) {
        throw RefusedRequest.bad("A location needs a lat within ±90 and a lng within ±180.");
      }
      return Values.point(WGS_84, lng, lat).asPoint();
    }
  }

  /** A null {@code stay} is the place's usual one. */
  record Stop(String keyword, @Nullable Double stay, @Nullable Integer count, boolean optional) {
    /** An item of kor's {@code keywords} argument. */
    Map<String, Object> item() {
      Map<String, Object> item = new HashMap<>(Map.of("at", keyword));
      if (stay != null) {
        item.put("stay", stay);
      }
      if (count != null && count != 1) {
        item.put("count", count);
      }
      if (optional) {
        item.put("reward", 1);
      }
      return item;
    }
  }

  static Trip parse(String json) {
    Trip trip;
    try {
      trip = JSON.fromJson(json, Trip.class);
    } catch (JsonParseException | NumberFormatException e) {
      throw RefusedRequest.bad("The request is not a trip in JSON.");
    }
    if (trip == null
        || trip.start == null
        || trip.stops == null
        || trip.stops.stream().anyMatch(stop -> stop == null || stop.keyword == null)) {
      throw RefusedRequest.bad("A trip needs a start, and a list of stops that have a keyword.");
    }
    return trip;
  }

  Location endOrStart() {
    return Objects.requireNonNullElse(end, start);
  }
}
