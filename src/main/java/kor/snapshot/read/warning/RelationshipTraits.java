package kor.snapshot.read.warning;

/** What a relationship adds to the counts and the warnings; see {@link NodeTraits}. */
public record RelationshipTraits(
    String type, boolean hasObjective, boolean hasBudget, AmountKind budget, Ways ways) {

  /** How it may be travelled. Only {@code BOTH} makes two edges. */
  public enum Ways {
    ONE,
    BOTH,
    LOOP
  }
}
