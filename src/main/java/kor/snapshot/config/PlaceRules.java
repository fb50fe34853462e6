package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kor.input.Options;
import org.jspecify.annotations.Nullable;

/**
 * Where nodes keep their stays, opening hours and locations, if anywhere, and which are attached.
 */
public record PlaceRules(
    @Nullable String stayProperty,
    @Nullable String hoursProperty,
    LocationRules locations,
    AttachRule attach) {
  public static final String STAY_KEY = "stayProperty";
  public static final String HOURS_KEY = "openingHoursProperty";

  static PlaceRules parse(Options options) {
    LocationRules locations = LocationRules.parse(options);
    return new PlaceRules(
        property(options, STAY_KEY),
        property(options, HOURS_KEY),
        locations,
        AttachRule.parse(options.get(AttachRule.KEY), locations));
  }

  static @Nullable String property(Options options, String key) {
    return options.get(key) == null ? null : options.text(key, "");
  }

  public List<String> properties() {
    return Stream.concat(
            Stream.of(stayProperty, hoursProperty).filter(Objects::nonNull),
            locations.properties().stream())
        .toList();
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put(STAY_KEY, stayProperty);
    config.put(HOURS_KEY, hoursProperty);
    locations.describeIn(config);
    attach.describeIn(config);
  }
}
