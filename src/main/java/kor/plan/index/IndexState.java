package kor.plan.index;

/** How far a graph's speed-up index has come. */
public enum IndexState {
  /** Long trips have not asked for one yet, or the graph is too small or too dense to gain. */
  NONE,
  /** Its build is running, or waits for its turn. */
  BUILDING,
  READY,
  /** The last build found too little memory, or the index had to give its memory back. */
  NO_MEMORY
}
