package kor.procedure.geo;

import com.google.gson.JsonArray;
import kor.graph.Location;
import kor.input.Coordinates;

/** Degrees in WGS 84. */
record Position(double longitude, double latitude) {

  static Position of(Coordinates degrees) {
    return new Position(degrees.x(), degrees.y());
  }

  double metresTo(Position other) {
    return Location.ofDegrees(latitude, longitude)
        .distanceTo(Location.ofDegrees(other.latitude, other.longitude));
  }

  JsonArray toJson() {
    JsonArray coordinates = new JsonArray();
    coordinates.add(longitude);
    coordinates.add(latitude);
    return coordinates;
  }
}
