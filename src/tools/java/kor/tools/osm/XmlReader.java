package kor.tools.osm;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads the XML of the website, of Overpass and of editors. It never follows a DTD. */
final class XmlReader extends DefaultHandler2 {
  private static final int ROOT = 1;
  private static final int OBJECT = 2;
  private static final int PART = 3;

  private final Extract extract;
  private Locator locator;
  private int depth;
  private boolean isOsm;
  private boolean sawEnd;
  private @Nullable OsmObject current;
  private @Nullable OsmObject previous;
  private @Nullable StringBuilder remark;

  XmlReader(Extract extract) {
    this.extract = extract;
  }

  void read(InputStream in) throws IOException {
    try {
      parser().parse(watchedForEnd(in), this);
    } catch (SAXParseException e) {
      if (sawEnd && (depth > 0 || !isOsm)) {
        throw Unreadable.truncated();
      }
      throw isOsm
          ? Unreadable.damaged("bad XML in line " + e.getLineNumber())
          : Unreadable.foreign();
    } catch (SAXException e) {
      throw e.getException() instanceof Unreadable fault ? fault : Unreadable.foreign();
    }
  }

  private SAXParser parser() {
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      // These count every "&amp;", and without a DTD there is no other entity.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The parser tells an early end from other faults only in the words of the user's language. */
  private InputStream watchedForEnd(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int bytes) {
        sawEnd |= bytes < 0;
      }

      @Override
      protected void handleIOException(IOException e) throws IOException {
        sawEnd = true;
        throw e;
      }
    };
  }

  /** Is called before anything that the declaration holds or points to is read. */
  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw new SAXException(
        name.equals("osm")
            ? new Unreadable("has a DOCTYPE, which is not read, so remove it")
            : Unreadable.foreign());
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    depth++;
    try {
      if (depth == ROOT) {
        startRoot(name);
      } else if (depth == OBJECT) {
        startObject(name, attributes);
      } else if (depth == PART && current != null && !current.isDeleted) {
        addPart(current, name, attributes);
      }
    } catch (Unreadable e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (remark != null) {
      remark.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    if (depth-- != OBJECT) {
      return;
    }
    if (remark != null) {
      try {
        Unreadable.checkRemark(remark.toString());
      } catch (Unreadable e) {
        throw new SAXException(e);
      }
    }
    if (current != null && !current.isDeleted) {
      current.addTo(extract);
    }
    previous = current;
    current = null;
    remark = null;
  }

  private void startRoot(String name) throws Unreadable {
    if (!name.equals("osm")) {
      throw name.equals("osmChange") ? changes() : Unreadable.foreign();
    }
    isOsm = true;
  }

  private void startObject(String name, Attributes attributes) throws Unreadable {
    switch (name) {
      case "node", "way", "relation" -> {
        boolean isDeleted =
            text(attributes, "action").equals("delete")
                || text(attributes, "visible").equals("false");
        current = new OsmObject(name, id(attributes, "id"), text(attributes, "version"), isDeleted);
        if (current.isAnotherVersionOf(previous)) {
          throw Unreadable.history();
        }
        current.spot = spot(attributes, "");
      }
      case "action" -> throw changes();
      case "remark" -> remark = new StringBuilder();
      case "error" -> throw Unreadable.serverError();
      default -> {}
    }
  }

  /** Overpass may put positions on a way's nodes, or give only a centre or bounds. */
  private void addPart(OsmObject element, String name, Attributes attributes) throws Unreadable {
    switch (name) {
      case "tag" -> element.tags.put(text(attributes, "k"), text(attributes, "v"));
      case "nd" -> {
        if (attributes.getValue("ref") == null && attributes.getValue("lat") != null) {
          throw Unreadable.noNodeIds();
        }
        long node = id(attributes, "ref");
        element.nodes.add(node);
        Spot spot = spot(attributes, "");
        if (spot != null) {
          extract.addNode(node, spot, Tags.NONE);
        }
      }
      case "member" -> {
        if (text(attributes, "type").equals("way")) {
          element.members.add(new Extract.Member(id(attributes, "ref"), text(attributes, "role")));
        }
      }
      case "center" -> element.spot = spot(attributes, "");
      case "bounds" -> element.centreBetween(spot(attributes, "min"), spot(attributes, "max"));
      default -> {}
    }
  }

  private long id(Attributes attributes, String name) throws Unreadable {
    try {
      return Long.parseLong(text(attributes, name));
    } catch (NumberFormatException e) {
      throw Unreadable.damaged("no usable " + name + " in line " + locator.getLineNumber());
    }
  }

  private @Nullable Spot spot(Attributes attributes, String prefix) throws Unreadable {
    String lat = text(attributes, prefix + "lat");
    String lon = text(attributes, prefix + "lon");
    if (lat.isEmpty() && lon.isEmpty()) {
      return null;
    }
    double latitude = OsmObject.degrees(lat);
    double longitude = OsmObject.degrees(lon);
    if (!Spot.isOnEarth(latitude, longitude)) {
      throw Unreadable.damaged("no usable position in line " + locator.getLineNumber());
    }
    return Spot.ofDegrees(latitude, longitude);
  }

  private static String text(Attributes attributes, String name) {
    return Objects.requireNonNullElse(attributes.getValue(name), "");
  }

  private static Unreadable changes() {
    return new Unreadable("holds changes to a map, not an extract of one");
  }
}
