package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A node, way or relation while it is being read from XML or JSON. */
final class OsmObject {
  static final Set<String> TYPES = Set.of("node", "way", "relation");

  private static final Pattern DECIMAL =
      Pattern.compile("\\s*+[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+\\s*+");

  final boolean isDeleted;
  final Map<String, String> tags = new HashMap<>();
  final LongList nodes = new LongArrayList();
  final List<Extract.Member> members = new ArrayList<>();
  @Nullable Spot spot;

  private final String type;
  private final long id;
  private final String version;

  /** The version is empty where the file gives none. */
  OsmObject(String type, long id, String version, boolean isDeleted) {
    this.type = type;
    this.id = id;
    this.version = version;
    this.isDeleted = isDeleted;
  }

  /** NaN for what is not a plain decimal number, though Java would parse it, such as "1f". */
  static double degrees(String text) {
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  boolean isAnotherVersionOf(@Nullable OsmObject other) {
    return other != null
        && id == other.id
        && type.equals(other.type)
        && !version.isEmpty()
        && !other.version.isEmpty()
        && !version.equals(other.version);
  }

  void centreBetween(@Nullable Spot least, @Nullable Spot most) {
    spot = least == null || most == null ? null : least.towards(most, 0.5);
  }

  void addTo(Extract extract) {
    if (type.equals("way")) {
      extract.addWay(id, nodes.toLongArray(), new Tags(tags), spot);
    } else if (type.equals("relation")) {
      extract.addRelation(id, members, new Tags(tags), spot);
    } else if (spot != null) {
      extract.addNode(id, spot, new Tags(tags));
    }
  }
}
