package kor.snapshot.read;

/** All that a snapshot takes from one relationship; see {@link NodeFacts}. */
record WeighedRelationship(
    long id, int fingerprint, double objective, double budget, RelationshipTraits traits) {}
