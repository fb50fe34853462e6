package kor.snapshot.read;

/** What a relationship adds to the counts and the warnings; see {@link NodeTraits}. */
record RelationshipTraits(
    String type, boolean hasObjective, boolean hasBudget, AmountKind budget, Ways ways) {

  /** How it may be travelled. Only {@code BOTH} makes two edges. */
  enum Ways {
    ONE,
    BOTH,
    LOOP
  }
}
