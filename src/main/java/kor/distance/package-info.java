/**
 * Distances under one weight: shortest paths and the paper's matrices. A <i>sweep</i> is one search
 * for the distances of many nodes at once.
 */
@NullMarked
package kor.distance;

import org.jspecify.annotations.NullMarked;
