package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.Long2DoubleAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds that matters on foot. Objects may come in any order and refer to missing ones.
 * They may also come again without tags, as Overpass sends them.
 */
final class Extract {
  private static final long[] NO_NODES = {};

  /** A way of a relation. */
  record Member(long way, String role) {}

  /** A place with the ways that outline it, or else with its own position. */
  record Listed(Tags tags, LongList outline, @Nullable Spot spot) {}

  private final Long2LongMap positions = new Long2LongOpenHashMap();

  /** Of every way, since any may turn out to be part of a multipolygon. */
  private final Long2ObjectMap<long[]> wayNodes = new Long2ObjectOpenHashMap<>();

  final LongSet barredNodes = new LongOpenHashSet();
  final LongSet stepNodes = new LongOpenHashSet();
  final LongSet noWheelchairNodes = new LongOpenHashSet();
  final LongSet townWays = new LongOpenHashSet();
  final LongSet mainEntrances = new LongOpenHashSet();

  // Sorted, so that the order in the file does not change the result.
  final Long2ObjectMap<Walkway> walkways = new Long2ObjectAVLTreeMap<>();
  final Long2ObjectMap<Walkway> squareEdges = new Long2ObjectAVLTreeMap<>();
  final Long2DoubleMap busyRoads = new Long2DoubleAVLTreeMap();
  final Long2ObjectMap<String> streetNames = new Long2ObjectAVLTreeMap<>();
  final List<Relief.Height> heights = new ArrayList<>();
  final Map<String, Listed> places = new TreeMap<>();
  final Scenery scenery = new Scenery();

  void addNode(long id, Spot spot, Tags tags) {
    positions.put(id, spot.packed());
    if (tags.all().isEmpty()) {
      return;
    }
    if (Walkway.isBarred(tags)) {
      barredNodes.add(id);
    }
    if (Caution.isStep(tags)) {
      stepNodes.add(id);
    }
    if (Caution.stopsWheelchairs(tags)) {
      noWheelchairNodes.add(id);
    }
    Relief.heightOf(spot, tags).ifPresent(heights::add);
    if (tags.is("entrance", "main")) {
      mainEntrances.add(id);
    }
    list("node/" + id, tags, LongList.of(), spot);
    scenery.addNode(id, spot, tags);
  }

  void addWay(long id, long[] nodes, Tags tags, @Nullable Spot centre) {
    if (nodes.length > 0) {
      wayNodes.put(id, nodes);
    }
    boolean isArea = tags.is("area", "yes");
    Walkway.of(tags).ifPresent(way -> (isArea ? squareEdges : walkways).put(id, way));
    double traffic = Walkway.trafficBeside(tags);
    if (traffic >= Walkway.BUSY) {
      busyRoads.put(id, traffic);
    }
    if (Beside.isNamedStreet(tags)) {
      streetNames.put(id, tags.get("name"));
    }
    if (BuiltUp.isSignOfTown(tags)) {
      townWays.add(id);
    }
    list("way/" + id, tags, LongList.of(id), centre);
    scenery.addWay(id, tags, centre);
  }

  void addRelation(long id, List<Member> members, Tags tags, @Nullable Spot centre) {
    if (!tags.is("type", "multipolygon", "boundary")) {
      return;
    }
    Walkway.of(tags).ifPresent(square -> members.forEach(m -> addEdge(m.way(), square)));
    LongList outline = new LongArrayList();
    members.stream().filter(m -> !m.role().equals("inner")).forEach(m -> outline.add(m.way()));
    list("relation/" + id, tags, outline, centre);
    scenery.addRelation(id, members, tags, centre);
  }

  boolean isEmpty() {
    return positions.isEmpty() && wayNodes.isEmpty();
  }

  Spot spotOf(long node) {
    return Spot.unpack(positions.get(node));
  }

  /** The stretches of a way whose nodes are in the file. A gap is never bridged. */
  List<LongList> stretchesOf(long way) {
    long[] nodes = wayNodes.getOrDefault(way, NO_NODES);
    List<LongList> stretches = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= nodes.length; end++) {
      if (end == nodes.length || !positions.containsKey(nodes[end])) {
        if (end > start) {
          stretches.add(LongArrayList.wrap(nodes).subList(start, end));
        }
        start = end + 1;
      }
    }
    return stretches;
  }

  private void addEdge(long way, Walkway square) {
    if (!squareEdges.containsKey(way)) {
      squareEdges.put(way, square);
    }
  }

  private void list(String osmId, Tags tags, LongList outline, @Nullable Spot spot) {
    if (Listing.isCandidate(tags)) {
      places.put(osmId, new Listed(tags, outline, spot));
    }
  }
}
