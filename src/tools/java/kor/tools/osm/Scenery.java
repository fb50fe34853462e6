package kor.tools.osm;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the map draws and finds beside streets and places: water, parks, towns and addresses. */
final class Scenery {
  void addNode(long id, Spot spot, Tags tags) {}

  void addWay(long id, Tags tags, @Nullable Spot centre) {}

  void addRelation(long id, List<Extract.Member> members, Tags tags, @Nullable Spot centre) {}

  /** The properties of each {@code KorScenery} node. */
  List<Map<String, Object>> rows(Extract extract) {
    return List.of();
  }
}
