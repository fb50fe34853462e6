import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.ResponsePath;
import com.graphhopper.config.Profile;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PointList;
import com.graphhopper.util.details.PathDetail;
import com.graphhopper.util.shapes.GHPoint;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * GraphHopper's round trips with its own foot profile. It runs from source in a JVM of its own, so
 * that the build never sees GraphHopper. The arguments are an extract, a folder to work in, and
 * "latitude,longitude,metres" for each trip. A trip's line has its share of those metres, and the
 * shares of it that are retraced and on main roads; it is "none" if there is no trip.
 */
public class RoundTrips {
  public static void main(String[] args) {
    GraphHopperConfig config =
        new GraphHopperConfig()
            .putObject("datareader.file", args[0])
            .putObject("graph.location", args[1])
            .putObject("graph.dataaccess.default_type", "RAM")
            .putObject("import.osm.ignored_highways", "")
            .putObject(
                "graph.encoded_values",
                "foot_access, foot_priority, foot_average_speed, hike_rating, mtb_rating, road_class")
            .setProfiles(
                List.of(
                    new Profile("foot")
                        .setCustomModel(GHUtility.loadCustomModelFromJar("foot.json"))));
    GraphHopper hopper = new GraphHopper().init(config).importOrLoad();
    for (int i = 2; i < args.length; i++) {
      String[] trip = args[i].split(",");
      double metres = Double.parseDouble(trip[2]);
      GHRequest request =
          new GHRequest()
              .addPoint(new GHPoint(Double.parseDouble(trip[0]), Double.parseDouble(trip[1])))
              .setProfile("foot")
              .setAlgorithm("round_trip")
              .setPathDetails(List.of("road_class"))
              .putHint("round_trip.distance", metres)
              .putHint("round_trip.seed", i)
              .putHint("instructions", false)
              .putHint("way_point_max_distance", 0);
      GHResponse response = hopper.route(request);
      System.out.println(response.hasErrors() ? "none" : shares(response.getBest(), metres));
    }
    hopper.close();
  }

  private static String shares(ResponsePath path, double wanted) {
    PointList points = path.getPoints();
    Set<Set<String>> seen = new HashSet<>();
    double retraced = 0;
    for (int i = 0; i + 1 < points.size(); i++) {
      List<String> ends = List.of(points.get(i).toString(), points.get(i + 1).toString());
      retraced += seen.add(Set.copyOf(ends)) ? 0 : metresAfter(points, i);
    }
    double main = 0;
    for (PathDetail road : path.getPathDetails().getOrDefault("road_class", List.of())) {
      if (String.valueOf(road.getValue()).matches("trunk|primary|secondary|tertiary")) {
        for (int i = road.getFirst(); i < road.getLast(); i++) {
          main += metresAfter(points, i);
        }
      }
    }
    double all = path.getDistance();
    return all == 0 ? "none" : all / wanted + " " + retraced / all + " " + main / all;
  }

  private static double metresAfter(PointList points, int i) {
    return DistanceCalcEarth.DIST_EARTH.calcDist(
        points.getLat(i), points.getLon(i), points.getLat(i + 1), points.getLon(i + 1));
  }
}
