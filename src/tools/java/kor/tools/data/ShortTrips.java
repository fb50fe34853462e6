package kor.tools.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.measure.Sample;

/** Round trips with common keywords, whose work should not depend on the size of the graph. */
public final class ShortTrips {
  private static final int COMMON_KEYWORDS = 30;
  private static final int KEYWORDS = 3;

  /** In mean edges. */
  private static final int BUDGET = 60;

  private ShortTrips() {}

  /** Always the same ones. Their optima are not known, and so are NaN. */
  public static List<KnownQuery> draw(DataSet data, int count) {
    List<String> common = data.commonestKeywords(COMMON_KEYWORDS);
    double budget = BUDGET * new Sample(data.graph().forward().budget).mean();
    SplittableRandom random = new SplittableRandom(1);
    List<KnownQuery> trips = new ArrayList<>();
    while (trips.size() < count) {
      int home = random.nextInt(data.graph().nodeCount());
      List<String> words = random.ints(KEYWORDS, 0, common.size()).mapToObj(common::get).toList();
      trips.add(new KnownQuery("short " + trips.size(), home, home, budget, words, Double.NaN));
    }
    return trips;
  }
}
