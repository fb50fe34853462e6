package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/** Where nodes keep their locations, if anywhere: in a point, or else in a pair of degrees. */
public record LocationRules(
    @Nullable String point, @Nullable String latitude, @Nullable String longitude) {
  static final String POINT_KEY = "pointProperty";
  static final String LATITUDE_KEY = "latitudeProperty";
  static final String LONGITUDE_KEY = "longitudeProperty";
  public static final String HOW_TO_SET =
      "Add pointProperty, or latitudeProperty and longitudeProperty, to the graph config.";

  static LocationRules parse(Options options) {
    LocationRules rules =
        new LocationRules(
            PlaceRules.property(options, POINT_KEY),
            PlaceRules.property(options, LATITUDE_KEY),
            PlaceRules.property(options, LONGITUDE_KEY));
    if (rules.point != null && rules.properties().size() > 1) {
      throw UserError.argument(
          "Give either pointProperty, or latitudeProperty and longitudeProperty, but not both.");
    }
    if ((rules.latitude == null) != (rules.longitude == null)) {
      throw UserError.argument("latitudeProperty and longitudeProperty go together. Give both.");
    }
    if (rules.latitude != null && rules.latitude.equals(rules.longitude)) {
      throw UserError.argument(
          "latitudeProperty and longitudeProperty are both %s. For a point, use pointProperty."
              .formatted(Text.of(rules.latitude)));
    }
    return rules;
  }

  public boolean isGiven() {
    return point != null || latitude != null;
  }

  public List<String> properties() {
    return Stream.of(point, latitude, longitude).filter(Objects::nonNull).toList();
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put(POINT_KEY, point);
    config.put(LATITUDE_KEY, latitude);
    config.put(LONGITUDE_KEY, longitude);
  }
}
