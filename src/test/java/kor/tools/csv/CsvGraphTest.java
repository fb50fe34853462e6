package kor.tools.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
        named("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        named("CR", text -> text.replace('\n', '\r').strip().getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savers")
  void howeverItIsSavedTheGraphIsTheSame(Saver saver) throws IOException {
    Files.write(folder.resolve("nodes.csv"), saver.save(NODES));
    Files.write(folder.resolve("edges.csv"), saver.save(EDGES));

    assertThat(CsvGraph.read(folder)).isEqualTo(GRAPH);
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
          ; | b;b;1.200,5;1   | objective '1.200,5' is not a plain number
          , | b,b,5 km,1      | objective '5 km' is not a plain number
          , | b,b,NaN,1       | objective 'NaN' is not a plain number
          , | b,b,-1,1        | objective '-1' must be finite and not negative
          , | b,b,1           | budget is missing
          , | b,b,1,5,2       | there are 5 cells for 4 columns
          , | 7,b,1,1         | source '7' is not an id in nodes.csv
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
  void aLegacyCodePageIsRefused() throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), NODES, ISO_8859_1);

    assertRefused("nodes.csv, line 2: the text is not in UTF-8");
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
