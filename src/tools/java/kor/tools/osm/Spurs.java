package kor.tools.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kor.tools.osm.Doorsteps.Doorstep;
import kor.tools.osm.Places.Entry;

/**
 * Gives each place a vertex on its street, from which a straight link, its spur, leads to it. A
 * place is a dead end, so no route cuts through it.
 */
final class Spurs {
  /** Neighbours this close along a street share a vertex. */
  private static final double SHARED_METRES = 2;

  record Spur(String osmId, Listing listing, Spot door, int vertex) {}

  private record Found(String osmId, Listing listing, Doorstep step) {}

  private Spurs() {}

  /** Splits segments where it must, and leaves out the places that are far from all. */
  static List<Spur> join(List<Entry> places, Segments<Walkway> segments, Progress progress) {
    List<Found> found = find(places, segments, progress);
    // A split keeps the segment's start, so the spots that are still to come stay on it.
    found.sort(Comparator.comparing(Found::step, Doorstep.FROM_THE_END));
    List<Spot> spots =
        found.stream().map(f -> segments.along(f.step().segment(), f.step().share())).toList();
    List<Spur> spurs = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Found place = found.get(i);
      int vertex = vertexAt(segments, place.step().segment(), spots.get(i));
      spurs.add(new Spur(place.osmId(), place.listing(), place.step().door(), vertex));
    }
    return spurs;
  }

  private static List<Found> find(
      List<Entry> places, Segments<Walkway> segments, Progress progress) {
    Doorsteps doorsteps = new Doorsteps(segments);
    List<Found> found = new ArrayList<>();
    int done = 0;
    for (Entry place : places) {
      progress.at("Joining places to streets", done++, places.size());
      doorsteps
          .of(place.site().footprint().approach())
          .ifPresent(step -> found.add(new Found(place.site().osmId(), place.listing(), step)));
    }
    return found;
  }

  private static int vertexAt(Segments<Walkway> segments, int segment, Spot spot) {
    double toStart = spot.metresTo(segments.spot(segments.start(segment)));
    double toEnd = spot.metresTo(segments.spot(segments.end(segment)));
    if (Math.min(toStart, toEnd) > SHARED_METRES) {
      return segments.split(segment, spot);
    }
    return toStart < toEnd ? segments.start(segment) : segments.end(segment);
  }
}
