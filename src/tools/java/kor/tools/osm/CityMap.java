package kor.tools.osm;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.util.HashSet;
import java.util.Set;

/** What a {@link CityGraph} leaves out: where its junctions lie, and which are main roads. */
public final class CityMap {
  private final City city;
  private final Set<IntIntPair> mainRoads = new HashSet<>();

  public CityMap(City city) {
    this.city = city;
    for (City.Street street : city.streets) {
      if (street.way().highway().matches("(trunk|primary|secondary|tertiary)(_link)?")) {
        mainRoads.add(IntIntPair.of(street.from(), street.to()));
        mainRoads.add(IntIntPair.of(street.to(), street.from()));
      }
    }
  }

  public int junctions() {
    return city.junctions.size();
  }

  public double latitude(int junction) {
    return city.junctions.get(junction).latitude();
  }

  public double longitude(int junction) {
    return city.junctions.get(junction).longitude();
  }

  public boolean isMainRoad(int from, int to) {
    return mainRoads.contains(IntIntPair.of(from, to));
  }
}
