package kor.search.bound;

/**
 * How small the bounds of a label search begin.
 *
 * @param fewestTableLabels a search may always make this many labels before the cover tables grow,
 *     so that an easy query builds none
 * @param firstWidth the moves that the first diagram has room for: enough for a good route and λ
 * @param fewestToSpan from this many rare keywords on, a spanning tree bound is worth its tuning
 * @param fewestDiagramLabels a search may always make this many labels before a diagram grows
 */
public record BoundSizes(
    int fewestTableLabels, int firstWidth, int fewestToSpan, int fewestDiagramLabels) {}
