package kor.tools.osm;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kor.tools.osm.Sketch.streetsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.FileBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.function.IOFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractFileTest {
  private static final String XML = Sketch.street().node(3, 0, 9, "amenity=café").xml();

  private static final String JSON =
      """
      {"version": 0.6, "elements": [
        {"type": "node", "id": 1, "lat": 0, "lon": 0},
        {"type": "node", "id": 2, "lat": 0, "lon": %s, "visible": true, "tags": null},
        {"type": "node", "id": 3, "lat": 0.00008, "lon": 0, "tags": {"amenity": "café"}},
        {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "r\\u0065sidential"}}]}"""
          .formatted(Sketch.at(1000, 0).longitude());

  @TempDir Path folder;

  private static byte[] file(String format) throws IOException {
    byte[] xml = XML.getBytes(UTF_8);
    return switch (format) {
      case "xml" -> xml;
      case "bom" -> ("\uFEFF" + XML).getBytes(UTF_8);
      case "utf-16" -> XML.getBytes(UTF_16);
      case "gz" -> packed(xml, GZIPOutputStream::new);
      case "bz2" -> packed(xml, BZip2CompressorOutputStream::new);
      case "zip" -> zipped(xml, "maps/town.osm");
      case "json" -> JSON.getBytes(UTF_8);
      case "json bom" -> ("\uFEFF" + JSON).getBytes(UTF_8);
      case "json utf-16" -> JSON.getBytes(UTF_16);
      case "json.gz" -> packed(file("json"), GZIPOutputStream::new);
      case "json.bz2" -> packed(file("json"), BZip2CompressorOutputStream::new);
      case "json.zip" -> zipped(file("json"), "export.json");
      case "pbf" -> pbf("DenseNodes");
      case "pbf.gz" -> packed(pbf("DenseNodes"), GZIPOutputStream::new);
      default -> throw new IllegalArgumentException(format);
    };
  }

  private static byte[] packed(byte[] contents, IOFunction<OutputStream, OutputStream> packer)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = packer.apply(bytes)) {
      out.write(contents);
    }
    return bytes.toByteArray();
  }

  private static byte[] zipped(byte[] contents, String name) throws IOException {
    return packed(
        contents,
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          zip.putNextEntry(new ZipEntry("README.txt"));
          zip.putNextEntry(new ZipEntry("about.json"));
          zip.write("{}".getBytes(UTF_8));
          zip.putNextEntry(new ZipEntry(name));
          return zip;
        });
  }

  /** The same street and café, with dense nodes and a plain one. */
  private static byte[] pbf(String feature) throws IOException {
    Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
    Stream.of("", "highway", "residential", "amenity", "café")
        .forEach(word -> strings.addS(ByteString.copyFromUtf8(word)));
    Osmformat.PrimitiveGroup.Builder group =
        Osmformat.PrimitiveGroup.newBuilder()
            .setDense(
                Osmformat.DenseNodes.newBuilder()
                    .addAllId(List.of(1L, 1L))
                    .addAllLat(List.of(0L, 0L))
                    .addAllLon(List.of(0L, (long) Sketch.at(1000, 0).east())))
            .addNodes(
                Osmformat.Node.newBuilder().setId(3).setLat(800).setLon(0).addKeys(3).addVals(4))
            .addWays(
                Osmformat.Way.newBuilder().setId(1).addRefs(1).addRefs(1).addKeys(1).addVals(2));
    ByteString header =
        Osmformat.HeaderBlock.newBuilder().addRequiredFeatures(feature).build().toByteString();
    ByteString data =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(strings)
            .addPrimitivegroup(group)
            .build()
            .toByteString();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BlockOutputStream out = new BlockOutputStream(bytes);
    out.write(FileBlock.newInstance("OSMHeader", header, null));
    out.write(FileBlock.newInstance("OSMData", data, null));
    out.close();
    return bytes.toByteArray();
  }

  private static void assertRefused(byte[] file, String fault) {
    assertThatExceptionOfType(BadExtractException.class)
        .isThrownBy(() -> Sketch.read(file))
        .withMessageContaining("little-town-latest.osm " + fault)
        .withMessageNotContaining("\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xml",
        "bom",
        "utf-16",
        "gz",
        "bz2",
        "zip",
        "pbf",
        "pbf.gz",
        "json",
        "json bom",
        "json utf-16",
        "json.gz",
        "json.bz2",
        "json.zip"
      })
  void readsEachFormatWhateverTheName(String format) throws IOException {
    City city = Sketch.read(file(format));

    assertThat(streetsOf(city)).containsExactly("residential 1000");
    assertThat(city.places.get(0).listing().kinds()).containsExactly("café");
  }

  @ParameterizedTest
  @CsvSource({
    "xml, 1, 0",
    "utf-16, 4, 0",
    "gz, 2, 8",
    "bz2, 4, 0",
    "zip, 170, 216",
    "pbf, 60, 0",
    "json, 1, 0",
    "json utf-16, 4, 0",
    "json.gz, 2, 0"
  })
  void refusesAFileThatIsCutAnywhere(String format, int head, int trailer) throws IOException {
    byte[] whole = file(format);
    for (int length = head; length < whole.length - trailer; length++) {
      assertRefused(Arrays.copyOf(whole, length), "is cut short");
    }
  }

  @Test
  void namesWhatIsWrongWithAPbfOrAnArchive() throws IOException {
    byte[] damaged = file("pbf");
    damaged[damaged.length - 20] ^= 0x55;

    assertRefused(damaged, "is damaged (in block 2)");
    assertRefused(pbf("HistoricalInformation"), "holds several versions");
    assertRefused(pbf("Teleports"), "needs a reader that knows the PBF feature Teleports");
    assertRefused(zipped(new byte[9], "roads.shp"), "is a zip archive with no .osm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                                          | is empty
          id,lat,lon                                                  | is not an OpenStreetMap extract
          {'elements': []}                                            | is not an OpenStreetMap extract
          <!DOCTYPE html><html><body>Not found</body></html>          | is not an OpenStreetMap extract
          <gpx></gpx>                                                 | is not an OpenStreetMap extract
          <!DOCTYPE osm SYSTEM 'absent.dtd'><osm/>                    | has a DOCTYPE
          <osmChange><create/></osmChange>                            | holds changes
          <osm><node id='1' version='1'/><node id='1' version='2'/></osm> | holds several versions
          <osm><remark> runtime error: Query timed out</remark></osm> | is incomplete
          <osm><node id='1'></way><node id='2'/></osm>                | is damaged (bad XML in line 1)
          <osm><node id='x'/></osm>                                   | is damaged (no usable id in line 1)
          <osm><node id='1' lat='91' lon='0'/></osm>                  | is damaged (no usable position
          <osm><way id='1'><nd lat='1' lon='1'/></way></osm>          | holds ways without the ids of their nodes
          <osm/>                                                      | holds no map data
          <osm><node id='1' lat='1' lon='1'/></osm>                   | holds no street
          <osm><way id='1'><nd ref='1'/><tag k='highway' v='path'/></way></osm> | holds streets but not their nodes
          """)
  void namesWhatIsWrongWithText(String text, String fault) {
    assertRefused(text.getBytes(UTF_8), fault);
  }

  @Test
  void namesAMissingFileAndAFolder() {
    assertThatExceptionOfType(BadExtractException.class)
        .isThrownBy(() -> City.read(folder.resolve("x.osm"), Progress.silent()))
        .withMessageEndingWith("x.osm does not exist.");
    assertThatExceptionOfType(BadExtractException.class)
        .isThrownBy(() -> City.read(folder, Progress.silent()))
        .withMessageContaining("is a folder");
  }

  @Test
  void skipsWhatAnEditorHasDeleted() {
    City city =
        Sketch.street()
            .node(-1, 0, 50)
            .way(-1, "1 -1", "highway=path")
            .raw(
                "<way id='2' action='delete'><nd ref='2'/><nd ref='-1'/><tag k='highway' v='steps'/></way>")
            .raw("<node id='3' visible='false' lat='0' lon='0'><tag k='shop' v='toys'/></node>")
            .city();

    assertThat(streetsOf(city)).containsExactly("path 50", "residential 1000");
    assertThat(city.places).isEmpty();
  }

  @Test
  void readsWhatOverpassSends() {
    City city =
        new Sketch()
            .raw("<note>From Overpass</note><meta osm_base='2026-01-01'/>")
            .node(1, 0, 0, "amenity=pub")
            .raw(
                """
                <way id='1'><nd ref='1' lat='0' lon='0'/><nd ref='2' lat='0.001' lon='0'/>
                  <tag k='highway' v='path'/></way>
                <way id='2'><center lat='0.001' lon='0'/><nd ref='7'/><tag k='shop' v='toys'/></way>
                <relation id='1'><bounds minlat='0' minlon='0' maxlat='0.002' maxlon='0'/>
                  <member type='way' ref='9' role='outer'><nd lat='0' lon='0'/></member>
                  <tag k='type' v='multipolygon'/><tag k='leisure' v='park'/></relation>
                """)
            .node(1, 0, 0)
            .way(1, "1 2")
            .city();

    assertThat(streetsOf(city)).containsExactly("path 111");
    assertThat(city.places)
        .extracting(City.Place::osmId)
        .containsExactlyInAnyOrder("node/1", "way/2", "relation/1");
  }

  @Test
  void reportsItsProgressThroughCopiesOfAnExtract() throws IOException {
    Path copies = folder.resolve("copies.osm.pbf");
    ExtractCopies.write(Files.write(folder.resolve("one.pbf"), file("pbf")), 3, copies);
    List<String> lines = new ArrayList<>();

    City city = City.read(copies, new Progress(lines::add, Duration.ZERO));

    assertThat(city.summary()).contains("3.0 km of streets between 21 junctions, and 3 places");
    assertThat(lines).containsSubsequence("  Reading: 100%", "  Joining places to streets: 33%");
  }

  @Test
  void copiesOnlyAPbfFile() throws IOException {
    Path original = folder.resolve("one.pbf");
    ThrowingCallable copy = () -> ExtractCopies.write(original, 2, folder.resolve("two.pbf"));

    assertThatExceptionOfType(BadExtractException.class)
        .isThrownBy(copy)
        .withMessageEndingWith("one.pbf does not exist.");
    for (byte[] bytes : List.of(new byte[0], file("xml"), file("bom"), file("pbf.gz"))) {
      Files.write(original, bytes);
      assertThatExceptionOfType(BadExtractException.class)
          .isThrownBy(copy)
          .withMessageContaining("is not a plain .osm.pbf");
    }
  }
}
