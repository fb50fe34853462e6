package kor.tools.soak;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kor.tools.server.Neo4jServer;

/** The soak's data: a town small enough for full matrices, and a region that gets an index. */
final class World {
  /** Their matrices together exceed the snapshot memory, so some are evicted. */
  private static final int TOWN_CONFIG_MAPS = 80;

  final Site town;
  final Site region;
  final View indexed;
  private final List<View> townViews = new ArrayList<>();
  private final List<View> regionViews = new ArrayList<>();
  private volatile Instant overfilledFrom = Instant.MAX;

  World(Neo4jServer server, Random random) {
    town = new Site(new District("Town", 20, random), 64, server, random);
    region = new Site(new District("Region", 230, random), 16, server, random);
    indexed = View.roadsOnly(region);
    townViews.addAll(View.named(town));
    townViews.add(View.projected(town));
    regionViews.addAll(View.named(region));
  }

  /**
   * Until then clients leave room in the snapshot memory, so that indexes last. Afterwards they
   * fill it with config maps and matrix rows.
   */
  void overfillFrom(Instant time) {
    overfilledFrom = time;
  }

  boolean allowsMatrices(View view) {
    return view.site() == town || (view.kind() != View.Kind.ROADS_ONLY && isOverfilled());
  }

  boolean isOverfilled() {
    return Instant.now().isAfter(overfilledFrom);
  }

  List<View> namedViews() {
    List<View> all = new ArrayList<>(townViews);
    all.addAll(regionViews);
    all.add(indexed);
    return all;
  }

  View anyView(Random random) {
    int percentile = random.nextInt(100);
    if (percentile < 70) {
      return townViews.get(random.nextInt(townViews.size()));
    }
    if (percentile < 80) {
      return View.configMap(town, random.nextInt(isOverfilled() ? TOWN_CONFIG_MAPS : 2));
    }
    if (percentile < 90) {
      return indexed;
    }
    return percentile < 98
        ? regionViews.get(random.nextInt(regionViews.size()))
        : View.configMap(region, 0);
  }
}
