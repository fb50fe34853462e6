package kor.tools.planner;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How much a walker minds the time, against the ways that it is spent on. */
enum Pace {
  PLEASANT(0.75),
  BALANCED(2),
  QUICK(12);

  /** The best place of its kind is worth this much more walking on quiet ways than the poorest. */
  private static final double MINUTES_FOR_THE_BEST = 30;

  /** What any minute costs, a wait too, where the objective of a quiet minute's walk is 1. */
  private final double price;

  Pace(double price) {
    this.price = price;
  }

  static Pace named(@Nullable String name) {
    if (name == null) {
      return BALANCED;
    }
    return Arrays.stream(values())
        .filter(pace -> pace.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> RefusedRequest.bad("The pace is pleasant, balanced or quick."));
  }

  double budgetPrice(Town town) {
    return price * town.objective().ofQuietMinute();
  }

  /** The cost of a stop at a place whose worth is 0. */
  double costOfPoorest(Town town) {
    return MINUTES_FOR_THE_BEST * (1 + price) * town.objective().ofQuietMinute();
  }
}
