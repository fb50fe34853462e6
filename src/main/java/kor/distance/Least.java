package kor.distance;

/** The weight that a best path minimises. The other weight breaks ties. */
public enum Least {
  /** The paper's τ. */
  OBJECTIVE,
  /** The paper's σ. */
  BUDGET
}
