package kor.tools.paper;

import java.util.List;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Selection;
import kor.search.scaling.Strategies;

/**
 * One point of an experiment.
 *
 * @param keywordCounts the sizes of the queries that are pooled
 * @param slack the budget as a multiple of the least that the query needs
 * @param onlyFinishing leaves out the queries that OSScaling or BucketBound does not finish with
 *     default parameters, whose times would show the cut-off and not the parameter
 */
record Setting(
    Method method,
    Strategies strategies,
    Selection selection,
    List<Integer> keywordCounts,
    double slack,
    boolean onlyFinishing) {

  private static final double DEFAULT_SLACK = 2;

  static Setting of(Algorithm algorithm, List<Integer> keywordCounts) {
    return new Setting(
        Method.of(algorithm), Strategies.BOTH, Selection.BEST, keywordCounts, DEFAULT_SLACK, false);
  }

  Setting whereFinishing() {
    return new Setting(method, strategies, selection, keywordCounts, slack, true);
  }

  Setting withKeywords(List<Integer> counts) {
    return new Setting(method, strategies, selection, counts, slack, onlyFinishing);
  }

  Setting withSlack(double other) {
    return new Setting(method, strategies, selection, keywordCounts, other, onlyFinishing);
  }

  Setting withoutStrategies() {
    return new Setting(method, Strategies.NONE, selection, keywordCounts, slack, onlyFinishing);
  }

  Setting withTop(int k, boolean loops) {
    return new Setting(
        method, strategies, Selection.top(k, loops), keywordCounts, slack, onlyFinishing);
  }

  Setting withEpsilon(double epsilon) {
    return with(epsilon, method.beta(), method.alpha());
  }

  /** Section 4.2.3: the ε with which this algorithm guarantees that ratio to the optimum. */
  Setting withGuarantee(double ratio) {
    return withEpsilon(
        1 - (method.algorithm() == Algorithm.BUCKET_BOUND ? method.beta() : 1) / ratio);
  }

  Setting withBeta(double beta) {
    return with(method.epsilon(), beta, method.alpha());
  }

  Setting withAlpha(double alpha) {
    return with(method.epsilon(), method.beta(), alpha);
  }

  private Setting with(double epsilon, double beta, double alpha) {
    Method other = new Method(method.algorithm(), epsilon, beta, alpha, method.keep());
    return new Setting(other, strategies, selection, keywordCounts, slack, onlyFinishing);
  }
}
