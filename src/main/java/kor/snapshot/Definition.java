package kor.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.util.Map;
import java.util.UUID;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.change.Interest;
import kor.snapshot.config.ConfigInterest;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.GraphConfig.Refresh;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.read.Caller;
import kor.snapshot.read.ConfigReading;
import kor.snapshot.read.Fingerprints;
import kor.snapshot.read.RowReader;
import kor.snapshot.read.WholeEntityFingerprints;
import org.jspecify.annotations.Nullable;

/** What a user has asked to have under a name. It outlives the rebuilds of its snapshot. */
final class Definition {
  private static final String CACHED_PREFIX = "config:";
  private static final int LONGEST_NAME = 256;
  private static final Gson JSON = new Gson();

  /** Names are each user's own. */
  record OwnedName(String owner, String name) {}

  final OwnedName key;
  final SnapshotOptions options;

  /** Null for a snapshot made by kor.project. */
  final @Nullable GraphConfig config;

  /** Set once it is dropped or replaced, so that a rebuild under way does not bring it back. */
  volatile boolean retired;

  /** Set by its first snapshot. Any later reading is a refresh. */
  volatile boolean wasRead;

  private Definition(OwnedName key, SnapshotOptions options, @Nullable GraphConfig config) {
    this.key = key;
    this.options = options;
    this.config = config;
  }

  static Definition named(@Nullable String name, GraphConfig config, Caller caller) {
    return new Definition(new OwnedName(caller.user(), checked(name)), config.options(), config);
  }

  static Definition projected(@Nullable String name, SnapshotOptions options, Caller caller) {
    return new Definition(new OwnedName(caller.user(), checked(name)), options, null);
  }

  /** Named after its config, so that equal configs meet. */
  static Definition cached(GraphConfig config, Caller caller) {
    UUID digest = UUID.nameUUIDFromBytes(JSON.toJson(config.identity()).getBytes(UTF_8));
    return new Definition(
        new OwnedName(caller.user(), CACHED_PREFIX + digest), config.options(), config);
  }

  private static String checked(@Nullable String name) {
    if (name == null
        || name.isBlank()
        || name.length() > LONGEST_NAME
        || name.startsWith(CACHED_PREFIX)) {
      String expectation = "a name of 1 to %d characters that does not begin with '%s'";
      throw UserError.expected(
          "graphName", expectation.formatted(LONGEST_NAME, CACHED_PREFIX), name);
    }
    return name;
  }

  /** Whether it was made for a config map, and so may be evicted. */
  boolean isCached() {
    return key.name().startsWith(CACHED_PREFIX);
  }

  boolean isOwnedBy(Caller caller) {
    return key.owner().equals(caller.user());
  }

  boolean isVisibleTo(Caller caller) {
    return isOwnedBy(caller) || options.shared();
  }

  boolean isAutomatic() {
    return config != null && config.refresh() == Refresh.AUTO;
  }

  boolean isRefreshedBy(Caller caller) {
    return isAutomatic() && isOwnedBy(caller);
  }

  boolean holdsEveryNode() {
    return config != null && config.nodes().labels().isEmpty();
  }

  long maxStaleMillis() {
    return config == null ? 0 : config.maxStaleMillis();
  }

  Interest interest() {
    return config == null ? Interest.ANY_WRITE : new ConfigInterest(config);
  }

  Fingerprints fingerprints() {
    return config == null ? new WholeEntityFingerprints() : new ConfigReading(config);
  }

  String describeTypes() {
    return config == null ? RowReader.TYPES : config.relationships().describeTypes();
  }

  Map<String, @Nullable Object> describe() {
    return config == null ? options.toMap() : config.toMap();
  }

  /** A sentence on how the caller gets a snapshot of the present data. */
  String howToRefresh(Caller caller) {
    if (!isOwnedBy(caller)) {
      return "Ask its owner, " + Text.of(key.owner()) + ", to preprocess it again.";
    }
    if (isCached()) {
      return "Call kor.drop(%s) to have it preprocessed again, or use refresh: 'auto'."
          .formatted(Text.of(key.name()));
    }
    return config == null
        ? "Preprocess it again, by running its kor.project query."
        : "Preprocess it again, with kor.preprocess.";
  }
}
