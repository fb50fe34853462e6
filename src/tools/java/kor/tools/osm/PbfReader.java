package kor.tools.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.BinaryParser;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/**
 * Reads the PBF format. It takes the blocks from the stream itself, since the library's loop takes
 * a file that is cut short for a whole one.
 */
final class PbfReader extends BinaryParser {
  static final String HEADER = "OSMHeader";

  // The format's own limits.
  private static final int LARGEST_HEADER = 64 << 10;
  private static final int LARGEST_BLOB = 32 << 20;

  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final Extract extract;

  PbfReader(Extract extract) {
    this.extract = extract;
  }

  void read(InputStream in) throws IOException {
    int block = 1;
    try {
      while (readBlock(in)) {
        block++;
      }
    } catch (InvalidProtocolBufferException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw Unreadable.damaged("in block " + block);
    }
  }

  private boolean readBlock(InputStream in) throws IOException {
    byte[] size = in.readNBytes(Integer.BYTES);
    if (size.length == 0) {
      return false;
    }
    if (size.length < Integer.BYTES) {
      throw new EOFException();
    }
    BlobHeader header =
        BlobHeader.parseFrom(take(in, ByteBuffer.wrap(size).getInt(), LARGEST_HEADER));
    Blob blob = Blob.parseFrom(take(in, header.getDatasize(), LARGEST_BLOB));
    // Protobuf's getters of strings use sun.misc.Unsafe, of which Java 24 and later warn the user.
    String type = header.getTypeBytes().toStringUtf8();
    if (type.equals(HEADER)) {
      requireKnownFeatures(Osmformat.HeaderBlock.parseFrom(contents(blob)));
    } else if (type.equals("OSMData")) {
      parse(Osmformat.PrimitiveBlock.parseFrom(contents(blob)));
    }
    return true;
  }

  private static byte[] take(InputStream in, int count, int most) throws IOException {
    if (count < 0 || count > most) {
      throw new InvalidProtocolBufferException("A block cannot have this size");
    }
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static ByteString contents(Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw();
    }
    if (!blob.hasZlibData()) {
      throw new Unreadable("is not compressed with zlib, so convert it with 'osmium cat'");
    }
    try (InputStream inflated = new InflaterInputStream(blob.getZlibData().newInput())) {
      return ByteString.copyFrom(inflated.readNBytes(LARGEST_BLOB));
    } catch (IOException e) {
      throw new InvalidProtocolBufferException(e);
    }
  }

  private static void requireKnownFeatures(Osmformat.HeaderBlock header) throws Unreadable {
    for (int i = 0; i < header.getRequiredFeaturesCount(); i++) {
      String feature = header.getRequiredFeaturesBytes(i).toStringUtf8();
      if (feature.equals("HistoricalInformation")) {
        throw Unreadable.history();
      }
      if (!FEATURES.contains(feature)) {
        throw new Unreadable("needs a reader that knows the PBF feature " + feature);
      }
    }
  }

  @Override
  protected void parseDense(Osmformat.DenseNodes nodes) {
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    int next = 0;
    for (int i = 0; i < nodes.getIdCount(); i++) {
      id += nodes.getId(i);
      latitude += nodes.getLat(i);
      longitude += nodes.getLon(i);
      Map<String, String> tags = new HashMap<>();
      for (; next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
        tags.put(
            getStringById(nodes.getKeysVals(next)), getStringById(nodes.getKeysVals(next + 1)));
      }
      next++;
      addNode(id, latitude, longitude, new Tags(tags));
    }
  }

  @Override
  protected void parseNodes(List<Osmformat.Node> nodes) {
    for (Osmformat.Node node : nodes) {
      Tags tags = tags(node.getKeysList(), node.getValsList());
      addNode(node.getId(), node.getLat(), node.getLon(), tags);
    }
  }

  @Override
  protected void parseWays(List<Osmformat.Way> ways) {
    for (Osmformat.Way way : ways) {
      long[] nodes = new long[way.getRefsCount()];
      long id = 0;
      long latitude = 0;
      long longitude = 0;
      for (int i = 0; i < nodes.length; i++) {
        id += way.getRefs(i);
        nodes[i] = id;
        if (i < way.getLatCount()) {
          latitude += way.getLat(i);
          longitude += way.getLon(i);
          addNode(id, latitude, longitude, Tags.NONE);
        }
      }
      extract.addWay(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()), null);
    }
  }

  @Override
  protected void parseRelations(List<Osmformat.Relation> relations) {
    for (Osmformat.Relation relation : relations) {
      List<Extract.Member> members = new ArrayList<>();
      long id = 0;
      for (int i = 0; i < relation.getMemidsCount(); i++) {
        id += relation.getMemids(i);
        if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
          members.add(new Extract.Member(id, getStringById(relation.getRolesSid(i))));
        }
      }
      Tags tags = tags(relation.getKeysList(), relation.getValsList());
      extract.addRelation(relation.getId(), members, tags, null);
    }
  }

  @Override
  protected void parse(Osmformat.HeaderBlock header) {}

  @Override
  public void complete() {}

  /** Writers mark an unknown position with one that is off the earth. */
  private void addNode(long id, long latitude, long longitude, Tags tags) {
    if (Spot.isOnEarth(parseLat(latitude), parseLon(longitude))) {
      extract.addNode(id, Spot.ofDegrees(parseLat(latitude), parseLon(longitude)), tags);
    }
  }

  private Tags tags(List<Integer> keys, List<Integer> values) {
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      tags.put(getStringById(keys.get(i)), getStringById(values.get(i)));
    }
    return new Tags(tags);
  }
}
