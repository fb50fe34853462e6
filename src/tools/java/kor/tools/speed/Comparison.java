package kor.tools.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/**
 * This build against another. Each call runs in one and then at once in the other, so a slow host
 * slows both alike. Their answers must agree.
 */
final class Comparison {
  private static final int FEWEST_ROUNDS = 3;
  private static final double MILLIS_OF_WARM_UP = 1000;
  private static final double MILLIS_OF_ROUNDS = 1500;

  /** One call in both builds, with its times so far. */
  private record Pair(
      Supplier<String> ours,
      Supplier<String> theirs,
      List<Double> ourMillis,
      List<Double> theirMillis) {
    /** The second of two runs finds the caches warm, so the builds take turns to go first. */
    void time(boolean oursFirst) {
      String[] answers = new String[2];
      Runnable own = () -> ourMillis.add(Sample.millisOf(() -> answers[0] = ours.get()));
      Runnable other = () -> theirMillis.add(Sample.millisOf(() -> answers[1] = theirs.get()));
      (oursFirst ? own : other).run();
      (oursFirst ? other : own).run();
      if (!answers[0].equals(answers[1])) {
        throw new IllegalStateException(
            "This build answers %s, the other %s".formatted(answers[0], answers[1]));
      }
    }
  }

  private Comparison() {}

  static void print(Path checkout, Pattern wanted) throws Exception {
    try (Build other = Build.of(checkout);
        Build own = Build.running()) {
      Table table =
          new Table(
              "Against " + checkout + ": mean ms",
              "Row",
              "Calls",
              "This build",
              "The other",
              "Ratio");
      for (String row : own.rowNames()) {
        if (other.rowNames().contains(row) && wanted.matcher(row).find()) {
          List<Supplier<String>> ours = own.calls(row);
          List<Supplier<String>> theirs = other.calls(row);
          measure(ours, theirs, 1, MILLIS_OF_WARM_UP);
          List<Pair> pairs = measure(ours, theirs, FEWEST_ROUNDS, MILLIS_OF_ROUNDS);
          double ourMean = Sample.of(pairs, pair -> median(pair.ourMillis)).mean();
          double theirMean = Sample.of(pairs, pair -> median(pair.theirMillis)).mean();
          table.row(row, pairs.size(), ourMean, theirMean, ourMean / theirMean);
        }
      }
    }
  }

  private static List<Pair> measure(
      List<Supplier<String>> ours, List<Supplier<String>> theirs, int fewestRounds, double millis) {
    List<Pair> pairs = new ArrayList<>();
    for (int call = 0; call < ours.size(); call++) {
      pairs.add(new Pair(ours.get(call), theirs.get(call), new ArrayList<>(), new ArrayList<>()));
    }
    long start = System.nanoTime();
    for (int round = 0;
        round < fewestRounds || (System.nanoTime() - start) / 1e6 < millis;
        round++) {
      for (int call = 0; call < pairs.size(); call++) {
        pairs.get(call).time((round + call) % 2 == 0);
      }
    }
    return pairs;
  }

  private static double median(List<Double> millis) {
    return Sample.of(millis, each -> each).median();
  }
}
