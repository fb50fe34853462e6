package kor.tools.soak;

/** Something that fails the soak. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Fault(String message) {
    super(message);
  }

  static void unless(boolean holds, String otherwise) {
    if (!holds) {
      throw new Fault(otherwise);
    }
  }
}
