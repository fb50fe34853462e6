package kor.snapshot.read;

/** A relationship on its way into a snapshot. */
record WeighedRelationship(long id, int fingerprint, double objective, double budget) {}
