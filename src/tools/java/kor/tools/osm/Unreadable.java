package kor.tools.osm;

import java.io.IOException;

/** What a reader finds wrong, in words that follow the file's name. */
final class Unreadable extends IOException {
  private static final long serialVersionUID = 1;

  Unreadable(String fault) {
    super(fault);
  }

  static Unreadable foreign() {
    return new Unreadable("is not an OpenStreetMap extract, which is an .osm.pbf file or .osm XML");
  }

  static Unreadable truncated() {
    return new Unreadable("is cut short, so download or export it again");
  }

  static Unreadable damaged(String where) {
    return new Unreadable("is damaged (" + where + "), so download or export it again");
  }

  static Unreadable history() {
    return new Unreadable(
        "holds several versions of its objects, so keep the latest with 'osmium time-filter'");
  }
}
