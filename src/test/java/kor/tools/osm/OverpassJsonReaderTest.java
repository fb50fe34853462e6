package kor.tools.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kor.tools.osm.Sketch.streetsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON is written here with single quotes. {@link ExtractFileTest} has its packings and cuts. */
class OverpassJsonReaderTest {
  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }

  private static City assertSameCity(String elements, String xml) {
    City city = Sketch.read(json("{'osm3s': {'copyright': ''}, 'elements': [" + elements + "]}"));
    City fromXml = new Sketch().raw(xml).city();

    assertThat(city.junctions).isEqualTo(fromXml.junctions);
    assertThat(city.streets).isEqualTo(fromXml.streets);
    assertThat(city.places).isEqualTo(fromXml.places);
    return city;
  }

  @Test
  void readsOutGeomAndOutCenterAsTheirXml() {
    City city =
        assertSameCity(
            """
            {'type': 'way', 'id': 1, 'bounds': {'minlat': 0, 'minlon': 0, 'maxlat': 0.001, 'maxlon': 0},
             'nodes': [1, 2, 3], 'geometry': [{'lat': 0, 'lon': 0}, {'lat': 0.001, 'lon': 0}, null],
             'tags': {'highway': 'path'}},
            {'tags': {'shop': 'toys'}, 'center': {'lat': 0.001, 'lon': 0}, 'nodes': [7], 'id': 2, 'type': 'way'},
            {'type': 'relation', 'id': 1, 'bounds': {'minlat': 0, 'minlon': 0, 'maxlat': 0.002, 'maxlon': 0},
             'members': [{'type': 'way', 'ref': 9, 'role': 'outer', 'geometry': [{'lat': 0, 'lon': 0}]}],
             'tags': {'type': 'multipolygon', 'tourism': 'museum', 'name': 'Hall'}},
            {'type': 'count', 'id': 0, 'tags': {'shop': '3'}},
            {'type': 'item', 'id': 1, 'geometry': {'type': 'Point', 'coordinates': [0, 0]}}
            """,
            """
            <way id='1'><bounds minlat='0' minlon='0' maxlat='0.001' maxlon='0'/>
              <nd ref='1' lat='0' lon='0'/><nd ref='2' lat='0.001' lon='0'/><nd ref='3'/>
              <tag k='highway' v='path'/></way>
            <way id='2'><center lat='0.001' lon='0'/><nd ref='7'/><tag k='shop' v='toys'/></way>
            <relation id='1'><bounds minlat='0' minlon='0' maxlat='0.002' maxlon='0'/>
              <member type='way' ref='9' role='outer'><nd lat='0' lon='0'/></member>
              <tag k='type' v='multipolygon'/><tag k='tourism' v='museum'/><tag k='name' v='Hall'/></relation>
            """);

    assertThat(streetsOf(city)).containsExactly("path 111");
    assertThat(city.places).extracting(City.Place::osmId).containsOnly("way/2", "relation/1");
  }

  @Test
  void readsOutBodyFollowedByOutSkelAsTheirXml() {
    City city =
        assertSameCity(
            """
            {'type': 'node', 'id': 12345678901234567, 'lat': 0, 'lon': 0, 'tags': {'amenity': 'pub'}},
            {'type': 'node', 'id': 5, 'lat': 0, 'lon': 0, 'visible': false, 'tags': {'shop': 'toys'}},
            {'type': 'way', 'id': 1, 'nodes': [12345678901234567, 2], 'tags': {'highway': 'path'}},
            {'type': 'relation', 'id': 1, 'tags': {'type': 'multipolygon', 'tourism': 'museum'},
             'members': [{'type': 'node', 'ref': 2, 'role': ''}, {'type': 'way', 'ref': 2, 'role': 'outer'}]},
            {'type': 'way', 'id': 2, 'nodes': [2, 3, 4, 2]},
            {'type': 'node', 'id': 12345678901234567, 'lat': 0, 'lon': 0},
            {'type': 'node', 'id': 2, 'lat': 1e-3, 'lon': 0},
            {'type': 'node', 'id': 3, 'lat': 0.0012, 'lon': 0},
            {'type': 'node', 'id': 4, 'lat': 0.0012, 'lon': 0.0002}
            """,
            """
            <node id='12345678901234567' lat='0' lon='0'><tag k='amenity' v='pub'/></node>
            <way id='1'><nd ref='12345678901234567'/><nd ref='2'/><tag k='highway' v='path'/></way>
            <relation id='1'><member type='way' ref='2' role='outer'/>
              <tag k='type' v='multipolygon'/><tag k='tourism' v='museum'/></relation>
            <way id='2'><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='2'/></way>
            <node id='2' lat='0.001' lon='0'/><node id='3' lat='0.0012' lon='0'/>
            <node id='4' lat='0.0012' lon='0.0002'/>
            """);

    assertThat(city.places)
        .extracting(City.Place::osmId)
        .containsOnly("node/12345678901234567", "relation/1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'type': 'FeatureCollection', 'features': []}                | is GeoJSON
          {'type': 'Feature', 'geometry': null}                        | is GeoJSON
          [{'lat': 1, 'lon': 1}]                                       | is JSON, but not the kind that Overpass sends
          {'elements': {'nodes': []}}                                  | is JSON, but not the kind that Overpass sends
          {'elements': [1]}                                            | is JSON, but not the kind that Overpass sends
          {}                                                           | is JSON, but not the kind that Overpass sends
          {rtf1 ansi}                                                  | is not an OpenStreetMap extract
          {'elements': [], 'remark': 'runtime error: Query timed out'} | is incomplete
          {'elements': [], 'remark': 'runtime remark: Timeout is 25'}  | holds no map data
          {'elements': [{'error': 'Mismatch'}]}                        | ends with the server's error
          {'elements': [], 'error': 'Mismatch'}                        | ends with the server's error
          {'elements': [{} {}]}                                        | is damaged (bad JSON after 1 elements)
          {'elements': []} {'elements': []}                            | is damaged (bad JSON
          {'elements': [{'type': 'node', 'id': 1.5}]}                  | is damaged (no usable id in element 1)
          {'elements': [{'type': 'node', 'id': 1, 'lat': 91, 'lon': 0}]} | is damaged (no usable position
          {'elements': [{'type': 'node', 'id': 1, 'lat': 1}]}          | is damaged (no usable position
          {'elements': [{'type': 'node', 'id': 1, 'tags': []}]}        | is damaged (no usable tags
          {'elements': [{'type': 'way', 'id': 1, 'nodes': [null]}]}    | is damaged (no usable ref
          {'elements': [{'type': 'way', 'id': 1, 'nodes': [1, 2], 'geometry': [null]}]} | is damaged (no usable geometry
          {'elements': [{'type': 'way', 'id': 1, 'geometry': [{'lat': 1, 'lon': 1}]}]} | holds ways without the ids of their nodes
          {'elements': [{'type': 'node', 'id': 1, 'version': 1}, {'type': 'node', 'id': 1, 'version': 2}]} | holds several versions
          {'elements': [{'type': 'node', 'id': 1, 'lat': 1, 'lon': 1}]} | holds no street
          {'elements': [{'type': 'way', 'id': 1, 'nodes': [1], 'tags': {'highway': 'path'}}]} | holds streets but not their nodes
          """)
  void namesWhatIsWrong(String text, String fault) {
    assertThatExceptionOfType(BadExtractException.class)
        .isThrownBy(() -> Sketch.read(json(text)))
        .withMessageContaining("little-town-latest.osm " + fault)
        .withMessageNotContaining("\n");
  }

  @Test
  void guessesNoCodePage() {
    assertThatExceptionOfType(BadExtractException.class)
        .isThrownBy(() -> Sketch.read("{\"elements\": [], \"é\": 1}".getBytes(ISO_8859_1)))
        .withMessageContaining("is damaged (text that is not UTF-8)");
  }
}
