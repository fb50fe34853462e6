package kor.tools.planner;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files and Leaflet's, from the class path. */
final class PageFiles {
  private static final String OWN = "/kor/tools/planner/page/";
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";

  // No further slash and no leading dot, so a path cannot leave the two folders.
  private static final Pattern FILE =
      Pattern.compile("/(?<leaflet>leaflet/)?(?<name>[a-z][a-z.-]*\\.(?<type>html|css|js|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private PageFiles() {}

  static Reply at(String path) throws IOException {
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    if (file.matches()) {
      String folder = file.group("leaflet") == null ? OWN : LEAFLET;
      try (InputStream in = PageFiles.class.getResourceAsStream(folder + file.group("name"))) {
        if (in != null) {
          return new Reply(200, TYPES.get(file.group("type")), in.readAllBytes());
        }
      }
    }
    throw new RefusedRequest(404, "There is no such page.");
  }
}
