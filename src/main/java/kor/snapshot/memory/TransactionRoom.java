package kor.snapshot.memory;

/**
 * Shares a heap between transactions and snapshots. Neo4j's limit on transactions takes the rest of
 * the heap to be nearly empty, so what snapshots hold must come out of it.
 *
 * @param limit {@code dbms.memory.transaction.total.max}; 0 for none
 */
record TransactionRoom(long heap, long limit) {
  /** The share of the heap that Neo4j's default holds to be safe. */
  private static final int SAFE_PERCENT = 70;

  /** How much of the limit transactions lose to snapshots of this size. */
  long takenBy(long snapshotBytes) {
    // A limit below the safe share has left room for snapshots already.
    long together = Math.max(limit, heap / 100 * SAFE_PERCENT);
    // Snapshots that were allowed most of the heap must not shut out every transaction.
    long least = Math.max(0, heap - snapshotBytes) / 2;
    return Math.max(0, limit - Math.max(together - snapshotBytes, least));
  }
}
