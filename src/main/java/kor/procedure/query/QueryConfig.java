package kor.procedure.query;

import java.util.List;
import kor.input.Options;
import kor.input.UserError;
import kor.input.Values;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/** A checked query config. */
public record QueryConfig(
    Method method,
    long timeoutMillis,
    boolean ordered,
    List<?> avoid,
    boolean endAnywhere,
    boolean loops,
    double maxOverlap) {

  public static final List<String> KEYS =
      List.of(
          "algorithm",
          "epsilon",
          "beta",
          "alpha",
          "keep",
          "timeoutMillis",
          "ordered",
          "avoid",
          "endAnywhere",
          "loops",
          "maxOverlap");

  private static final long DEFAULT_TIMEOUT_MILLIS = 10_000;
  private static final int MOST_ROUTES = 1000;

  static QueryConfig parse(@Nullable Object map) {
    Options options = new Options("query config", map, KEYS);
    return new QueryConfig(
        method(options),
        options.millis("timeoutMillis", DEFAULT_TIMEOUT_MILLIS, 1),
        options.flag("ordered"),
        Values.items(options.get("avoid")),
        options.flag("endAnywhere"),
        options.flag("loops"),
        share(options, "maxOverlap", 1));
  }

  private static Method method(Options options) {
    Method usual = Method.of(options.choice("algorithm", Algorithm.EXACT, Algorithm::key));
    return new Method(
        usual.algorithm(),
        options.number("epsilon", usual.epsilon(), e -> e > 0 && e < 1, "above 0 and below 1"),
        options.number(
            "beta", usual.beta(), b -> b > 1 && Double.isFinite(b), "a finite number above 1"),
        share(options, "alpha", usual.alpha()),
        options.choice("keep", usual.keep()));
  }

  private static double share(Options options, String key, double fallback) {
    return options.number(key, fallback, value -> value >= 0 && value <= 1, "a number from 0 to 1");
  }

  public Selection top(@Nullable Long k) {
    if (k == null || k < 1 || k > MOST_ROUTES) {
      throw UserError.expected("k", "a whole number from 1 to " + MOST_ROUTES, k);
    }
    return Selection.top(k.intValue(), loops, maxOverlap);
  }
}
