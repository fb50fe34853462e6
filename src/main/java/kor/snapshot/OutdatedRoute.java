package kor.snapshot;

/**
 * A route found in a snapshot uses a node or relationship that is no longer there, or is hidden
 * from the caller.
 */
final class OutdatedRoute extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OutdatedRoute() {
    super(null, null, false, false);
  }
}
