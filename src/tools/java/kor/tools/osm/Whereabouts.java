package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Where something is: within its ways, or else at its own position. */
record Whereabouts(List<Extract.Member> ways, @Nullable Spot spot) {
  /** Its main entrance or its middle. Empty if the file has none of its nodes. */
  Optional<Spot> locate(Extract extract) {
    Envelope box = new Envelope();
    for (Extract.Member way : ways) {
      for (LongList nodes : extract.stretchesOf(way.way())) {
        for (long node : nodes.toLongArray()) {
          if (extract.mainEntrances.contains(node)) {
            return Optional.of(extract.spotOf(node));
          }
          box.expandToInclude(extract.spotOf(node).coordinate());
        }
      }
    }
    return box.isNull() ? Optional.ofNullable(spot) : Optional.of(Spot.of(box.centre()));
  }
}
