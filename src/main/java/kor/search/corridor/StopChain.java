package kor.search.corridor;

import java.util.ArrayList;
import java.util.List;
import kor.search.Masks;
import kor.search.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The stops of a partial route, the last one first.
 *
 * @param position of the last stop among the route's nodes
 * @param made the keywords of all the stops
 */
public record StopChain(
    @Nullable StopChain before, int keyword, int place, int choice, int position, int made) {
  public static final StopChain NONE = new StopChain(null, -1, -1, -1, 0, 0);

  public StopChain then(int nextKeyword, int atPlace, int underChoice, int atPosition) {
    return new StopChain(
        this, nextKeyword, atPlace, underChoice, atPosition, made | (1 << nextKeyword));
  }

  /** Whether one of these keywords was met at the place. */
  public boolean used(int keywords, int wanted) {
    for (StopChain stop = this; stop != null && (stop.made & keywords) != 0; stop = stop.before) {
      if (stop.place == wanted && Masks.has(keywords, stop.keyword)) {
        return true;
      }
    }
    return false;
  }

  /** In visiting order, with their times and costs still to be worked out. */
  public List<Stop> stops() {
    List<Stop> stops = new ArrayList<>();
    for (StopChain stop = this; stop.before != null; stop = stop.before) {
      stops.add(0, new Stop(stop.keyword, stop.place, stop.choice, stop.position, 0, 0, 0, 0, 0));
    }
    return stops;
  }
}
