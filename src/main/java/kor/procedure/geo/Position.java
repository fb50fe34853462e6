package kor.procedure.geo;

import com.google.gson.JsonArray;

/** Degrees in WGS 84. */
record Position(double longitude, double latitude) {

  boolean isOnEarth() {
    return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
  }

  JsonArray toJson() {
    JsonArray coordinates = new JsonArray();
    coordinates.add(longitude);
    coordinates.add(latitude);
    return coordinates;
  }
}
