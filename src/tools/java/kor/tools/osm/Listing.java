package kor.tools.osm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What is stored of a place. A text that is not known is empty.
 *
 * @param names the others that it goes by
 * @param usualStay in minutes, and 0 unless it is a sight
 */
record Listing(
    String name,
    List<String> kinds,
    String openingHours,
    List<String> names,
    String address,
    String wheelchair,
    double worth,
    String usualHours,
    int usualStay) {
  /** Without a name, a smaller park is a verge or a flower bed. */
  private static final double LEAST_PARK_SQUARE_METRES = 1_000;

  /** These are places only as sights. */
  private static final Set<String> SCENIC = Set.of(Kinds.LANDMARK, "bridge");

  /** Without a name, these are street furniture or someone's own. */
  private static final Set<String> CLUTTER =
      Set.of(
          "parking",
          "parking space",
          "parking entrance",
          "bicycle parking",
          "motorcycle parking",
          "loading dock",
          "waste basket",
          "waste disposal",
          "grit bin",
          "hunting stand",
          "clock",
          "information",
          "boundary stone",
          "garden",
          "swimming pool",
          "pitch",
          "track",
          "common",
          "slipway",
          "outdoor seating");

  /** Whether the object may be a place, or a part of one. */
  static boolean isCandidate(Tags tags) {
    Set<String> kinds = Kinds.of(tags);
    return !kinds.isEmpty()
        && !isShut(tags)
        && !(Names.main(tags).isEmpty() && CLUTTER.containsAll(kinds));
  }

  /** Empty if the site is no place to visit. */
  static Optional<Listing> of(Site site, boolean isSight) {
    Tags tags = site.tags();
    if (isScrap(site) || (SCENIC.containsAll(site.kinds()) && !isSight)) {
      return Optional.empty();
    }
    Set<String> kinds = new LinkedHashSet<>(site.kinds());
    kinds.addAll(Kinds.offered(site.kinds(), tags));
    if (isSight) {
      kinds.add(Kinds.SIGHT);
    }
    return Optional.of(
        new Listing(
            site.name(),
            List.copyOf(kinds),
            tags.get("opening_hours"),
            site.names().stream().filter(name -> !name.equals(site.name())).toList(),
            Names.address(tags),
            wheelchairOf(tags),
            new Worth(site).value(),
            Usual.hours(site.kinds(), tags),
            isSight ? Usual.stay(site.kinds()) : 0));
  }

  private static boolean isScrap(Site site) {
    return site.name().isEmpty()
        && Kinds.GREEN.containsAll(site.kinds())
        && site.squareMetres() > 0
        && site.squareMetres() < LEAST_PARK_SQUARE_METRES;
  }

  private static String wheelchairOf(Tags tags) {
    if (tags.is("wheelchair", "designated")) {
      return "yes";
    }
    return tags.is("wheelchair", "yes", "limited", "no") ? tags.get("wheelchair") : "";
  }

  /** A place for customers is one to visit, though a way for them is no thoroughfare. */
  private static boolean isShut(Tags tags) {
    boolean isPrivate = tags.is("access", "private", "no") && tags.onFoot() != Tags.Access.OPEN;
    boolean isGone = tags.is("disused", "yes") || tags.is("abandoned", "yes");
    return isPrivate || (isGone && !tags.has("historic"));
  }
}
