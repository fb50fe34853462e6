package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Anchors;
import kor.graph.Extents;
import kor.graph.Location;
import kor.graph.Snapper;
import kor.input.Text;
import kor.limit.Limits;
import kor.snapshot.config.AttachRule;
import kor.snapshot.read.warning.StrandedNodes;

/**
 * The node at which routes meet each place of {@code attach}, and the places that have none.
 * Immutable.
 */
public final class AttachedPlaces {
  static final AttachedPlaces NONE = new AttachedPlaces(Anchors.EMPTY, new long[0], new long[0]);

  final Anchors anchors;

  // Ascending ids.
  private final long[] tooFar;
  private final long[] unlocated;

  private AttachedPlaces(Anchors anchors, long[] tooFar, long[] unlocated) {
    this.anchors = anchors;
    this.tooFar = tooFar;
    this.unlocated = unlocated;
  }

  static AttachedPlaces of(Contents.Parts parts, AttachRule rule, Limits limits) {
    if (!rule.isGiven()) {
      return NONE;
    }
    int[] places =
        IntStream.range(0, parts.graph().nodeCount()).filter(parts::isAttachable).toArray();
    return NONE.revised(places, parts, rule, limits);
  }

  /** The same as {@link #of} would give, at the cost of the places near the change. */
  AttachedPlaces following(
      ContentsEditor change, Contents.Parts parts, AttachRule rule, Limits limits) {
    if (!rule.isGiven()) {
      return this;
    }
    Contents.Parts last = change.last;
    Extents before = new Extents(last.graph(), limits);
    Extents after = new Extents(parts.graph(), limits);
    IntSet altered = before.heldBackBy(change.rewiredNodes);
    altered.addAll(after.heldBackBy(change.rewiredNodes));
    altered.removeIf(node -> before.of(node) == after.of(node));
    IntSet suspects = change.affectedNodes();
    for (int node : suspects.toIntArray()) {
      boolean hasMoved = !Objects.equals(last.locations().of(node), parts.locations().of(node));
      if (hasMoved && parts.isTravelled(node)) {
        altered.add(node);
      }
    }
    for (int node : altered.toIntArray()) {
      Stream.of(last.locations().of(node), parts.locations().of(node))
          .filter(Objects::nonNull)
          .distinct()
          .forEach(location -> addPlacesNear(location, parts, rule, suspects, limits));
    }
    return revised(suspects.toIntArray(), parts, rule, limits);
  }

  private static void addPlacesNear(
      Location location, Contents.Parts parts, AttachRule rule, IntSet places, Limits limits) {
    IntPredicate collect =
        node -> {
          if (parts.isAttachable(node)) {
            places.add(node);
          }
          return false;
        };
    parts.locations().anyWithin(location, rule.maxDistance(), collect, limits);
  }

  private AttachedPlaces revised(
      int[] suspects, Contents.Parts parts, AttachRule rule, Limits limits) {
    AnchorFinder finder = new AnchorFinder(parts, rule.maxDistance(), limits);
    Int2IntMap moved = new Int2IntOpenHashMap();
    LongSet judged = new LongOpenHashSet();
    LongSet far = new LongOpenHashSet();
    LongSet nowhere = new LongOpenHashSet();
    for (int place : suspects) {
      long id = parts.nodes().id(place);
      judged.add(id);
      int anchor = Snapper.NONE;
      if (parts.isAttachable(place) && !parts.isTravelled(place)) {
        Location location = parts.locations().of(place);
        anchor = location == null ? Snapper.NONE : finder.anchorOf(location);
        if (anchor == Snapper.NONE) {
          (location == null ? nowhere : far).add(id);
        }
      }
      int node = anchor == Snapper.NONE ? place : anchor;
      if (node != anchors.nodeOf(place)) {
        moved.put(place, node);
      }
    }
    return new AttachedPlaces(
        anchors.with(moved, parts.nodes()::id),
        StrandedNodes.replaced(tooFar, judged, far.toLongArray()),
        StrandedNodes.replaced(unlocated, judged, nowhere.toLongArray()));
  }

  long sizeInBytes() {
    return anchors.sizeInBytes() + (long) Long.BYTES * (tooFar.length + unlocated.length);
  }

  long bytesAddedTo(AttachedPlaces last) {
    return (anchors == last.anchors ? 0 : anchors.addedBytes())
        + (tooFar == last.tooFar ? 0 : (long) Long.BYTES * tooFar.length)
        + (unlocated == last.unlocated ? 0 : (long) Long.BYTES * unlocated.length);
  }

  List<String> warnings(Contents.Parts parts, AttachRule rule, Caller caller) {
    List<String> warnings = new ArrayList<>();
    if (tooFar.length > 0) {
      Snapper snapper = parts.snapper(caller.limits());
      boolean seemSwapped =
          Arrays.stream(tooFar)
              .limit(StrandedNodes.MOST_SHOWN)
              .mapToObj(id -> Objects.requireNonNull(parts.locations().of(parts.numberOf(id))))
              .anyMatch(location -> snapper.isNearIfSwapped(location, rule.maxDistance()));
      String reason =
          "further than its maxDistance of %s from the network"
              .formatted(Text.number(rule.maxDistance()));
      warnings.add(
          leftOut(tooFar, reason, caller)
              + (seemSwapped ? " Latitude and longitude seem to be swapped." : ""));
    }
    if (unlocated.length > 0) {
      warnings.add(leftOut(unlocated, "without a usable location", caller));
    }
    return warnings;
  }

  private static String leftOut(long[] ids, String reason, Caller caller) {
    return "attach leaves out %s %s, so no route leads there: %s."
        .formatted(
            ids.length == 1 ? "1 place" : ids.length + " places",
            reason,
            StrandedNodes.examples(ids, caller.transaction()));
  }
}
