package kor.limit;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time, memory and cancellation of one piece of work on one thread. */
public final class Limits {
  private static final int STEPS_BETWEEN_CHECKS = 4096;

  private final long startNanos = System.nanoTime();
  private final Runnable cancellation;
  private final MemoryAccount memory;
  private long timeoutNanos;
  private long lastStep = Long.MAX_VALUE;
  private long reserved;
  private long checkedSteps;
  private long stepsUntilCheck;

  /** {@code cancellation} throws, with an exception of its own, once the caller has given up. */
  public Limits(long timeoutMillis, Runnable cancellation, MemoryAccount memory) {
    this.timeoutNanos = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
    this.cancellation = cancellation;
    this.memory = memory;
  }

  public static Limits none() {
    return ofMillis(Long.MAX_VALUE);
  }

  public static Limits ofMillis(long timeoutMillis) {
    return new Limits(timeoutMillis, () -> {}, MemoryAccount.UNLIMITED);
  }

  /** Throws {@link LimitReached} after the timeout, or whatever the cancellation throws. */
  public void check() {
    cancellation.run();
    if (System.nanoTime() - startNanos > timeoutNanos || steps() > lastStep) {
      throw new LimitReached(Limit.TIME);
    }
  }

  /** Counts small steps of a hot loop, and checks once in a few thousand. */
  public void step(long steps) {
    stepsUntilCheck -= steps;
    if (stepsUntilCheck < 0) {
      checkedSteps += STEPS_BETWEEN_CHECKS - stepsUntilCheck;
      stepsUntilCheck = STEPS_BETWEEN_CHECKS;
      check();
    }
  }

  /** The steps counted so far: a measure of work that is the same in every run. */
  public long steps() {
    return checkedSteps - stepsUntilCheck;
  }

  /** Runs work for which the timeout comes after half of the time that is left. */
  public <T extends @Nullable Object> T inHalfTheTime(Supplier<T> work) {
    long whole = timeoutNanos;
    timeoutNanos -= Math.max(0, whole - (System.nanoTime() - startNanos)) / 2;
    try {
      return work.get();
    } finally {
      timeoutNanos = whole;
    }
  }

  /** Runs work for which the timeout also comes after about so many more steps. */
  public <T extends @Nullable Object> T withinSteps(long steps, Supplier<T> work) {
    long outer = lastStep;
    lastStep = steps() + Math.min(outer - steps(), steps);
    try {
      return work.get();
    } finally {
      lastStep = outer;
    }
  }

  /** Call before allocating; throws {@link LimitReached} if the bytes are not to be had. */
  public void reserve(long bytes) {
    if (!memory.tryReserve(bytes)) {
      throw new LimitReached(Limit.MEMORY);
    }
    reserved += bytes;
  }

  public void release(long bytes) {
    reserved -= bytes;
    memory.release(bytes);
  }

  public long reserved() {
    return reserved;
  }

  /** Gives back all that was reserved since {@link #reserved()} returned {@code mark}. */
  public void releaseTo(long mark) {
    release(reserved - mark);
  }
}
