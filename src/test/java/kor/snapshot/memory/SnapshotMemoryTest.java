package kor.snapshot.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kor.snapshot.memory.SnapshotMemory.Evictable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotMemoryTest {
  private static final int PART = 10;

  private final SnapshotMemory memory = new SnapshotMemory(4 * PART);
  private final List<String> lost = new ArrayList<>();

  private final class FourParts implements SnapshotMemory.Holder {
    @Override
    public void dropCaches() {
      lose("rows");
    }

    @Override
    public Stream<Evictable> indexes() {
      return Stream.of(new Evictable(3, () -> lose("busy")), new Evictable(2, () -> lose("idle")));
    }

    @Override
    public Stream<Evictable> evictables() {
      return lost.contains("map") ? Stream.of() : Stream.of(new Evictable(1, () -> lose("map")));
    }

    @Override
    public long reclaimableBytes() {
      return memory.pool().used();
    }
  }

  private void lose(String part) {
    lost.add(part);
    memory.pool().release(PART);
  }

  @ParameterizedTest
  @CsvSource({"1, rows", "11, rows idle", "21, rows idle busy", "31, rows idle busy map"})
  void noMoreGivesWayThanIsNeeded(long bytes, String expected) {
    assertThat(memory.pool().tryReserve(4 * PART)).isTrue();
    memory.register(new FourParts());

    assertThat(memory.tryReserve(bytes)).isTrue();

    assertThat(String.join(" ", lost)).isEqualTo(expected);
  }
}
