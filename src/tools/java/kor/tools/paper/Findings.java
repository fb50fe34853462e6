package kor.tools.paper;

import static kor.search.Algorithm.BUCKET_BOUND;
import static kor.search.Algorithm.GREEDY_1;
import static kor.search.Algorithm.GREEDY_2;
import static kor.search.Algorithm.OS_SCALING;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kor.search.Algorithm;

/** The figures that answer the paper's headline claims. */
final class Findings {
  private Findings() {}

  static String of(Bench bench, List<Integer> allCounts, List<Integer> smallCounts) {
    StringBuilder text = new StringBuilder("\n" + bench.name() + "\n");
    Setting scaling = Setting.of(OS_SCALING, allCounts);
    Setting buckets = Setting.of(BUCKET_BOUND, allCounts);
    text.append(speedUp("bucketBound over osScaling", bench, scaling, buckets));
    for (Algorithm algorithm : List.of(OS_SCALING, BUCKET_BOUND)) {
      Setting with = Setting.of(algorithm, smallCounts);
      text.append(
          speedUp("strategies in " + algorithm.key(), bench, with.withoutStrategies(), with));
    }
    for (Algorithm algorithm : List.of(OS_SCALING, BUCKET_BOUND, GREEDY_1, GREEDY_2)) {
      List<Outcome> outcomes = bench.outcomes(Setting.of(algorithm, allCounts));
      text.append(
          String.format(
              Locale.ROOT,
              "- %s: ratio %.3f, at worst %.3f; %.0f%% cut off; %.0f%% without a feasible route%n",
              algorithm.key(),
              Measure.RATIO.of(outcomes),
              outcomes.stream()
                  .filter(Outcome::isAnswered)
                  .mapToDouble(Outcome::ratio)
                  .max()
                  .orElse(Double.NaN),
              Measure.CUT_OFF.of(outcomes),
              Measure.FAILED.of(outcomes)));
    }
    return text.toString();
  }

  /** A time that was cut off says nothing about a ratio, so only finished pairs count. */
  private static String speedUp(String what, Bench bench, Setting slow, Setting fast) {
    List<Outcome> before = bench.outcomes(slow);
    List<Outcome> after = bench.outcomes(fast);
    List<Integer> finished =
        IntStream.range(0, before.size())
            .filter(i -> !before.get(i).cutOff() && !after.get(i).cutOff())
            .boxed()
            .toList();
    return String.format(
        Locale.ROOT,
        "- %s: %.1f times in total on the %d of %d queries that both finished; cut-offs %d to %d%n",
        what,
        finished.stream().mapToDouble(i -> before.get(i).millis()).sum()
            / finished.stream().mapToDouble(i -> after.get(i).millis()).sum(),
        finished.size(),
        before.size(),
        before.stream().filter(Outcome::cutOff).count(),
        after.stream().filter(Outcome::cutOff).count());
  }
}
