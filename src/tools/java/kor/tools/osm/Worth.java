package kor.tools.osm;

import static kor.tools.osm.Kinds.anyOf;
import static kor.tools.osm.Kinds.words;

import java.util.Set;
import java.util.stream.Stream;

/** How much a place is worth the visit, from 0 to 1, beside others of its kind. */
final class Worth {
  /** Of a place that serves as well as any other of its kind. */
  private static final double ORDINARY = 0.5;

  private static final Set<String> LODGINGS =
      words("hotel, hostel, guest house, motel, apartment, chalet, camp site");

  /** A name is enough to make these a sight. */
  private static final Set<String> MAJOR =
      words("museum, castle, palace, zoo, aquarium, theme park, fort, viewpoint");

  private static final Set<String> MIDDLING =
      words(
          """
          attraction, place of worship, church, monastery, monument, city gate, ruins,
          archaeological site, manor, tower, lighthouse, windmill, square, beach""");
  private static final Set<String> MINOR =
      words(
          """
          artwork, memorial, fountain, gallery, historic, building, landmark, bridge, obelisk,
          citywalls, tomb, wayside shrine, wayside cross, peak""");

  /** One goes there for something else, but a famous one is also looked at. */
  private static final Set<String> PUBLIC_BUILDINGS =
      words("theatre, townhall, marketplace, library, arts centre, concert hall");

  private final Site site;
  private final Set<String> kinds;
  private final Tags tags;
  private final double fame;
  private final boolean isNamed;

  Worth(Site site) {
    this.site = site;
    kinds = site.kinds();
    tags = site.tags();
    fame = Fame.of(tags);
    isNamed = !site.name().isEmpty();
  }

  double value() {
    return Math.round(100 * Math.min(1, unrounded())) / 100.0;
  }

  /** Whether a visitor would go to see it. */
  boolean isSight() {
    if (!isNamed || isPlaque() || isUtility() || isBusiness()) {
      return false;
    }
    if (isGreen()) {
      return kinds.contains("attraction") || (value() >= 0.6 && fame >= 0.15);
    }
    if (anyOf(kinds, MAJOR) || anyOf(kinds, Set.of("attraction", "monument"))) {
      return true;
    }
    if (anyOf(kinds, MIDDLING)) {
      return fame >= 0.15 || tags.is("building", "cathedral");
    }
    if (kinds.contains("marketplace")) {
      return fame >= 0.3;
    }
    if (kinds.contains("peak")) {
      return false;
    }
    if (Set.of(Kinds.LANDMARK, "bridge").containsAll(kinds) || anyOf(kinds, PUBLIC_BUILDINGS)) {
      return fame >= 0.45;
    }
    return anyOf(kinds, MINOR) && fame >= 0.3;
  }

  private double unrounded() {
    if (isUtility()) {
      return ORDINARY;
    }
    if (isPlaque()) {
      return 0.05;
    }
    if (isGreen()) {
      return (isNamed ? 0.2 : 0.05) + 0.4 * size(500, 50_000) + 0.7 * fame;
    }
    boolean isSalesGallery = kinds.contains("gallery") && tags.has("shop");
    double start = isBusiness() && !isSalesGallery ? 0 : startAsSight();
    if (start > 0) {
      return (isNamed ? start : 0.05) + 0.15 * size(200, 5_000) + 0.65 * fame;
    }
    // Details show that a place is still there. A translation or two is no fame.
    return (isNamed ? ORDINARY : ORDINARY - 0.05)
        + (tags.has("opening_hours") ? 0.02 : 0)
        + (tags.has("website") || tags.has("contact:website") ? 0.01 : 0)
        + (Fame.isLinked(tags) || kinds.contains("attraction") ? 0.4 * fame : 0);
  }

  /** 0 for a place that is not there to be looked at. */
  private double startAsSight() {
    if (anyOf(kinds, MAJOR)) {
      return kinds.contains("viewpoint") ? 0.3 : 0.35;
    }
    if (anyOf(kinds, MIDDLING) || anyOf(kinds, PUBLIC_BUILDINGS)) {
      return tags.is("building", "cathedral") ? 0.35 : 0.2;
    }
    return anyOf(kinds, MINOR) ? 0.12 : 0;
  }

  private boolean isGreen() {
    return Kinds.GREEN.contains(site.mainKind())
        || (anyOf(kinds, Kinds.GREEN) && site.mainKind().equals("attraction"));
  }

  private boolean isUtility() {
    return Kinds.UTILITIES.contains(site.mainKind()) && !kinds.contains("attraction");
  }

  /** A museum with a shop or a café is still a museum. */
  private boolean isBusiness() {
    return anyOf(kinds, LODGINGS)
        || ((tags.has("shop") || anyOf(kinds, Kinds.TO_EAT_AT))
            && !anyOf(kinds, MAJOR)
            && !kinds.contains("marketplace"));
  }

  private boolean isPlaque() {
    return kinds.contains("plaque")
        || Stream.of("memorial", "memorial:type", "artwork_type")
            .map(tags::get)
            .anyMatch(type -> type.contains("plaque") || type.startsWith("stolper"));
  }

  /** From 0 to 1 between these areas in square metres, and by the same step for each doubling. */
  private double size(double small, double large) {
    return Math.min(
        1, Math.log(Math.max(1, site.squareMetres() / small)) / Math.log(large / small));
  }
}
