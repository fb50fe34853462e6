package kor.procedure.query;

import java.util.List;
import java.util.stream.Stream;
import kor.input.Options;
import kor.input.UserError;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/** How the query config of {@code kor.tradeOffs} differs from that of the other searches. */
public final class CurveConfig {
  private static final double DEFAULT_TOLERANCE = 0.01;

  public static final List<String> KEYS =
      Stream.concat(Request.KEYS.stream(), Stream.of("tolerance")).toList();

  /** Those of top-k and of the paper's algorithms. */
  private static final List<String> REFUSED =
      List.of("loops", "maxOverlap", "differBy", "epsilon", "beta", "alpha", "keep");

  private CurveConfig() {}

  static Options of(@Nullable Object map) {
    Options config = new Options("query config", map, KEYS);
    List<String> refused = REFUSED.stream().filter(key -> config.get(key) != null).toList();
    if (!refused.isEmpty()) {
      throw UserError.argument(
          "kor.tradeOffs does not support %s. Leave %s out; tolerance sets how close rows may be."
              .formatted(String.join(", ", refused), refused.size() == 1 ? "it" : "them"));
    }
    if (config.get("budgetPrice") != null) {
      throw UserError.argument(
          "kor.tradeOffs does not support budgetPrice, since its rows show what each budget buys. Leave it out, or use kor.optimalRoute.");
    }
    return config;
  }

  static Selection selection(Options config) {
    return Selection.curve(
        config.number(
            "tolerance",
            DEFAULT_TOLERANCE,
            share -> share >= 0 && Double.isFinite(share),
            "a finite number, at least 0"));
  }
}
