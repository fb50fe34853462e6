/** Queries on the speed-up index, and its life in the background. */
@NullMarked
package kor.plan.index;

import org.jspecify.annotations.NullMarked;
