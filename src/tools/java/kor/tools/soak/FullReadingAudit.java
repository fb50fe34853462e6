package kor.tools.soak;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kor.tools.server.Neo4jServer;
import kor.tools.soak.History.Effect;
import kor.tools.soak.View.Kind;

/** Checks, by the server's log, that automatic snapshots follow writes and are not read again. */
final class FullReadingAudit {
  /**
   * A snapshot is read in full once enough of its edges have been replaced, and in the town a few
   * writes to all ferries are enough.
   */
  private static final int WRITES_FOR_EACH_READING = 10;

  private final Neo4jServer server;
  private final Map<View, Long> atStart = new LinkedHashMap<>();

  FullReadingAudit(Neo4jServer server, World world) {
    this.server = server;
    for (View view : world.namedViews()) {
      if (List.of(Kind.FRESH, Kind.LAGGING, Kind.ROADS_ONLY).contains(view.kind())) {
        atStart.put(view, logged(view));
      }
    }
  }

  /** The history must be as old as this object. */
  void check(History history, Tally tally) {
    atStart.forEach(
        (view, before) -> {
          long unasked = logged(view) - before - history.readingsOf(view.graph());
          long writes = history.writesTo(view.site().district.name, effectsOn(view));
          // Stays and hours replace no edge.
          long allowed = view.kind() == Kind.ROADS_ONLY ? 0 : 1 + writes / WRITES_FOR_EACH_READING;
          tally.most("'%s': writes that concern it".formatted(view.graph()), writes);
          tally.most("'%s': full readings nobody asked for".formatted(view.graph()), unasked);
          if (logged(view) == before || unasked > allowed) {
            tally.fault(
                "%s writes led to %s full readings of '%s', of %s in the log."
                    .formatted(writes, unasked, view.graph(), logged(view) - before));
          }
        });
  }

  private static List<Effect> effectsOn(View view) {
    return view.kind() == Kind.ROADS_ONLY
        ? List.of(Effect.VENUE_EDITED)
        : List.of(Effect.VENUE_EDITED, Effect.FERRIES_EDITED, Effect.FERRIES_REPLACED, Effect.NONE);
  }

  private long logged(View view) {
    return server.fullReadingsOf(view.graph().toString());
  }
}
