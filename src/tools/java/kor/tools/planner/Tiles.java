package kor.tools.planner;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A base map's address, such as {@code https://tile.example.org/{z}/{x}/{y}.png}. */
public record Tiles(String template) {
  private static final Pattern ADDRESS =
      Pattern.compile("(?<origin>https?://(\\{s}\\.)?[A-Za-z0-9.-]+(:\\d{1,5})?)/\\S*");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([zxysr]|-y)}");

  /** Refuses an address that Leaflet could not fill in. */
  public Tiles {
    String upright = template.replace("{-y}", "{y}");
    if (!ADDRESS.matcher(template).matches()
        || !Stream.of("{z}", "{x}", "{y}").allMatch(upright::contains)
        || PLACEHOLDER.matcher(template).replaceAll("").contains("{")) {
      throw new IllegalArgumentException(
          "The tiles' address must look like https://tile.example.org/{z}/{x}/{y}.png, not "
              + template);
    }
  }

  /** The origin, as a Content-Security-Policy names it. */
  String origin() {
    Matcher address = ADDRESS.matcher(template);
    return address.replaceFirst("${origin}").replace("{s}", "*");
  }
}
