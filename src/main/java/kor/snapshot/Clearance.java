package kor.snapshot;

import java.util.Set;
import kor.snapshot.change.Interest;
import kor.snapshot.read.Caller;

/**
 * A reader's access to a graph: what decides how much of it they see.
 *
 * @param restricted whether privileges may hide a part of it. Any label or property can then decide
 *     what is hidden, so any commit may matter.
 */
record Clearance(Set<String> roles, boolean restricted) {

  static Clearance of(Caller caller, Definition definition) {
    Set<String> properties = definition.interest().propertyKeys();
    return new Clearance(caller.roles(), !caller.state().privileges().readEverywhere(properties));
  }

  Interest interestIn(Definition definition) {
    return restricted ? Interest.ANY_WRITE : definition.interest();
  }

  boolean seesTheSameAs(Clearance other) {
    return equals(other) || (!restricted && !other.restricted);
  }
}
