package kor.tools.osm;

import static kor.tools.osm.Kinds.anyOf;
import static kor.tools.osm.Kinds.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Makes one site of the objects that map one place, such as a node and its building. */
final class Duplicates {
  /** Across a wide road, as the pieces of a park may lie. */
  private static final double FARTHEST_METRES = 60;

  private static final double CLOSE_METRES = 25;
  private static final double NEXT_DOOR_METRES = 12;
  private static final double SAME_SPOT_METRES = 3;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Punct}’]+");

  /** These say that something is worth a look, and not what it is. */
  private static final Set<String> VAGUE =
      words("attraction, landmark, historic, building, heritage, house, public building");

  /** Within each of these, mappers choose different words for one thing. */
  private static final List<Set<String>> FAMILIES =
      List.of(
          Kinds.GREEN,
          Kinds.TO_EAT_AT,
          words("museum, gallery, arts centre, castle, palace, manor, fort, ruins, theme park"),
          words("viewpoint, tower, bridge, castle, ruins"),
          words("place of worship, church, monastery, monument"),
          words("artwork, memorial, monument, fountain"));

  /** The first of a group gives it its id, its name and its main kind. */
  private static final Comparator<Site> LEADERS_FIRST =
      Comparator.comparing((Site site) -> site.name().isEmpty())
          .thenComparing(site -> VAGUE.containsAll(site.kinds()))
          .thenComparing(site -> -site.squareMetres());

  private final List<Site> sites;
  private final HPRtree index = new HPRtree();
  private final BitSet isTaken = new BitSet();

  private Duplicates(List<Site> unsorted) {
    sites = unsorted.stream().sorted(LEADERS_FIRST).toList();
    for (int i = 0; i < sites.size(); i++) {
      index.insert(sites.get(i).footprint().surroundings(0), i);
    }
  }

  /** In the order of their ids. */
  static List<Site> merge(List<Site> sites) {
    Duplicates duplicates = new Duplicates(sites);
    List<Site> merged = new ArrayList<>();
    for (int i = 0; i < sites.size(); i = duplicates.isTaken.nextClearBit(i)) {
      merged.add(duplicates.gather(i));
    }
    merged.sort(Comparator.comparing(Site::osmId));
    return merged;
  }

  /** Each candidate must fit the whole, so a building does not tie its hotel to its restaurant. */
  private Site gather(int leader) {
    isTaken.set(leader);
    Site whole = sites.get(leader);
    List<Footprint> parts = new ArrayList<>(List.of(whole.footprint()));
    for (int done = 0; done < parts.size(); done++) {
      Footprint part = parts.get(done);
      SortedSet<Integer> near = new TreeSet<>();
      index.query(part.surroundings(FARTHEST_METRES), item -> near.add((Integer) item));
      for (int candidate : near) {
        Site other = sites.get(candidate);
        if (!isTaken.get(candidate) && isSame(whole, part, other)) {
          isTaken.set(candidate);
          whole = union(whole, other);
          parts.add(other.footprint());
        }
      }
    }
    return whole;
  }

  private static boolean isSame(Site whole, Footprint part, Site other) {
    double reach = reach(whole, part.isPoint() && other.footprint().isPoint(), other);
    return reach > 0 && part.metresTo(other.footprint()) <= reach;
  }

  /** How far apart the two may lie if they are one place, or 0 if they are not. */
  private static double reach(Site one, boolean areNodes, Site other) {
    if (other.name().isEmpty()) {
      // Two benches side by side are two, and so are two pitches.
      boolean isNodeAndArea =
          !areNodes && (one.footprint().isPoint() || other.footprint().isPoint());
      boolean isPiece = !one.name().isEmpty() && Kinds.GREEN.contains(one.mainKind());
      return one.mainKind().equals(other.mainKind()) && (isNodeAndArea || isPiece)
          ? SAME_SPOT_METRES
          : 0;
    }
    if (!mayBeOne(one.kinds(), other.kinds())) {
      return 0;
    }
    String item = Fame.link(one.tags(), "wikidata");
    boolean isSameItem = !item.isEmpty() && item.equals(Fame.link(other.tags(), "wikidata"));
    if (!isSameItem && !shareAName(one, other)) {
      return 0;
    }
    // Banks and bus stops of one name often face each other.
    boolean mayRepeat = areNodes && Kinds.UTILITIES.contains(one.mainKind());
    if (mayRepeat || Fame.isBranch(one.tags()) || Fame.isBranch(other.tags())) {
      return SAME_SPOT_METRES;
    }
    boolean isBusiness = one.tags().has("shop") || anyOf(one.kinds(), Kinds.TO_EAT_AT);
    if (anyOf(one.kinds(), Kinds.GREEN) || (isSameItem && !isBusiness)) {
      return FARTHEST_METRES;
    }
    return areNodes ? NEXT_DOOR_METRES : CLOSE_METRES;
  }

  /** A stop, a café or a car park is often named after what it stands beside. */
  private static boolean mayBeOne(Set<String> one, Set<String> other) {
    if (one.stream().anyMatch(kind -> !VAGUE.contains(kind) && other.contains(kind))) {
      return true;
    }
    if (VAGUE.containsAll(other)) {
      return !Kinds.UTILITIES.containsAll(one);
    }
    return FAMILIES.stream().anyMatch(family -> anyOf(one, family) && anyOf(other, family));
  }

  private static boolean shareAName(Site one, Site other) {
    return goesBy(one, other.name()) || goesBy(other, one.name());
  }

  private static boolean goesBy(Site site, String name) {
    List<String> wanted = folded(name);
    return Stream.concat(Stream.of(site.name()), site.names().stream())
        .anyMatch(own -> folded(own).equals(wanted));
  }

  /** Without case, accents, punctuation or the order of its words. */
  private static List<String> folded(String name) {
    return BETWEEN_WORDS
        .splitAsStream(StringUtils.stripAccents(name).toLowerCase(Locale.ROOT))
        .sorted()
        .toList();
  }

  private static Site union(Site one, Site other) {
    Map<String, String> tags = new HashMap<>(other.tags().all());
    tags.putAll(one.tags().all());
    for (String key : List.of("tourism", "cuisine")) {
      if (one.tags().has(key) && other.tags().has(key)) {
        tags.put(key, one.tags().get(key) + ";" + other.tags().get(key));
      }
    }
    Set<String> kinds = new LinkedHashSet<>(one.kinds());
    other.kinds().stream().filter(kind -> !kind.equals(Kinds.LANDMARK)).forEach(kinds::add);
    boolean isGreen = anyOf(kinds, Kinds.GREEN);
    boolean isAnotherPiece = isGreen && !one.footprint().covers(other.footprint().centre());
    return new Site(
        one.osmId(),
        new Tags(tags),
        kinds,
        Stream.concat(one.names().stream(), other.names().stream()).distinct().toList(),
        rank(other.footprint(), isGreen) > rank(one.footprint(), isGreen)
            ? other.footprint()
            : one.footprint(),
        isAnotherPiece
            ? one.squareMetres() + other.squareMetres()
            : Math.max(one.squareMetres(), other.squareMetres()));
  }

  /** A main entrance shows best where to go in. Next comes a building's node, but a park's area. */
  private static int rank(Footprint footprint, boolean isGreen) {
    if (footprint.entrance() != null) {
      return 2;
    }
    return footprint.isPoint() == isGreen ? 0 : 1;
  }
}
