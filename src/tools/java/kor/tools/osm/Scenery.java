package kor.tools.osm;

import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import kor.tools.osm.Extract.Member;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** What the map draws and finds beside streets and places: water, parks, towns and addresses. */
final class Scenery {
  /** A gap of this share of the map's diagonal is a missing shore, not the cut across a river. */
  private static final double WIDE_GAP = 0.15;

  private record Drawn(Layer layer, List<Member> ways) {}

  // Sorted, so that the order in the file does not change the result.
  private final Map<String, Drawn> drawn = new TreeMap<>();
  private final Sea sea = new Sea();
  private final DryLand dryLand = new DryLand();
  private final Settlements settlements = new Settlements();
  private final Addresses addresses = new Addresses();

  void addNode(long id, Spot spot, Tags tags) {
    addNamed("node/" + id, tags, new Whereabouts(List.of(), spot));
  }

  void addWay(long id, Tags tags, @Nullable Spot centre) {
    sea.addWay(id, tags);
    dryLand.addWay(id, tags);
    addShape("way/" + id, List.of(new Member(id, "outer")), tags, centre);
  }

  void addRelation(long id, List<Member> members, Tags tags, @Nullable Spot centre) {
    addShape("relation/" + id, members, tags, centre);
  }

  /** The properties of each {@code KorScenery} node. */
  List<Map<String, Object>> rows(Extract extract) {
    dryLand.locate(extract);
    List<Map<String, Object>> rows = new ArrayList<>(sea.rows(extract, dryLand));
    for (Drawn each : drawn.values()) {
      each.layer().row(shapeOf(each, extract)).ifPresent(rows::add);
    }
    rows.addAll(settlements.rows(extract));
    rows.addAll(addresses.rows(extract));
    return rows;
  }

  private void addShape(String osmId, List<Member> ways, Tags tags, @Nullable Spot centre) {
    Layer.of(tags).ifPresent(layer -> drawn.put(osmId, new Drawn(layer, ways)));
    addNamed(osmId, tags, new Whereabouts(ways, centre));
  }

  private void addNamed(String osmId, Tags tags, Whereabouts where) {
    settlements.add(osmId, tags, where);
    addresses.add(osmId, tags, where);
  }

  private Geometry shapeOf(Drawn each, Extract extract) {
    Map<Boolean, List<Member>> byRole =
        each.ways().stream().collect(partitioningBy(way -> way.role().equals("inner")));
    Outline outer = Outline.of(byRole.getOrDefault(false, List.of()), extract);
    if (each.layer().isLine()) {
      return outer.lines();
    }
    Outline inner = Outline.of(byRole.getOrDefault(true, List.of()), extract);
    return outer.area(guesses(each.layer(), outer, inner), inner);
  }

  /** What a clipped outline is likely to enclose. */
  private List<Geometry> guesses(Layer layer, Outline outer, Outline inner) {
    List<LineString> open = outer.openChains();
    // An open pier is a jetty, which is drawn as the path that it is.
    if (open.isEmpty() || layer == Layer.PIER) {
      return List.of();
    }
    Predicate<Geometry> isPlausible = guess -> dryLand.allows(layer, guess);
    boolean lacksAShore =
        layer == Layer.WATER
            && LooseEnds.widestGap(open) > WIDE_GAP * dryLand.extent().getDiameter();
    Optional<Geometry> water = lacksAShore ? OpenWater.beside(open, dryLand) : Optional.empty();
    return water
        .map(inner::cutFrom)
        .filter(isPlausible)
        .map(List::of)
        .orElseGet(
            () -> outer.mendedRings().stream().map(inner::cutFrom).filter(isPlausible).toList());
  }
}
