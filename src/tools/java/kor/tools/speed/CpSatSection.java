package kor.tools.speed;

import static kor.tools.speed.ExactSections.inD;

import com.google.ortools.Loader;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import kor.graph.Places;
import kor.limit.Limits;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;

/** The trips of fixed stops with known answers, against OR-Tools CP-SAT on one thread. */
public final class CpSatSection implements Runnable {

  private static final String CITY = "osm-london";
  private static final double CUT_OFF_SECONDS = 10;

  /** One kind of trip. */
  private static final class Totals {
    final DoubleArrayList millis = new DoubleArrayList();
    double dijkstraMillis;
    double rivalMillis;
    int cutOff;
  }

  @Override
  public void run() {
    Loader.loadNativeLibraries();
    Map<String, Totals> kinds = new LinkedHashMap<>();
    compare(
        CITY,
        trip ->
            "%s, %d stops, %s"
                .formatted(
                    CITY,
                    trip.items().size(),
                    trip.minimizesBudget() ? "least budget" : "binding budget"),
        kinds);
    for (String set : KnownItinerary.sets()) {
      if (set.contains("published")) {
        String name = Path.of(set).getFileName().toString();
        compare(set, trip -> name.substring(0, name.indexOf('-')), kinds);
      }
    }
    Table table =
        new Table(
            "Fixed stops against CP-SAT, which is given the legs and cut off at 10 s",
            "Trips",
            "Count",
            "Median ms (D)",
            "Worst ms",
            "Total ms",
            "CP-SAT, total ms",
            "Cut off",
            "Times kor");
    kinds.forEach(
        (kind, totals) -> {
          Sample millis = new Sample(totals.millis.toDoubleArray());
          String median =
              kind.startsWith(CITY)
                  ? inD(millis.median(), totals.dijkstraMillis)
                  : Table.text(millis.median());
          table.row(
              kind,
              totals.millis.size(),
              median,
              millis.worst(),
              millis.sum(),
              totals.rivalMillis,
              totals.cutOff,
              totals.rivalMillis / millis.sum());
        });
  }

  private static void compare(
      String set, Function<KnownItinerary, String> kindOf, Map<String, Totals> kinds) {
    Track track = new Track(DataSet.load(set), List.of(), false);
    List<KnownItinerary> trips = KnownItinerary.of(set);
    Track.Timing timing = track.time(trips, ItinerarySection.solver(track));
    Places places = KnownItinerary.places(set);
    for (int i = 0; i < trips.size(); i++) {
      KnownItinerary trip = trips.get(i);
      Totals totals = kinds.computeIfAbsent(kindOf.apply(trip), unused -> new Totals());
      totals.millis.add(timing.millisByQuery().get(i).doubleValue());
      totals.dijkstraMillis = timing.dijkstraMillis();
      CpSatModel model = new CpSatModel(track, trip.query(track.data, places, Limits.none()));
      long start = System.nanoTime();
      OptionalDouble best = model.solve(CUT_OFF_SECONDS);
      totals.rivalMillis += Math.min(1000 * CUT_OFF_SECONDS, (System.nanoTime() - start) / 1e6);
      totals.cutOff += best.isEmpty() ? 1 : 0;
      best.ifPresent(found -> requireKnown(trip, found));
    }
  }

  /** A model with another answer would be solving another problem. */
  private static void requireKnown(KnownItinerary trip, double found) {
    Double known = trip.reward() == null ? trip.optimum() : trip.reward();
    if (known == null ? !Double.isNaN(found) : Math.round(found) != known) {
      throw new IllegalStateException("CP-SAT found " + found + " for " + trip);
    }
  }
}
