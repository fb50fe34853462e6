package kor.snapshot;

import java.util.function.BooleanSupplier;

/** Waits for work in the background. The test's own timeout ends a wait that is in vain. */
public final class Eventually {
  private Eventually() {}

  public static void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(10);
    }
  }
}
