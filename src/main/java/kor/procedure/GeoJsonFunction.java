package kor.procedure;

import java.util.List;
import java.util.Map;
import kor.input.UserError;
import kor.procedure.geo.GeoJson;
import kor.snapshot.extension.SkippedOnOldNeo4j;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** The function that makes a route ready for a web map. */
public class GeoJsonFunction extends SkippedOnOldNeo4j {
  @Context public Transaction transaction;

  @UserFunction("kor.geoJson")
  @Description("Returns a path and its stops as a GeoJSON FeatureCollection, in a string.")
  public @Nullable String geoJson(
      @Name("path") @Nullable Path path,
      @Name(value = "stops", defaultValue = "[]") @Nullable List<Object> stops,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    try {
      GeoJson writer = new GeoJson(config, transaction);
      return path == null ? null : writer.write(path, stops == null ? List.of() : stops);
    } catch (UserError e) {
      throw CallContext.forFunction(e);
    }
  }
}
