package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.IntConsumer;
import kor.graph.Graph;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A contraction hierarchy (Geisberger et al. 2008) that keeps every trade-off between two weights.
 * Nodes are ranked by when they were contracted, and the <i>core</i> is the top, which was not. For
 * each path there is one no worse in either weight that goes up from its start, crosses the core
 * and goes down to its end. So a search among a few nodes needs only their {@link Overlay}.
 *
 * <p>That holds as long as each node outside the core has its {@link Bypasses}. So it can move to
 * any other version of its graph, older or newer, at the cost of the neighbourhoods that differ:
 * shortcuts take their new weights, and the nodes whose bypasses that touches are repaired. Many
 * threads may make overlays at once, but such a <i>move</i> needs it alone.
 */
public final class Hierarchy {
  /** With one more shortcut for every this many, a fresh build is worth its cost. */
  private static final int BUILT_PER_ADDED_SHORTCUT = 4;

  private static final int FEW_SHORTCUTS = 1024;

  // Measured on road graphs, with a little to spare.
  private static final int BUILD_BYTES_PER_NODE = 128;
  private static final int BUILD_BYTES_PER_EDGE = 128;

  final Layers layers;
  final Bypasses bypasses;

  private final Suspects suspects;
  private final long builtShortcuts;
  private Repair repair;
  private boolean spoiled;

  /** During a move it is out of date, or null. */
  private @Nullable Core core;

  private boolean atRest;
  private long moves;

  public static Hierarchy build(Graph graph, Limits limits) {
    return build(graph, limits, percent -> {});
  }

  /**
   * Leaves {@link #sizeInBytes()} reserved in {@code limits}.
   *
   * @param progress told now and then what percentage of the nodes has been removed
   */
  public static Hierarchy build(Graph graph, Limits limits, IntConsumer progress) {
    long mark = limits.reserved();
    Layers layers = Contraction.of(graph, limits, progress);
    limits.releaseTo(mark + layers.sizeInBytes());
    return new Hierarchy(layers, limits);
  }

  /** The heap that a build needs at its peak on a road graph. Denser graphs may need more. */
  public static long buildBytes(long nodes, long edges) {
    return BUILD_BYTES_PER_NODE * nodes + BUILD_BYTES_PER_EDGE * edges;
  }

  private Hierarchy(Layers layers, Limits limits) {
    this.layers = layers;
    int nodes = layers.graph.nodeCount();
    long mark = limits.reserved() - layers.sizeInBytes();
    bypasses = new Bypasses(nodes);
    suspects = new Suspects(layers, bypasses);
    repair = new Repair(layers, bypasses, new Reweighing(layers, bypasses, suspects));
    // In the order of their numbers, which reads the large arrays from front to back.
    for (int node = 0; !spoiled && (node < nodes || !suspects.isEmpty()); node++) {
      int next = node < nodes ? node : suspects.take();
      spoiled = !layers.isCore(next) && !repair.ensureBypasses(next);
      limits.step(32);
      if (node % 1024 == 0) {
        limits.reserve(mark + sizeInBytes() - limits.reserved());
      }
    }
    limits.reserve(mark + sizeInBytes() - limits.reserved());
    copyCoreIfAtRest(limits);
    limits.reserve(mark + sizeInBytes() - limits.reserved());
    builtShortcuts = layers.shortcuts.count();
  }

  public long sizeInBytes() {
    return layers.sizeInBytes() + bypasses.sizeInBytes() + (core == null ? 0 : core.sizeInBytes());
  }

  public long coreArcCount() {
    long count = 0;
    ArcsAbove above = new ArcsAbove(layers, true);
    for (int node : layers.coreNodes) {
      count += above.of(node).size;
    }
    return count;
  }

  /** Whether it can make overlays for this version of its graph. */
  public boolean isAt(Graph version) {
    return versionAtRest() == version;
  }

  /** Null during a move. */
  public @Nullable Graph versionAtRest() {
    return atRest ? layers.graph : null;
  }

  /** Whether repairs have added so many shortcuts that a fresh build would be faster to query. */
  public boolean isWorn() {
    return addedShortcuts() > FEW_SHORTCUTS + builtShortcuts / BUILT_PER_ADDED_SHORTCUT;
  }

  /** Whether the graph has changed beyond repair, so that only a fresh build helps. */
  public boolean isSpoiled() {
    return spoiled;
  }

  /**
   * Begins a move to another version, which {@link #repair} completes. It may begin while another
   * is incomplete.
   *
   * @return false, with nothing done, if more than {@code maxEdges} differ
   */
  public boolean moveTo(Graph version, int maxEdges) {
    Graph old = layers.graph;
    if (version == old || spoiled) {
      return true;
    }
    IntList edges = new IntArrayList();
    old.forEachEdgeChangedIn(
        version,
        edge -> {
          if (edges.size() <= maxEdges) {
            edges.add(edge);
          }
        });
    if (edges.size() > maxEdges) {
      return false;
    }
    // An error halfway must not leave it in use.
    spoiled = true;
    atRest = false;
    moves++;
    if (bypasses.makeRoomFor(version.nodeCount())) {
      layers.graph = version;
      Reweighing reweighing = new Reweighing(layers, bypasses, suspects);
      repair = new Repair(layers, bypasses, reweighing);
      reweighing.takeIn(old, edges);
      spoiled = false;
    }
    return true;
  }

  /**
   * Goes on with a move until it is complete, or about {@code maxArcs} have been looked at. When
   * the limits stop it, it can be called again. A new copy of the core is reserved in them while it
   * is made; afterwards the caller pays for {@link #sizeInBytes()}.
   *
   * @return the number of arcs looked at
   */
  public long repair(long maxArcs, Limits limits) {
    long start = repair.work();
    while (!spoiled && !suspects.isEmpty() && repair.work() - start <= maxArcs) {
      limits.step(32);
      spoiled = true;
      spoiled =
          !repair.ensureBypasses(suspects.take())
              || addedShortcuts() > 16 * FEW_SHORTCUTS + builtShortcuts;
    }
    copyCoreIfAtRest(limits);
    return repair.work() - start;
  }

  /** How many moves it has begun. */
  long moves() {
    return moves;
  }

  Core core() {
    return Objects.requireNonNull(core);
  }

  private void copyCoreIfAtRest(Limits limits) {
    if (!atRest && !spoiled && suspects.isEmpty()) {
      if (core == null || !core.tryToFollow(layers)) {
        replaceCore(limits);
      }
      layers.touchedInCore.clear();
      atRest = true;
    }
  }

  /** The old copy goes first, so that the bytes already paid for it cover most of the new one. */
  private void replaceCore(Limits limits) {
    long paid = core == null ? 0 : core.sizeInBytes();
    core = null;
    long more = Math.max(0, Core.buildBytes(layers) - paid);
    limits.reserve(more);
    try {
      core = new Core(layers);
    } finally {
      limits.release(more);
    }
  }

  private long addedShortcuts() {
    return layers.shortcuts.count() - builtShortcuts;
  }
}
