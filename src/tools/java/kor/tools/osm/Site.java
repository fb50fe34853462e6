package kor.tools.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A place as it is mapped, by one object or by several.
 *
 * @param names all that it goes by
 * @param squareMetres 0 where no area is known
 */
record Site(
    String osmId,
    Tags tags,
    Set<String> kinds,
    List<String> names,
    Footprint footprint,
    double squareMetres) {

  /** Those whose position is in the file. */
  static List<Site> allIn(Extract extract) {
    List<Site> sites = new ArrayList<>();
    extract.places.forEach(
        (osmId, place) -> {
          Tags tags = place.tags();
          Footprint.of(place, extract)
              .map(
                  at ->
                      new Site(osmId, tags, Kinds.of(tags), Names.all(tags), at, at.squareMetres()))
              .ifPresent(sites::add);
        });
    return sites;
  }

  String name() {
    return Names.main(tags);
  }

  String mainKind() {
    return kinds.iterator().next();
  }
}
