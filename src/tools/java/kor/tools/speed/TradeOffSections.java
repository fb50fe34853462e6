package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import java.util.List;
import java.util.stream.IntStream;
import kor.search.Selection;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.KnownCurve;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.speed.Track.Timing;

/** What a trade-off curve costs: whole on a large graph, and thinned against a single query. */
final class TradeOffSections {
  private static final Selection WHOLE = Selection.curve(0);
  private static final Selection USUAL = Selection.curve(0.01);
  private static final int KEYWORDS = 4;

  private TradeOffSections() {}

  static void wholeCurves(Track indexed) {
    List<KnownCurve> curves = KnownCurve.of(indexed.data.name());
    Timing timing = indexed.time(curves, curve -> solve(indexed, curve));
    double d = timing.dijkstraMillis();
    Sample rows = Sample.of(curves, KnownCurve::routes);
    new Table(
            "Whole trade-off curves without keywords, with the index, in ms (D)",
            "Graph",
            "Median rows",
            "Most rows",
            "Median",
            "Mean",
            "Worst")
        .row(
            indexed.data.name(),
            rows.median(),
            rows.worst(),
            inD(timing.millis().median(), d),
            inD(timing.millis().mean(), d),
            inD(timing.millis().worst(), d));
  }

  private static void solve(Track track, KnownCurve known) {
    KnownCurve found = known.as(track.plan(known.query(), WHOLE));
    if (!found.equals(known)) {
      throw new IllegalStateException(track.data.name() + ": got " + found + " for " + known);
    }
  }

  static void againstSingleQueries(List<Track> tracks) {
    Table table =
        new Table(
            "Trade-off curves with %d keywords and the default tolerance".formatted(KEYWORDS),
            "Graph",
            "Median rows",
            "Median ms",
            "In single queries, median",
            "Worst");
    for (Track track : tracks) {
      List<KnownQuery> queries =
          track.withKeywords(KEYWORDS).stream()
              .filter(query -> Double.isFinite(query.optimum()))
              .toList();
      Timing single = track.time(queries, Selection.BEST);
      Timing curve = track.time(queries, query -> rows(track, query));
      Sample ratios =
          new Sample(
              IntStream.range(0, queries.size())
                  .mapToDouble(i -> curve.millisByQuery().get(i) / single.millisByQuery().get(i))
                  .toArray());
      table.row(
          track.data.name(),
          Sample.of(queries, query -> rows(track, query)).median(),
          curve.millis().median(),
          ratios.median(),
          ratios.worst());
    }
  }

  private static int rows(Track track, KnownQuery query) {
    return track.plan(track.data.query(query), USUAL).routes().size();
  }
}
