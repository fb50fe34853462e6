package kor.tools.osm;

import java.io.IOException;

/** What a reader finds wrong, in words that follow the file's name. */
final class Unreadable extends IOException {
  private static final long serialVersionUID = 1;

  Unreadable(String fault) {
    super(fault);
  }

  static Unreadable foreign() {
    return new Unreadable(
        "is not an OpenStreetMap extract, which is an .osm.pbf file, .osm XML or Overpass's JSON");
  }

  static Unreadable truncated() {
    return new Unreadable("is cut short, so download or export it again");
  }

  static Unreadable damaged(String where) {
    return new Unreadable("is damaged (" + where + "), so download or export it again");
  }

  static Unreadable serverError() {
    return new Unreadable("ends with the server's error, so export it again");
  }

  static Unreadable noNodeIds() {
    return new Unreadable(
        "holds ways without the ids of their nodes, so export it with 'out geom'");
  }

  /** Overpass ends an answer as usual when it runs out of time or memory, but for a remark. */
  static void checkRemark(String remark) throws Unreadable {
    if (remark.contains("runtime error")) {
      throw new Unreadable("is incomplete, since Overpass gave up, so export a smaller area");
    }
  }

  static Unreadable history() {
    return new Unreadable(
        "holds several versions of its objects, so keep the latest with 'osmium time-filter'");
  }
}
