package kor.tools.osm;

import java.time.Duration;
import java.util.function.Consumer;

/** Tells how far long work has come. Work that ends soon prints nothing. */
public final class Progress {
  private final Consumer<String> lines;
  private final long intervalNanos;
  private long lastSpoke = System.nanoTime();

  public Progress(Consumer<String> lines, Duration interval) {
    this.lines = lines;
    this.intervalNanos = interval.toNanos();
  }

  public static Progress silent() {
    return new Progress(line -> {}, Duration.ofDays(1));
  }

  void at(String work, long done, long total) {
    long now = System.nanoTime();
    if (now - lastSpoke >= intervalNanos) {
      lastSpoke = now;
      // A pipe has no size.
      lines.accept("  " + work + (total > 0 ? ": " + 100 * done / total + "%" : "..."));
    }
  }
}
