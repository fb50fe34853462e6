package kor.tools.planner;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Keeps other sites out. Listening on loopback is not enough for that, since any page that the user
 * has open can send requests there, or point a host name of its own at it.
 */
final class OwnPageOnly {
  // Any port, so that a tunnel may forward to this one.
  private static final Pattern LOOPBACK = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?");

  private final String policy;

  OwnPageOnly(Optional<Tiles> tiles) {
    // Leaflet cancels a tile by giving it a data: address.
    policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'"
            + tiles.map(base -> " data: " + base.origin()).orElse("")
            + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  }

  /** A link on another site may open the page, since trips are shared, but not reach the data. */
  void check(Headers request, boolean forData) {
    List<String> hosts = request.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    if (!LOOPBACK.matcher(host).matches()) {
      throw new RefusedRequest(403, "The planner answers only as 127.0.0.1 or localhost.");
    }
    String origin = request.getFirst("Origin");
    String site = request.getFirst("Sec-Fetch-Site");
    if ((origin != null && !origin.equals("http://" + host))
        || (forData && site != null && !site.equals("same-origin") && !site.equals("none"))) {
      throw new RefusedRequest(403, "The planner answers only its own page.");
    }
  }

  void protect(Headers response) {
    response.set("Content-Security-Policy", policy);
    response.set("Cross-Origin-Resource-Policy", "same-origin");
    response.set("X-Content-Type-Options", "nosniff");
    // Public tile servers refuse requests without a referrer.
    response.set("Referrer-Policy", "strict-origin-when-cross-origin");
    response.set("Cache-Control", "no-store");
  }
}
