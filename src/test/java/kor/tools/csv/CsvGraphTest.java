package kor.tools.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import kor.tools.csv.CsvGraph.Location;
import kor.tools.csv.CsvGraph.Place;
import kor.tools.csv.CsvGraph.Road;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvGraphTest {
  private static final String NODES =
      "id,lat,lon,name,keywords\n007,51.523,-0.125,\"The \"\"Crown\"\"\",café|pub\nb,,,,\n";
  private static final String EDGES =
      "source,target,objective,budget\n007,b,1.5,2.125\nb,007,0,1e3\n";
  private static final CsvGraph GRAPH =
      new CsvGraph(
          List.of(
              new Place(
                  "007",
                  "The \"Crown\"",
                  List.of("café", "pub"),
                  Optional.of(new Location(51.523, -0.125))),
              new Place("b", "", List.of(), Optional.empty())),
          List.of(new Road(0, 1, 1.5, 2.125), new Road(1, 0, 0, 1000)));

  interface Saver {
    byte[] save(String text) throws IOException;
  }

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void writeGoodFiles() throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), NODES);
    Files.writeString(folder.resolve("edges.csv"), EDGES);
  }

  static List<Named<Saver>> savers() {
    return List.of(
        named("plain", text -> text.getBytes(UTF_8)),
        named("gzip", CsvGraphTest::gzip),
        named("byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
        named("UTF-16 with tabs", text -> ("\uFEFF" + text.replace(',', '\t')).getBytes(UTF_16LE)),
        named("UTF-16 unmarked", text -> text.getBytes(UTF_16BE)),
        named("decimal commas", text -> text.replace(',', ';').replace('.', ',').getBytes(UTF_8)),
        named(
            "header case",
            text -> text.replace("id,", " ID ,").replace("budget", "Budget").getBytes(UTF_8)),
        named("blank rows", text -> text.replace("\n", "\n\n,,,\n").getBytes(UTF_8)),
        named("title", text -> ("sep=,\nMy city,,,\n" + text).getBytes(UTF_8)),
        named("empty last column", text -> text.replace("\n", ",\n").getBytes(UTF_8)),
        named("Windows-1252", text -> text.getBytes("windows-1252")),
        named("Markdown fence", text -> ("```csv\n" + text + "```\n").getBytes(UTF_8)),
        named("NUL padding", text -> text.replace("pub", "pub\0\0").getBytes(UTF_8)),
        named("full-width digits", text -> text.replace("1.5", "１．５").getBytes(UTF_8)),
        named("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        named("CR", text -> text.replace('\n', '\r').strip().getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savers")
  void howeverItIsSavedTheGraphIsTheSame(Saver saver) throws IOException {
    Files.write(folder.resolve("nodes.csv"), saver.save(NODES));
    Files.write(folder.resolve("edges.csv"), saver.save(EDGES));

    assertThat(read()).isEqualTo(GRAPH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          , | b,b,"1,200",1   | objective '1,200' is ambiguous
          ; | b;b;1,200;1     | objective '1,200' is ambiguous
          ; | b;b;1,5;1.200   | budget '1.200' is ambiguous
          ; | b;b;1.20,5;1    | objective '1.20,5' is not a plain number
          ; | b;b;1.200.5;1   | objective '1.200.5' is not a plain number
          , | b,b,1.200.000,1.200 | budget '1.200' is ambiguous
          , | 1.2E+11,b,1,1   | source '1.2E+11' is not an id in nodes.csv. A spreadsheet may have rounded it
          , | b,b,5 km,1      | objective '5 km' is not a plain number
          , | b,b,NaN,1       | objective 'NaN' is not a plain number
          , | b,b,-1,1        | objective '-1' must be finite and not negative
          , | b,b,1           | budget is missing
          , | b,b,1,5,2       | there are 5 cells for 4 columns
          , | 7,b,1,1         | source '7' is not an id in nodes.csv. Did you mean '007'?
          , | "b,b,1,1        | a quoted cell is not closed
          """)
  void aBadEdgeIsNamedWithItsLine(char delimiter, String row, String message) throws IOException {
    String header = "source,target,objective,budget".replace(',', delimiter);
    Files.writeString(folder.resolve("edges.csv"), header + "\n\n" + row + "\n");

    assertRefused("edges.csv, line 3: " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b,,,,        | id 'b' is already used
          ,1,1,,       | id is missing
          c,151.2,3,,  | lat '151.2' must be between -90 and 90
          c,51.2,,,    | lon is missing
          """)
  void aBadNodeIsNamedWithItsLine(String row, String message) throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), NODES + row);

    assertRefused("nodes.csv, line 4: " + message);
  }

  @Test
  void windows1252IsAssumedAloud() throws IOException {
    writeNodes("id,keywords\n007,Café|Jäätelö|5 €|children’s\nb,", "windows-1252");

    assertThat(read().places().get(0).keywords())
        .containsExactly("Café", "Jäätelö", "5 €", "children’s");
    assertThat(notes).singleElement().asString().contains("Windows-1252: line 2 has '007,Café");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, музей",
    "GBK, 博物馆",
    "Shift_JIS, カフェ",
    "IBM850, café",
    "x-MacRoman, café"
  })
  void anotherCodePageMustBeNamed(String codePage, String keyword) throws IOException {
    writeNodes("id,keywords\n007," + keyword + "\nb,", codePage);

    assertRefused("nodes.csv, line 2: the text is not in UTF-8, UTF-16 or Windows-1252.");
    CsvReading told = new CsvReading(Optional.of(Charset.forName(codePage)), notes::add);
    assertThat(CsvGraph.read(folder, told).places().get(0).keywords()).containsExactly(keyword);
    assertThat(notes).isEmpty();
  }

  @Test
  void aStrayByteInUtf8IsRefused() throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), "c,,,,thé\n", ISO_8859_1, APPEND);

    assertRefused("nodes.csv, line 4: a character is not in UTF-8, though others in the file are");
  }

  @ParameterizedTest
  @CsvSource({
    "1,   2,    1.0,  2.0, 1,   2",
    "1.0, 2.0,  1,    2,   1,   2",
    "1.0, 2.00, 1.0,  2,   1,   2",
    "1.0, 2.0,  1.0,  2.0, 1.0, 2.0",
    "1,   1.0,  1,    1.0, 1,   1.0",
    "1.1, 1.10, 1.1, 1.10, 1.1, 1.10"
  })
  void wholeNumbersMatchWithOrWithoutAPoint(
      String first, String second, String source, String target, String id0, String id1)
      throws IOException {
    writeNodes("id,keywords\n" + first + ",\n" + second + ",", "UTF-8");
    writeEdge(source + ";" + target + ";1;1");

    assertThat(read().places()).map(Place::id).containsExactly(id0, id1);
    assertThat(read().roads()).containsExactly(new Road(0, 1, 1, 1));
  }

  @ParameterizedTest
  @CsvSource({"1, 1.000", "9007199254740992, 9007199254740992.0"})
  void aNumberThatMayBeAnotherDoesNotMatch(String id, String source) throws IOException {
    writeNodes("id,keywords\n" + id + ",", "UTF-8");
    writeEdge(source + ";" + id + ";1;1");

    assertRefused("source '" + source + "' is not an id");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 200,5 | 1200.5",
        "1.200,5 | 1200.5",
        "1,200.5 | 1200.5",
        "1'200 | 1200",
        "1,200,000 | 1200000"
      })
  void thousandsMayBeGrouped(String cell, double weight) throws IOException {
    writeEdge("b;b;1;" + cell);

    assertThat(read().roads()).containsExactly(new Road(1, 1, 1, weight));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "latitude,longitude",
        "Lat,Lng",
        "lat,long",
        "stop_lat,stop_lon",
        "Latitude (deg),Longitude (deg)",
        "decimalLatitude,decimalLongitude"
      })
  void locationsAreFoundUnderTheirUsualNames(String header) throws IOException {
    writeNodes(NODES.replace("lat,lon", header), "UTF-8");

    assertThat(read()).isEqualTo(GRAPH);
    assertThat(notes).isEmpty();
  }

  @Test
  void columnsThatAreLeftOutAreNamed() throws IOException {
    writeNodes(NODES.replace("lat,lon", "y,x"), "UTF-8");

    assertThat(read().places()).allMatch(place -> place.location().isEmpty());
    assertThat(notes)
        .singleElement()
        .asString()
        .endsWith("not loaded: y, x. The loader reads id, keywords, name, lat, lon.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          cafe, bakery      > cafe/bakery
          pub;bar           > pub/bar
          cafe | pub;bar;   > cafe/pub/bar
          Fish, chips|pub   > Fish, chips/pub
          Fish, chips|      > Fish, chips
          ['cafe', 'a, b']  > cafe/a, b
          """)
  void keywordsAreSplit(String cell, String keywords) throws IOException {
    writeNodes("id,keywords\n007,\"" + cell + "\"\nb,", "UTF-8");

    assertThat(read().places().get(0).keywords()).containsExactly(keywords.split("/"));
  }

  @Test
  void aHeaderAloneIsRefused() throws IOException {
    writeNodes("id,keywords\n", "UTF-8");

    assertRefused("nodes.csv has no rows below its header");
  }

  @Test
  void aMissingColumnIsRefused() throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), NODES.replace("keywords", "tags"));

    assertRefused("needs a header with the columns id, keywords");
  }

  @Test
  void exactlyOneFileOfEachKindIsNeeded() throws IOException {
    Files.write(folder.resolve("edges.csv.gz"), gzip(EDGES));
    assertRefused("must hold one edges.csv or edges.csv.gz, but holds 2");

    Files.delete(folder.resolve("nodes.csv"));
    assertRefused("must hold one nodes.csv or nodes.csv.gz, but holds 0");
  }

  private CsvGraph read() {
    return CsvGraph.read(folder, new CsvReading(Optional.empty(), notes::add));
  }

  private void writeNodes(String text, String charset) throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), text, Charset.forName(charset));
  }

  private void writeEdge(String row) throws IOException {
    Files.writeString(folder.resolve("edges.csv"), "source;target;objective;budget\n" + row);
  }

  private void assertRefused(String message) {
    assertThatExceptionOfType(BadCsvException.class)
        .isThrownBy(() -> CsvGraph.read(folder))
        .withMessageContaining(message);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zipper = new GZIPOutputStream(bytes)) {
      zipper.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
