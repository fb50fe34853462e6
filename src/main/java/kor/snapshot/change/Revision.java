package kor.snapshot.change;

/**
 * A point in the life of a transaction.
 *
 * @param transaction tells the transactions of a database apart
 * @param writes grows with every write of data, from 0
 */
public record Revision(long transaction, long writes) {

  public boolean hasWrites() {
    return writes > 0;
  }
}
