package kor.tools.osm;

import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the segments near a spot. */
final class SegmentIndex {
  interface Visitor {
    /** The segment comes nearest, within {@code metres}, at this share of its length. */
    void meet(int segment, double share, double metres);
  }

  private final Segments<?> segments;
  private final HPRtree tree = new HPRtree();

  SegmentIndex(Segments<?> segments, IntPredicate included) {
    this.segments = segments;
    for (int segment = 0; segment < segments.size(); segment++) {
      if (included.test(segment)) {
        Spot start = segments.spot(segments.start(segment));
        Spot end = segments.spot(segments.end(segment));
        tree.insert(new Envelope(start.coordinate(), end.coordinate()), segment);
      }
    }
  }

  /** Measures on a plane that touches the earth at the spot. */
  void near(Spot spot, double radius, Visitor visitor) {
    double northScale = Spot.METRES_PER_DEGREE;
    double eastScale = northScale * Math.cos(Math.toRadians(spot.latitude()));
    Envelope box = new Envelope(spot.coordinate());
    box.expandBy(radius / eastScale, radius / northScale);
    tree.query(
        box,
        item -> {
          int segment = (Integer) item;
          Spot start = segments.spot(segments.start(segment));
          Spot end = segments.spot(segments.end(segment));
          double x = (start.longitude() - spot.longitude()) * eastScale;
          double y = (start.latitude() - spot.latitude()) * northScale;
          double dx = (end.longitude() - start.longitude()) * eastScale;
          double dy = (end.latitude() - start.latitude()) * northScale;
          double squared = dx * dx + dy * dy;
          double share = squared == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / squared));
          double metres = Math.hypot(x + share * dx, y + share * dy);
          if (metres <= radius) {
            visitor.meet(segment, share, metres);
          }
        });
  }
}
