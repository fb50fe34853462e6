package kor.tools.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** A small extract, drawn in metres east and north of a point on the equator. Tags are "k=v". */
final class Sketch {
  final List<String> elements = new ArrayList<>();

  static Spot at(double east, double north) {
    return Spot.ofDegrees(north / Spot.METRES_PER_DEGREE, east / Spot.METRES_PER_DEGREE);
  }

  /** A residential street of 1 km, eastwards from node 1 at the origin to node 2. */
  static Sketch street() {
    return new Sketch().node(1, 0, 0).node(2, 1000, 0).way(1, "1 2", "highway=residential");
  }

  Sketch node(long id, double east, double north, String... tags) {
    Spot spot = at(east, north);
    return raw(
        "<node id='%s' lat='%s' lon='%s'>%s</node>"
            .formatted(id, spot.latitude(), spot.longitude(), tags(tags)));
  }

  Sketch way(long id, String nodes, String... tags) {
    return raw(
        "<way id='%s'>%s%s</way>"
            .formatted(id, nodes.replaceAll("\\S+", "<nd ref='$0'/>"), tags(tags)));
  }

  /** A square way with its south-west corner here. Its nodes take the four ids from its own on. */
  Sketch box(long id, double east, double north, double side, String... tags) {
    return node(id, east, north)
        .node(id + 1, east + side, north)
        .node(id + 2, east + side, north + side)
        .node(id + 3, east, north + side)
        .way(id, "%s %s %s %s %s".formatted(id, id + 1, id + 2, id + 3, id), tags);
  }

  /** Members are "role:way". */
  Sketch multipolygon(long id, String members, String... tags) {
    return raw(
        "<relation id='%s'>%s%s%s</relation>"
            .formatted(
                id,
                members.replaceAll("(\\w*):(\\d+)", "<member type='way' role='$1' ref='$2'/>"),
                tags("type=multipolygon"),
                tags(tags)));
  }

  Sketch raw(String xml) {
    elements.add(xml);
    return this;
  }

  String xml() {
    return "<?xml version='1.0'?>\n<osm version='0.6'>\n"
        + String.join("\n", elements)
        + "\n</osm>";
  }

  /** With every chain as one street, however long. */
  City city() {
    return city(Double.POSITIVE_INFINITY);
  }

  City city(double longestMetres) {
    return read(xml().getBytes(UTF_8), longestMetres);
  }

  static City read(byte[] bytes) {
    return read(bytes, Double.POSITIVE_INFINITY);
  }

  private static City read(byte[] bytes, double longestMetres) {
    try {
      Path folder = Files.createTempDirectory("kor-sketch");
      Path file = Files.write(folder.resolve("little-town-latest.osm"), bytes);
      try {
        return City.read(file, longestMetres, Progress.silent());
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each street as "highway metres", sorted. */
  static List<String> streetsOf(City city) {
    return city.streets.stream()
        .map(street -> street.way().highway() + " " + Math.round(street.weights().metres()))
        .sorted()
        .toList();
  }

  private static String tags(String... tags) {
    return Arrays.stream(tags)
        .map(tag -> StringEscapeUtils.escapeXml10(tag).split("=", 2))
        .map(pair -> "<tag k='%s' v='%s'/>".formatted(pair[0], pair[1]))
        .collect(joining());
  }
}
