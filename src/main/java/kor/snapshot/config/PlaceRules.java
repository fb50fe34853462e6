package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kor.input.Options;
import org.jspecify.annotations.Nullable;

/** Where nodes keep their usual stays and their opening hours, if anywhere. */
public record PlaceRules(@Nullable String stayProperty, @Nullable String hoursProperty) {
  public static final String STAY_KEY = "stayProperty";
  public static final String HOURS_KEY = "openingHoursProperty";

  static PlaceRules parse(Options options) {
    return new PlaceRules(property(options, STAY_KEY), property(options, HOURS_KEY));
  }

  private static @Nullable String property(Options options, String key) {
    return options.get(key) == null ? null : options.text(key, "");
  }

  List<String> properties() {
    return Stream.of(stayProperty, hoursProperty).filter(Objects::nonNull).toList();
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put(STAY_KEY, stayProperty);
    config.put(HOURS_KEY, hoursProperty);
  }
}
