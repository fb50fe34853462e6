package kor.snapshot.memory;

import static org.neo4j.configuration.SettingConstraints.min;
import static org.neo4j.configuration.SettingValueParsers.BYTES;

import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Setting;

/** The plugin's settings in neo4j.conf. */
public final class MemorySettings implements SettingsDeclaration {
  @Description("The heap that all kor snapshots may take together. Defaults to 30% of the heap.")
  public static final Setting<Long> SNAPSHOTS = shareOfHeap("dbms.kor.snapshots.max_memory", 30);

  @Description("The heap that all kor queries may take together. Defaults to 25% of the heap.")
  public static final Setting<Long> QUERIES = shareOfHeap("dbms.kor.query.max_memory", 25);

  private static Setting<Long> shareOfHeap(String name, int percent) {
    long bytes = Runtime.getRuntime().maxMemory() / 100 * percent;
    return SettingImpl.newBuilder(name, BYTES, bytes).addConstraint(min(1L)).build();
  }
}
