package kor.testing;

import org.openjdk.jol.info.GraphLayout;

/**
 * Measures objects with JOL, which reads its options once in a JVM, so all tests must come here.
 */
public final class Heap {
  static {
    // JOL cannot otherwise look inside records.
    System.setProperty("jol.magicFieldOffset", "true");
  }

  private Heap() {}

  /** The bytes of these objects and of all that they refer to. */
  public static long sizeOf(Object... roots) {
    return GraphLayout.parseInstance(roots).totalSize();
  }
}
