package kor.tools.planner;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;

/**
 * A trip as the page sends it. Only its shape is checked here: kor names any value that is wrong.
 *
 * @param end null for a round trip, or with {@code endAnywhere}
 * @param sights whether to fill the time with the best sights
 * @param budget null for no limit
 * @param startAt an ISO date and time, or null to ignore opening hours
 * @param holiday whether that day is a public holiday
 * @param pace the name of a {@link Pace}, or null for the usual one
 * @param hurried whether any good route will do for now
 */
record Trip(
    Location start,
    @Nullable Location end,
    boolean endAnywhere,
    List<Stop> stops,
    boolean sights,
    @Nullable Double budget,
    @Nullable String startAt,
    boolean holiday,
    boolean noStairs,
    boolean ordered,
    @Nullable String pace,
    boolean hurried) {

  private static final Gson JSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  /** A spot on the map, and the element id of the place that was chosen there, if any. */
  record Location(@Nullable Double lat, @Nullable Double lng, @Nullable String place) {
    private static final int WGS_84 = 4326;

    /** A point would stand for the nearest node, which may be a junction under the place. */
    Object argument() {
      if (lat == null || lng == null || Math.abs(lat) > 90 || Math.abs(lng) > 180) {
        throw RefusedRequest.bad("A location needs a lat within ±90 and a lng within ±180.");
      }
      return place != null ? place : Values.point(WGS_84, lng, lat).asPoint();
    }
  }

  /**
   * @param keyword a kind of place, or a place's element id
   * @param others what would do as well
   * @param name what kor's messages call the stop
   * @param stay null for the place's usual one
   * @param earliest a time of day, as {@code latest} is
   */
  record Stop(
      String keyword,
      @Nullable List<String> others,
      @Nullable String name,
      @Nullable Double stay,
      @Nullable Integer count,
      boolean optional,
      @Nullable String earliest,
      @Nullable String latest) {

    /** An item of kor's {@code keywords} argument. */
    Map<String, Object> item(int rewardIfOptional) {
      Map<String, Object> item = new HashMap<>();
      item.put("at", choices());
      item.put("name", name == null ? keyword : name);
      item.put("stay", stay);
      item.put("count", places() == 1 ? null : places());
      item.put("reward", optional ? rewardIfOptional : null);
      item.put("earliest", earliest);
      item.put("latest", latest);
      item.values().removeIf(Objects::isNull);
      return item;
    }

    int places() {
      return count == null ? 1 : count;
    }

    private List<String> choices() {
      return Stream.concat(Stream.of(keyword), Stream.ofNullable(others).flatMap(List::stream))
          .toList();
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
        || trip.stops.stream().anyMatch(stop -> stop == null || stop.choices().contains(null))) {
      throw RefusedRequest.bad("A trip needs a start, and a list of stops that have a keyword.");
    }
    return trip;
  }

  /** Null if the trip may end anywhere. */
  @Nullable Object target() {
    return endAnywhere ? null : Objects.requireNonNullElse(end, start).argument();
  }
}
