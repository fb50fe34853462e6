package kor.snapshot.read;

import java.util.List;
import kor.graph.Location;
import kor.graph.Places;
import kor.snapshot.read.warning.NodeTraits;
import org.jspecify.annotations.Nullable;

/**
 * All that a snapshot takes from one node. A full reading and the following of a change both get it
 * from {@link NodeReader}, and hand it to a {@link Sink}.
 *
 * @param hours null unless they can be read
 */
record NodeFacts(
    long id,
    int fingerprint,
    List<String> keywords,
    double stay,
    @Nullable List<String> hours,
    @Nullable Location location,
    NodeTraits traits) {

  NodeFacts withId(long other) {
    return new NodeFacts(other, fingerprint, keywords, stay, hours, location, traits);
  }

  void enterIn(Places.Builder places, int node) {
    if (stay > 0) {
      places.stay(node, stay);
    }
    if (hours != null) {
      places.hours(node, hours);
    }
  }
}
