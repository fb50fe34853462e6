package kor.limit;

/** A share of the heap, asked before each large allocation. */
public interface MemoryAccount {
  MemoryAccount UNLIMITED =
      new MemoryAccount() {
        @Override
        public boolean tryReserve(long bytes) {
          return true;
        }

        @Override
        public void release(long bytes) {}
      };

  /** Takes the bytes, or takes nothing and returns false. */
  boolean tryReserve(long bytes);

  void release(long bytes);
}
