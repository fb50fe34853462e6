/** Distances under one weight: shortest paths and the paper's matrices. */
@NullMarked
package kor.distance;

import org.jspecify.annotations.NullMarked;
