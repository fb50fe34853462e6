package kor.tools.planner;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import kor.tools.osm.City;
import kor.tools.osm.Progress;
import kor.tools.osm.StoredCity;
import kor.tools.server.Database;
import org.neo4j.driver.Driver;

/** An invented city, imported as a real one is: a grid of streets 220 m apart, with a few traps. */
final class Gridford {
  private static final int SIDE = 4;

  private final StringBuilder xml = new StringBuilder();
  private int lastId = SIDE * SIDE;

  private Gridford() {
    for (int corner = 0; corner < SIDE * SIDE; corner++) {
      int row = corner / SIDE;
      node(corner + 1, row, corner % SIDE, "");
    }
    for (int line = 0; line < SIDE; line++) {
      int first = line * SIDE + 1;
      way("highway=residential|name=Row " + line, first, first + 1, first + 2, first + 3);
      way("highway=residential|name=Column " + line, line + 1, line + 5, line + 9, line + 13);
    }
    way("highway=path|sac_scale=mountain_hiking", SIDE * SIDE, place(5, 3, ""));
    way("highway=primary|name=Short Cut", 1, 6, 11);
    place(5, 3.05, "tourism=viewpoint|name=High Crag");
    place(-0.1, 0, "tourism=hotel|name=Grid Hotel");
    place(0.1, 1.5, "tourism=museum|name=Town Museum|wikidata=Q1|wikipedia=en:Town Museum");
    place(0.1, 0.5, "leisure=park|name=Pocket Green");
    area(
        1.1,
        0.1,
        "leisure=park|heritage=2|name=Royal Garden|wikidata=Q2|wikipedia=en:Royal Garden");
    place(0.5, 0.1, "amenity=bar|name=Late Bar|opening_hours=17:00-23:00");
    place(1.5, -0.1, "amenity=bar|name=Day Bar|opening_hours=12:00-23:00");
    place(0.1, 0.8, "amenity=restaurant|name=Golden Goose|opening_hours=10:00-22:00; PH off");
    place(0.1, 2.8, "amenity=restaurant|name=Großes Brauhaus|opening_hours=10:00-22:00");
    place(0.3, -0.1, "amenity=cafe|name=Cellar Café|wheelchair=no");
    place(2.3, -0.1, "amenity=cafe|name=Level Café|wheelchair=yes");
    place(0.8, -0.1, "shop=bakery|name=Crust");
    // On the very spot of a junction.
    place(2, 2, "amenity=place_of_worship|religion=christian|name=Minster|wikidata=Q3|heritage=2");
  }

  static Town importInto(Driver driver, Path folder) throws IOException {
    Path file = folder.resolve("gridford.osm");
    Files.writeString(file, "<osm version='0.6'>" + new Gridford().xml + "</osm>");
    Progress silent = new Progress(line -> {}, Duration.ofDays(1));
    StoredCity stored = new StoredCity(new Database(driver, Optional.empty()));
    stored.write(City.read(file, silent), silent);
    return stored.town().orElseThrow();
  }

  private int place(double row, double column, String tags) {
    node(++lastId, row, column, tags);
    return lastId;
  }

  private void area(double row, double column, String tags) {
    int first = place(row, column, "");
    way(
        tags,
        first,
        place(row, column + 0.8, ""),
        place(row + 0.8, column + 0.8, ""),
        place(row + 0.8, column, ""),
        first);
  }

  private void node(int id, double row, double column, String tags) {
    xml.append(
        "<node id='%d' lat='%s' lon='%s'>%s</node>"
            .formatted(id, 50 + row * 0.002, 10 + column * 0.003, tags(tags)));
  }

  private void way(String tags, int... nodes) {
    String refs = Arrays.stream(nodes).mapToObj("<nd ref='%d'/>"::formatted).collect(joining());
    xml.append("<way id='%d'>%s%s</way>".formatted(++lastId, refs, tags(tags)));
  }

  private static String tags(String tags) {
    return tags.replaceAll("([^=|]+)=([^|]+)\\|?", "<tag k='$1' v='$2'/>");
  }
}
