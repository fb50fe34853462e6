package kor.snapshot.extension;

import org.neo4j.procedure.memory.ProcedureMemory;

/**
 * Lets a Neo4j that lacks {@link ProcedureMemory} start. Neo4j skips a plugin's class that cannot
 * be linked, but dies of one that links and inherits a field of a missing type. No subclass of this
 * class links there.
 */
public abstract class SkippedOnOldNeo4j {
  /** Has no use but below. */
  interface NarrowerMemory extends ProcedureMemory {}

  /** Never called: to verify the conversion, the JVM has to load its type. */
  static ProcedureMemory widened(NarrowerMemory memory) {
    return memory;
  }
}
