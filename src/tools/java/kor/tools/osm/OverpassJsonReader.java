package kor.tools.osm;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of Overpass and of the website, one object at a time. */
final class OverpassJsonReader {
  private static final TypeAdapter<JsonElement> TREE = new Gson().getAdapter(JsonElement.class);
  private static final Set<String> GEO_JSON_KEYS =
      Set.of("features", "geometry", "geometries", "coordinates");

  private final Extract extract;
  private boolean isOsm;
  private boolean sawLastCharacter;
  private boolean sawLastByte;
  private long count;
  private @Nullable OsmObject previous;

  OverpassJsonReader(Extract extract) {
    this.extract = extract;
  }

  void read(InputStream in, Charset charset) throws IOException {
    Reader text = new InputStreamReader(watchedForEnd(in), charset.newDecoder());
    try {
      readRoot(new JsonReader(watchedForEnd(text)));
    } catch (CharacterCodingException e) {
      throw sawLastByte
          ? Unreadable.truncated()
          : Unreadable.damaged("text that is not " + charset);
    } catch (MalformedJsonException e) {
      if (sawLastCharacter) {
        throw Unreadable.truncated();
      }
      throw isOsm
          ? Unreadable.damaged("bad JSON after " + count + " elements")
          : Unreadable.foreign();
    }
  }

  /** Gson tells an early end inside a string or a word from other faults only in its message. */
  private Reader watchedForEnd(Reader text) {
    return new ProxyReader(text) {
      @Override
      protected void afterRead(int characters) {
        sawLastCharacter |= characters < 0;
      }
    };
  }

  /** Nor does the decoder tell a file that ends inside a character from one in another encoding. */
  private InputStream watchedForEnd(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int bytes) {
        sawLastByte |= bytes < 0;
      }
    };
  }

  private void readRoot(JsonReader json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      throw otherJson();
    }
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (key.equals("elements") && json.peek() == JsonToken.BEGIN_ARRAY) {
        isOsm = true;
        readElements(json);
      } else if (key.equals("remark") && json.peek() == JsonToken.STRING) {
        Unreadable.checkRemark(json.nextString());
      } else if (key.equals("error") && isOsm) {
        throw Unreadable.serverError();
      } else if (GEO_JSON_KEYS.contains(key) && !isOsm) {
        throw new Unreadable(
            "is GeoJSON, which does not say where streets join, so export the raw OpenStreetMap data");
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (!isOsm) {
      throw otherJson();
    }
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new MalformedJsonException("Something follows the answer");
    }
  }

  private void readElements(JsonReader json) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      if (!(TREE.read(json) instanceof JsonObject element)) {
        throw otherJson();
      }
      if (element.has("error")) {
        throw Unreadable.serverError();
      }
      // Overpass also sends areas, counts and whatever a query has made.
      if (OsmObject.TYPES.contains(text(element, "type"))) {
        add(element);
      }
      count++;
    }
    json.endArray();
  }

  private void add(JsonObject element) throws Unreadable {
    OsmObject object =
        new OsmObject(
            text(element, "type"),
            id(element.get("id"), "id"),
            text(element, "version"),
            text(element, "visible").equals("false"));
    if (object.isAnotherVersionOf(previous)) {
      throw Unreadable.history();
    }
    previous = object;
    if (object.isDeleted) {
      return;
    }
    for (Map.Entry<String, JsonElement> tag : part(element, "tags").entrySet()) {
      object.tags.put(tag.getKey(), text(tag.getValue()));
    }
    addPosition(element, object);
    addNodes(element, object);
    for (JsonElement item : list(element, "members")) {
      if (item instanceof JsonObject member && text(member, "type").equals("way")) {
        object.members.add(new Extract.Member(id(member.get("ref"), "ref"), text(member, "role")));
      }
    }
    object.addTo(extract);
  }

  private void addPosition(JsonObject element, OsmObject object) throws Unreadable {
    if (element.has("center")) {
      object.spot = spot(part(element, "center"), "");
    } else if (element.has("bounds")) {
      JsonObject bounds = part(element, "bounds");
      object.centreBetween(spot(bounds, "min"), spot(bounds, "max"));
    } else {
      object.spot = spot(element, "");
    }
  }

  /** With "out geom", each node has its position, or null if it is outside the box asked for. */
  private void addNodes(JsonObject element, OsmObject object) throws Unreadable {
    JsonArray nodes = list(element, "nodes");
    JsonArray positions = list(element, "geometry");
    if (!positions.isEmpty() && positions.size() != nodes.size()) {
      throw nodes.isEmpty() ? Unreadable.noNodeIds() : unusable("geometry");
    }
    for (int i = 0; i < nodes.size(); i++) {
      long node = id(nodes.get(i), "ref");
      object.nodes.add(node);
      if (!positions.isEmpty() && positions.get(i) instanceof JsonObject position) {
        Spot spot = spot(position, "");
        if (spot != null) {
          extract.addNode(node, spot, Tags.NONE);
        }
      }
    }
  }

  private long id(@Nullable JsonElement value, String name) throws Unreadable {
    try {
      return Long.parseLong(text(value));
    } catch (NumberFormatException e) {
      throw unusable(name);
    }
  }

  private @Nullable Spot spot(JsonObject holder, String prefix) throws Unreadable {
    String lat = text(holder, prefix + "lat");
    String lon = text(holder, prefix + "lon");
    if (lat.isEmpty() && lon.isEmpty()) {
      return null;
    }
    double latitude = OsmObject.degrees(lat);
    double longitude = OsmObject.degrees(lon);
    if (!Spot.isOnEarth(latitude, longitude)) {
      throw unusable("position");
    }
    return Spot.ofDegrees(latitude, longitude);
  }

  private JsonObject part(JsonObject holder, String key) throws Unreadable {
    JsonElement value = holder.get(key);
    if (value instanceof JsonObject object) {
      return object;
    }
    requireAbsent(value, key);
    return new JsonObject();
  }

  private JsonArray list(JsonObject holder, String key) throws Unreadable {
    JsonElement value = holder.get(key);
    if (value instanceof JsonArray array) {
      return array;
    }
    requireAbsent(value, key);
    return new JsonArray();
  }

  private void requireAbsent(@Nullable JsonElement value, String key) throws Unreadable {
    if (value != null && !value.isJsonNull()) {
      throw unusable(key);
    }
  }

  private static String text(JsonObject holder, String key) {
    return text(holder.get(key));
  }

  private static String text(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private Unreadable unusable(String what) {
    return Unreadable.damaged("no usable " + what + " in element " + (count + 1));
  }

  private static Unreadable otherJson() {
    return new Unreadable("is JSON, but not the kind that Overpass sends, which lists 'elements'");
  }
}
