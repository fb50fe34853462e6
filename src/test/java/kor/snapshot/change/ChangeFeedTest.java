package kor.snapshot.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.snapshot.config.ConfigInterest;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.memory.MemoryPool;
import kor.testing.Heap;
import org.junit.jupiter.api.Test;

/** Commits that stay half applied for as long as a test likes, which a database's do not. */
class ChangeFeedTest {
  private static final Interest ROADS =
      new ConfigInterest(
          GraphConfig.parse(Map.of("relationshipTypes", "ROAD", "nodeLabels", "Place")));

  private static final class Source implements CommitSource {
    final Set<Long> unapplied = new HashSet<>();
    long last = 10;

    @Override
    public long lastCommitted() {
      return last;
    }

    @Override
    public long lastApplied() {
      return unapplied.stream().mapToLong(id -> id - 1).min().orElse(last);
    }

    @Override
    public LongPredicate applied() {
      return id -> !unapplied.contains(id);
    }

    @Override
    public Runnable listen(Listener listener) {
      return () -> {};
    }
  }

  private record Slow(Change announced, boolean hasGrown) implements CommitSource.Commit {
    @Override
    public OptionalLong id() {
      return OptionalLong.empty();
    }

    @Override
    public void reportIfApplied() {}
  }

  private final Source source = new Source();
  private final MemoryPool pool = new MemoryPool(4 << 20);
  private final ChangeFeed feed = new ChangeFeed(source, pool, transaction -> {});
  private final Watch watch = feed.watch(ROADS, Limits.none());

  private static Change edit(String type, int relationships) {
    Change change = new Change(new Revision(1, 1));
    for (int id = 0; id < relationships; id++) {
      change.addRelationshipKey(type, "objective", id, id);
    }
    return change;
  }

  private static Change deletion(long from, long to) {
    Change change = edit("ROAD", 1);
    LongStream.range(from, to).forEach(change.deletedRelationships::add);
    return change;
  }

  private void beginToApply(Change change, boolean hasGrown) {
    feed.committing(new Slow(change, hasGrown));
    source.unapplied.add(++source.last);
  }

  private void commit(Change change) {
    feed.committed(change, ++source.last);
  }

  private Standing standing() {
    watch.awaitQuickCommits(source.last, Limits.ofMillis(1900));
    return watch.standingAt(source.last);
  }

  private List<Watch> watches(int count) {
    return Stream.generate(() -> feed.watch(ROADS, Limits.none())).limit(count).toList();
  }

  @Test
  void aSlowEditIsAChangeThatHasNoAgeAndReusesNoId() {
    beginToApply(edit("ROAD", 1), false);
    commit(deletion(50, 51));

    assertThat(standing().isUnchanged()).isFalse();
    assertThat(standing().mayHaveReusedRelationship(0)).isFalse();
    assertThat(watch.standingAt(source.last - 1).millisStale()).isZero();
  }

  @Test
  void slowCommitsElsewhereAreNoChange() {
    beginToApply(edit("OTHER", 1), false);
    beginToApply(edit("OTHER", 1), false);

    assertThat(standing().isUnchanged()).isTrue();
  }

  @Test
  void oneThatATriggerAddedToMayBe() {
    beginToApply(edit("OTHER", 1), true);

    assertThat(standing().isUnchanged()).isFalse();
    assertThat(standing().mayHaveReusedRelationship(0)).isFalse();
  }

  @Test
  void whatASlowCommitDeletesMayBeReusedByALaterOne() {
    beginToApply(deletion(7, 8), false);
    Change creation = edit("OTHER", 0);
    creation.newOrDeleted("OTHER").ids().add(7);
    commit(creation);

    assertThat(standing().mayHaveReusedRelationship(7)).isTrue();
    assertThat(standing().mayHaveReusedRelationship(8)).isFalse();
  }

  @Test
  void aCommitInFlightExcusesNoneThatIsOver() {
    source.last++;
    feed.committing(new Slow(edit("OTHER", 1), false));

    assertThat(standing().isUnchanged()).isFalse();
    assertThat(standing().mayHaveReusedNode(0)).isTrue();
  }

  @Test
  void everyWaitEndsWithTheTimeout() {
    beginToApply(edit("ROAD", 1), false);

    assertThatThrownBy(() -> watch.awaitSlowCommits(source.last, Limits.ofMillis(1)))
        .isInstanceOf(LimitReached.class);
    assertThatThrownBy(() -> feed.watch(ROADS, Limits.ofMillis(1)))
        .isInstanceOf(LimitReached.class);
  }

  @Test
  void watchesShareTheRecordOfDeletions() {
    List<Watch> many = watches(200);
    long before = Heap.sizeOf(feed);

    commit(deletion(0, 4000));

    assertThat(many).allMatch(each -> each.sawRelationshipDeleted(3999));
    assertThat(Heap.sizeOf(feed) - before).isLessThan(500_000);
  }

  @Test
  void aForgottenDeletionMattersOnlyToOlderWatches() {
    commit(deletion(0, 1));
    Watch later = feed.watch(ROADS, Limits.none());
    commit(deletion(1, 1 + Deletions.MOST_KEPT));

    assertThat(standing().mayHaveReusedRelationship(0)).isTrue();
    assertThat(later.standingAt(source.last).mayHaveReusedRelationship(0)).isFalse();
    assertThat(later.sawRelationshipDeleted(1)).isTrue();
  }

  @Test
  void backlogsAreCountedAndGivenUpWhereTheyDoNotFit() {
    List<Watch> many = watches(200);
    long before = Heap.sizeOf(feed);

    commit(edit("ROAD", 1000));

    assertThat((double) pool.used() / (double) (Heap.sizeOf(feed) - before)).isBetween(0.95, 1.05);
    assertThat(pool.used()).isBetween(pool.capacity() / 2, pool.capacity());
    assertThat(many).anyMatch(Watch::mayBeFollowed).anyMatch(each -> !each.mayBeFollowed());
    many.forEach(Watch::close);
    watch.close();
    assertThat(pool.used()).isZero();
  }

  @Test
  void aSmallBacklogIsKeptAlthoughCachesFillTheMemory() {
    assertThat(pool.tryReserve(pool.capacity())).isTrue();

    commit(edit("ROAD", 10));

    assertThat(watch.mayBeFollowed()).isTrue();
  }
}
