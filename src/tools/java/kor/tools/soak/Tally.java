package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What has happened, counted from many threads. */
final class Tally {
  private static final int EXAMPLES_OF_FAULTS = 20;
  private static final String FAULTS = "faults";

  private final Map<String, Long> counts = new TreeMap<>(Map.of(FAULTS, 0L));
  private final Map<String, List<Long>> delays = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  synchronized void count(String event) {
    counts.merge(event, 1L, Long::sum);
  }

  /** Keeps the highest value, and 0 at least. */
  synchronized void most(String figure, long value) {
    counts.merge(figure, Math.max(0, value), Math::max);
  }

  synchronized void delay(String event, long millis) {
    delays.computeIfAbsent(event, unused -> new ArrayList<>()).add(millis);
  }

  synchronized void fault(String description) {
    count(FAULTS);
    if (faults.size() < EXAMPLES_OF_FAULTS) {
      faults.add(description);
    }
  }

  synchronized long countOf(String event) {
    return counts.getOrDefault(event, 0L);
  }

  synchronized List<String> faults() {
    return List.copyOf(faults);
  }

  synchronized String toMarkdown() {
    StringBuilder text = new StringBuilder("| Event | Count |\n|---|---:|\n");
    counts.forEach((event, count) -> text.append("| %s | %d |\n".formatted(event, count)));
    text.append("\n| Stopped by | Calls | Median delay, ms | Worst, ms |\n|---|---:|---:|---:|\n");
    delays.forEach(
        (event, all) -> {
          List<Long> sorted = all.stream().sorted().toList();
          int size = sorted.size();
          text.append(
              "| %s | %d | %d | %d |\n"
                  .formatted(event, size, sorted.get(size / 2), sorted.get(size - 1)));
        });
    return text.toString();
  }
}
