package kor.tools.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kor.tools.csv.CsvGraph.Location;
import kor.tools.csv.CsvTable.Row;

/** The two columns that hold degrees. A plain x and y could be metres, so they do not count. */
record LocationColumns(String latitude, String longitude) {
  private static final String UNIT = "(\\P{L}*(deg|degrees|dd|wgs.?84|°)\\P{L}*)?";

  /** A name may have a prefix, as in stop_lat, and a unit, as in "Latitude (deg)". */
  private static final Pattern LATITUDE = Pattern.compile("(.*\\P{L}|decimal)?lat(itude)?" + UNIT);

  private static final Pattern LONGITUDE =
      Pattern.compile("(.*\\P{L}|decimal)?(lon|lng|long|longitude)" + UNIT);

  /** Where no one pair stands out, the result names lat and lon, which the table may lack. */
  static LocationColumns of(CsvTable table) {
    List<String> latitudes = candidates(table, LATITUDE, "lat", "latitude");
    List<String> longitudes = candidates(table, LONGITUDE, "lon", "longitude");
    return latitudes.size() == 1 && longitudes.size() == 1
        ? new LocationColumns(latitudes.get(0), longitudes.get(0))
        : new LocationColumns("lat", "lon");
  }

  Optional<Location> read(Row row) {
    if (row.get(latitude).isEmpty() && row.get(longitude).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Location(Numbers.degrees(row, latitude, 90), Numbers.degrees(row, longitude, 180)));
  }

  private static List<String> candidates(CsvTable table, Pattern kin, String... preferred) {
    for (String name : preferred) {
      if (table.columns().contains(name)) {
        return List.of(name);
      }
    }
    return table.columns().stream().filter(kin.asMatchPredicate()).toList();
  }
}
