package kor.hours;

/** A value says something that a calendar and a clock cannot settle, or can be read in two ways. */
final class Unjudgeable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unjudgeable() {
    super(null, null, false, false);
  }

  static void unless(boolean judgeable) {
    if (!judgeable) {
      throw new Unjudgeable();
    }
  }
}
