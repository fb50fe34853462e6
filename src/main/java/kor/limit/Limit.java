package kor.limit;

/** What can cut a search short while leaving its best route so far usable. */
public enum Limit {
  TIME,
  MEMORY
}
