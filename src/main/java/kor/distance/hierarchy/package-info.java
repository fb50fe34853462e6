/** The speed-up index: a contraction hierarchy under both weights, with a core left whole. */
@NullMarked
package kor.distance.hierarchy;

import org.jspecify.annotations.NullMarked;
