package kor.tools.planner;

/** A request that is not served, with its HTTP status and a sentence for the user. */
final class RefusedRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  RefusedRequest(int status, String message) {
    super(message);
    this.status = status;
  }

  static RefusedRequest bad(String message) {
    return new RefusedRequest(400, message);
  }

  int status() {
    return status;
  }
}
