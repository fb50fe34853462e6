package kor.plan;

/** The chosen algorithm cannot honour an option. The message is meant for the user. */
public final class UnsupportedOption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnsupportedOption(String message) {
    super(message);
  }
}
