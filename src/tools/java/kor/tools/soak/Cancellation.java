package kor.tools.soak;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.neo4j.driver.Query;
import org.neo4j.driver.TransactionConfig;

/** How a call is cut short if it still runs after {@code millis}. */
record Cancellation(Means means, long millis) {
  /** What a call gets that nobody means to cancel: the default of {@code timeoutMillis}. */
  static final Cancellation USUAL = new Cancellation(Means.TIMEOUT_MILLIS, 10_000);

  private static final long NEVER = Duration.ofHours(1).toMillis();

  /** Each has the words by which its error code, and the reason in its message, are known. */
  enum Means {
    TERMINATE("TERMINATE TRANSACTIONS", "Transaction.Terminated", "terminated by the user"),
    TRANSACTION_TIMEOUT(
        "transaction timeout", "Transaction.TransactionTimedOut", "within the timeout specified"),
    TIMEOUT_MILLIS("timeoutMillis", "Procedure.ProcedureTimedOut", "timeoutMillis");

    final String title;
    private final String code;
    private final String reason;

    Means(String title, String code, String reason) {
      this.title = title;
      this.code = code;
      this.reason = reason;
    }

    /** A transaction that ends while Neo4j sets a call up, before kor runs, gets another code. */
    boolean explains(String errorCode, String message) {
      return errorCode.contains(code)
          || (message.startsWith("Unable to inject component") && message.contains(reason));
    }
  }

  static Cancellation within(int millis, Random random) {
    List<Means> all = List.of(Means.values());
    return new Cancellation(all.get(random.nextInt(all.size())), 1 + random.nextInt(millis));
  }

  /** One call in five is cancelled early. */
  static Cancellation sometimesEarly(Random random) {
    return random.nextInt(5) == 0 ? within(100, random) : USUAL;
  }

  /** Terminates the transactions whose time has come. */
  static Query terminateDue() {
    return new Query(
        """
        SHOW TRANSACTIONS YIELD transactionId AS id, metaData WHERE metaData.terminateAt <= $now
        TERMINATE TRANSACTIONS id YIELD transactionId RETURN transactionId
        """,
        Map.of("now", System.currentTimeMillis()));
  }

  Map<String, Object> queryConfig() {
    return Map.of("timeoutMillis", means == Means.TIMEOUT_MILLIS ? millis : NEVER);
  }

  TransactionConfig transactionConfig() {
    TransactionConfig.Builder config = TransactionConfig.builder();
    return switch (means) {
      case TERMINATE ->
          config.withMetadata(Map.of("terminateAt", System.currentTimeMillis() + millis)).build();
      case TRANSACTION_TIMEOUT -> config.withTimeout(Duration.ofMillis(millis)).build();
      case TIMEOUT_MILLIS -> config.build();
    };
  }
}
