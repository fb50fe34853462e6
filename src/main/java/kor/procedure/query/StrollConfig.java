package kor.procedure.query;

import java.util.List;
import java.util.stream.Stream;
import kor.input.Options;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/** How the query config of {@code kor.strolls} differs from that of the other searches. */
public final class StrollConfig {
  static final double DEFAULT_OVERLAP = 0.5;

  public static final List<String> KEYS =
      Stream.concat(Request.KEYS.stream(), Stream.of("seed")).toList();

  /** Those of rankings and of the paper's algorithms. */
  private static final List<String> REFUSED =
      List.of("algorithm", "epsilon", "beta", "alpha", "keep", "loops", "differBy", "minimize");

  private StrollConfig() {}

  public static Options of(@Nullable Object map) {
    Options config = new Options("query config", map, KEYS);
    List<String> refused = REFUSED.stream().filter(key -> config.get(key) != null).toList();
    if (!refused.isEmpty()) {
      throw UserError.argument(
          "kor.strolls does not support %s. Leave %s out."
              .formatted(String.join(", ", refused), refused.size() == 1 ? "it" : "them"));
    }
    if (config.flag("endAnywhere")) {
      throw UserError.argument(
          "kor.strolls does not support endAnywhere. Pass a target, or the source again for a loop.");
    }
    return config;
  }

  public static long seed(Options config) {
    // A double would round the large ones.
    return config.get("seed") instanceof Long seed
        ? seed
        : (long)
            config.number(
                "seed", 0, n -> Double.isFinite(n) && n == Math.rint(n), "a whole number");
  }
}
