package kor.snapshot.read;

import java.util.List;
import kor.snapshot.read.warning.RelationshipTraits;

/** All that a snapshot takes from one relationship; see {@link NodeFacts}. */
record WeighedRelationship(
    long id,
    int fingerprint,
    double objective,
    double budget,
    List<String> keywords,
    RelationshipTraits traits) {}
