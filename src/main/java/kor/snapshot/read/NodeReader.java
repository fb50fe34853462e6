package kor.snapshot.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.PlaceRules;
import kor.snapshot.platform.Ids;
import kor.snapshot.platform.PropertyValues;
import kor.snapshot.platform.StoredNodes;
import org.jspecify.annotations.Nullable;

/** Reads single nodes into a sink, as {@link RelationshipReader} does relationships. */
final class NodeReader {
  private final GraphConfig config;
  private final Caller caller;
  private final Sink sink;
  private final KeywordSources keywordSources;
  private final PlaceReader places;
  private final PropertyValues values;
  private final boolean readsOnlyProperties;

  /** Those of a node with none of the properties, as most crossings are. */
  private @Nullable NodeFacts blank;

  NodeReader(GraphConfig config, Caller caller, Sink sink) {
    this.config = config;
    this.caller = caller;
    this.sink = sink;
    this.keywordSources = new KeywordSources(config);
    this.places = new PlaceReader(config.options(), sink);
    PlaceRules rules = config.options().places();
    List<@Nullable String> keys = new ArrayList<>(config.nodes().keywordProperties());
    keys.addAll(rules.properties());
    values = caller.state().propertyValues(keys);
    readsOnlyProperties =
        !config.nodes().keywordLabels()
            && config.nodes().links().isEmpty()
            && rules.attach().labels().isEmpty();
  }

  /** The node must be one that the config selects. Returns its number. */
  int add(StoredNodes stored) {
    stored.read(values);
    if (!readsOnlyProperties || !values.isEmpty()) {
      return sink.addNode(facts(stored.id()));
    }
    if (blank == null) {
      blank = facts(stored.id());
    }
    return sink.addNode(blank.withId(stored.id()));
  }

  /** Once all nodes are added. */
  void refuseBad() {
    places.refuseBadStays();
  }

  private NodeFacts facts(long id) {
    NodeView node = new NodeView(id, values::get, () -> Ids.node(caller.transaction(), id));
    Set<KeywordSources.Source> sources = new HashSet<>();
    List<String> keywords = keywordSources.of(node, sources);
    PlaceValues place = places.valuesOf(node);
    int fingerprint = ConfigReading.fingerprint(keywords, place);
    List<String> labels = config.nodes().labels();
    boolean mayTravel =
        !place.isAttachable() || labels.isEmpty() || PlaceValues.hasAny(node, labels);
    return places.facts(node, fingerprint, keywords, sources, place, mayTravel);
  }
}
