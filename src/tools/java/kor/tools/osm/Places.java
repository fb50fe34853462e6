package kor.tools.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Chooses which sites are places, and which of those are sights of their own. */
final class Places {
  /** What stands in one of these is a sight beside it, and no part of it. */
  private static final Set<String> OPEN_AIR =
      Kinds.words("park, garden, nature reserve, square, marketplace, beach");

  record Entry(Site site, Listing listing) {}

  private Places() {}

  static List<Entry> among(List<Site> sites) {
    HPRtree wholes = new HPRtree();
    for (Site site : sites) {
      if (isEnclosed(site) && new Worth(site).isSight()) {
        wholes.insert(site.footprint().surroundings(0), site);
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Site site : Duplicates.merge(sites)) {
      boolean isSight = new Worth(site).isSight() && !isPart(site, wholes);
      Listing.of(site, isSight).ifPresent(listing -> entries.add(new Entry(site, listing)));
    }
    return entries;
  }

  private static boolean isEnclosed(Site site) {
    return !Kinds.anyOf(site.kinds(), OPEN_AIR)
        && (site.tags().has("building")
            || Kinds.anyOf(site.kinds(), Set.of("castle", "museum", "zoo", "theme park")));
  }

  /** A palace's halls and courtyards, or a zoo's pens, would otherwise fill a tour. */
  private static boolean isPart(Site site, HPRtree wholes) {
    if (Fame.isLinked(site.tags()) || !site.mainKind().equals("attraction")) {
      return false;
    }
    Spot centre = site.footprint().centre();
    List<Site> around = new ArrayList<>();
    wholes.query(new Envelope(centre.coordinate()), item -> around.add((Site) item));
    return around.stream()
        .anyMatch(
            whole ->
                whole.squareMetres() > site.squareMetres() && whole.footprint().covers(centre));
  }
}
