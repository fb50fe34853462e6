package kor.snapshot.read.warning;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import kor.graph.KeywordIndex;
import kor.graph.KeywordIndex.Entry;
import kor.input.Text;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.AttachedPlaces;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import kor.snapshot.read.KeywordSources;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The nodes that have keywords but no relationship to travel, except those of {@link
 * AttachedPlaces}. Immutable.
 */
public final class StrandedNodes {
  public static final StrandedNodes NONE = new StrandedNodes(new long[0], List.of());
  public static final int MOST_SHOWN = 3;

  private record Loss(String key, long nodes) {}

  private static final Comparator<Loss> GREATEST_FIRST =
      Comparator.<Loss>comparingLong(loss -> -loss.nodes()).thenComparing(Loss::key);

  private final long[] ids;
  private final List<Loss> greatestLosses;

  private StrandedNodes(long[] ids, List<Loss> greatestLosses) {
    this.ids = ids;
    this.greatestLosses = greatestLosses;
  }

  /**
   * Judges some nodes anew. Only where one of them is or was stranded does it cost a pass over the
   * stranded nodes.
   *
   * @param links their category nodes are excused, since nobody means to travel to those
   */
  public StrandedNodes revised(
      LongSet suspects, ContentsView contents, List<KeywordLink> links, Caller caller) {
    long[] found =
        suspects.longStream().filter(id -> isStranded(id, contents, links, caller)).toArray();
    long[] all = replaced(ids, suspects, found);
    if (all == ids) {
      return this;
    }
    Map<String, Long> losses = new HashMap<>();
    for (long id : all) {
      caller.limits().step(1);
      contents
          .keywords()
          .keysAt(contents.numberOf(id))
          .forEach(key -> losses.merge(key, 1L, Long::sum));
    }
    return new StrandedNodes(
        all,
        losses.entrySet().stream()
            .map(loss -> new Loss(loss.getKey(), loss.getValue()))
            .sorted(GREATEST_FIRST)
            .limit(MOST_SHOWN)
            .toList());
  }

  /**
   * Ascending ids, with those that were found in place of the suspects. The same array if neither
   * touches it.
   */
  public static long[] replaced(long[] ids, LongSet suspects, long[] found) {
    if (found.length == 0
        && suspects.longStream().allMatch(id -> Arrays.binarySearch(ids, id) < 0)) {
      return ids;
    }
    return LongStream.concat(
            Arrays.stream(ids).filter(id -> !suspects.contains(id)), Arrays.stream(found))
        .sorted()
        .toArray();
  }

  public static String examples(long[] ids, Transaction transaction) {
    List<String> shown =
        Arrays.stream(ids)
            .limit(MOST_SHOWN)
            .mapToObj(id -> Ids.findNode(transaction, id))
            .filter(Objects::nonNull)
            .map(Text::of)
            .toList();
    return Text.examples(shown, ids.length);
  }

  private static boolean isStranded(
      long id, ContentsView contents, List<KeywordLink> links, Caller caller) {
    caller.limits().step(1);
    int number = contents.numberOf(id);
    if (number == Contents.ABSENT
        || contents.isTravelled(number)
        || contents.isAttachable(number)
        || !contents.keywords().hasKeywords(number)) {
      return false;
    }
    Node node = links.isEmpty() ? null : Ids.findNode(caller.transaction(), id);
    return node == null || links.stream().noneMatch(link -> isCategory(node, link, contents));
  }

  /** Without a direction, only travel tells the place from its category. */
  private static boolean isCategory(Node node, KeywordLink link, ContentsView contents) {
    return KeywordSources.anyLinkedTo(
        node, link, place -> link.direction() != Direction.BOTH || isTravelled(place, contents));
  }

  public static boolean isTravelled(long id, ContentsView contents) {
    int number = contents.numberOf(id);
    return number != Contents.ABSENT && contents.isTravelled(number);
  }

  public long sizeInBytes() {
    return (long) Long.BYTES * ids.length;
  }

  /** {@code lacking} completes "keywords but no ...". */
  public void warn(
      String lacking, KeywordIndex keywords, Transaction transaction, List<String> warnings) {
    if (ids.length == 0) {
      return;
    }
    List<String> losses = new ArrayList<>();
    for (Loss loss : greatestLosses) {
      Entry keyword = keywords.entry(loss.key());
      losses.add(
          "%s (%s of %s)"
              .formatted(Text.of(keyword.spelling()), loss.nodes(), keyword.nodes().length));
    }
    warnings.add(
        "%s keywords but no %s, so no route leads there: %s. Most affected: %s."
            .formatted(
                ids.length == 1 ? "1 node has" : ids.length + " nodes have",
                lacking,
                examples(ids, transaction),
                String.join(", ", losses)));
  }
}
